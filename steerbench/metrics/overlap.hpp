#pragma once

#include <compare>
#include <cstdint>

namespace steerbench {

/// Only an overlap deeper than this, in metres, is a contact.
inline constexpr double kContactDepth = 0.001;

/// What an agent touches.
struct Party {
  enum class Kind : std::uint8_t {
    kAgent,     ///< `id` is the agent's.
    kObstacle,  ///< `id` is an index into the scene's obstacles.
    kBody,      ///< `id` is a rigid body's.
  };
  Kind kind = Kind::kAgent;
  std::uint32_t id = 0;
  auto operator<=>(const Party&) const = default;
};

/// One agent's overlap with one thing, in one frame.
struct Overlap {
  std::uint32_t row = 0;  ///< The agent's place in the frame's columns.
  Party other;
  float depth = 0;  ///< Metres.
};

}  // namespace steerbench
