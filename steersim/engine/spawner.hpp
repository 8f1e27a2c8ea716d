#pragma once

#include <vector>

#include "steersim/engine/population.hpp"

namespace steersim {

/// Brings in the agents that were not there at the start.
class Spawner {
 public:
  Spawner(const Scenario& scenario, const ObstacleMap& obstacles);

  /// Admits those who are due.
  void spawn(Population& population);
  /// Whether anyone is yet to come.
  bool pending() const { return !emitters_.empty(); }

 private:
  struct EmitterState {
    std::uint32_t emitted = 0;
    std::uint32_t last_id = STEERSIM_NONE;
  };

  const Scenario& scenario_;
  const ObstacleMap& obstacles_;
  std::vector<EmitterState> emitters_;
};

}  // namespace steersim
