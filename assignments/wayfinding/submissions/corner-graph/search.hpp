#pragma once

#include <steersim/module.hpp>
#include <vector>

/// The points to walk through, from the goal back to the first turn.
std::vector<steersim::Vec3> find_way(const steersim::Agent& self, const steersim::World& world);
