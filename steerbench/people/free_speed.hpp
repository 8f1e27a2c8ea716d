// How fast each person of an experiment walks when nobody is in the way.
#pragma once

#include <vector>

#include "db/trajectories/tracks.hpp"
#include "steersim/geometry/vec2.hpp"

namespace steerbench {

/// The mean velocity over `seconds` from the track's `first` position on, or over its last
/// `seconds` if it ends sooner.
steersim::Vec2 velocity_over(const steerdb::Track& track, double fps, std::size_t first,
                             double seconds);

/// For each track, the median speed while the way ahead was clear. Someone who was seldom so lucky
/// gets the speed of their fastest second, which is the nearest they came to it.
std::vector<float> free_speeds(const std::vector<steerdb::Track>& tracks, double fps);

}  // namespace steerbench
