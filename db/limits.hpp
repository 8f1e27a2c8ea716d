// What the readers of recordings refuse to go beyond. docs/limits.md lists every limit.
#pragma once

#include <cstdint>

namespace steerdb {

inline constexpr std::uint32_t kMaxAgents = 10'000'000;
inline constexpr std::uint32_t kMaxObstacles = 1'000'000;
inline constexpr float kMaxRadius = 1000;  ///< Metres.
inline constexpr float kMaxSpeed = 1000;   ///< Desired. m/s.

}  // namespace steerdb
