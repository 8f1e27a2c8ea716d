// Obstacles as fliers meet them: upright prisms, with a top and a bottom.
#pragma once

#include "steersim/geometry/obstacle_map.hpp"

namespace steersim {

/// From `p` to the obstacle's surface; negative inside it.
float distance_in_air(const steerdb::Obstacle& obstacle, Vec3 p);

/// The signed distance to the nearest obstacle, or `limit` if that is less.
float clearance_in_air(const ObstacleMap& obstacles, Vec3 p, float limit);

/// The half-size of the largest upright cylinder about `p`, as tall as it is wide, that is clear of
/// the obstacle. It is less than the distance only near a rim. Negative inside.
float room_in_air(const steerdb::Obstacle& obstacle, Vec3 p);

/// Whether such a cylinder meets the obstacle on its way from `p` to `q`. Touching is not meeting.
bool blocks_flight(const steerdb::Obstacle& obstacle, Vec3 p, Vec3 q, float half_size);

/// The nearest point beside, over or under the obstacle that has this much room.
Vec3 way_out_in_air(const steerdb::Obstacle& obstacle, Vec3 p, float room);

}  // namespace steersim
