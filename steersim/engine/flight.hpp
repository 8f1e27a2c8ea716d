// Finding the way among obstacles that have a top and a bottom.
#pragma once

#include <steersim/world.hpp>

#include "steersim/navigation/router.hpp"

namespace steersim {

bool in_sight_in_air(const ObstacleMap& obstacles, Vec3 p, Vec3 q);

/// The direction in which a flier should head for its goal, scaled to the length of the route.
Vec3 flight_course(const Router& router, Route& route, const Agent& agent);

}  // namespace steersim
