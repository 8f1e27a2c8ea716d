#pragma once

#include <cstdint>
#include <optional>

#include "steerbench/metrics/vector.hpp"

namespace steerbench {

/// An agent's move into a frame from the last one in which it was present.
struct Step {
  Vector velocity;
  Vector velocity_change;  ///< Zero in its first step, since the velocity before that is unknown.
};

/// Turns one agent's positions into steps.
class Motion {
 public:
  /// An agent's first position is its start, and makes no step.
  std::optional<Step> move_to(steerdb::Point position, double dt) {
    const steerdb::Point from = position_;
    position_ = position;
    if (++positions_ == 1) return std::nullopt;
    const Vector velocity = between(from, position) * (1 / dt);
    const Step step{velocity, positions_ > 2 ? velocity - velocity_ : Vector{}};
    velocity_ = velocity;
    return step;
  }

 private:
  steerdb::Point position_;
  std::uint32_t positions_ = 0;
  Vector velocity_;
};

}  // namespace steerbench
