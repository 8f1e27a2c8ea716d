// One step of a module, from a state made by hand.
#pragma once

#include <random>
#include <vector>

#include "steersim/plugin/steerer.hpp"

namespace steertest {

struct Snapshot {
  std::vector<steersim::Agent> agents;  ///< Ids and seats are their places here.
  std::vector<steerdb::Obstacle> obstacles;
  int dimensions = 2;
  float dt = 0.05F;

  /// An agent of 80 kg and radius 0.5 m that desires 1.3 m/s.
  steersim::Agent& add(steersim::Vec3 position, steersim::Vec3 velocity = {},
                       steersim::Vec3 preferred = {});
  /// Agents of mixed sizes and velocities in a square or cube of this side, overlapping or not.
  void scatter(std::mt19937& random, int count, float side);

  steersim::Answers ask(steersim::Steerer& module) const;
};

float uniform(std::mt19937& random, float low, float high);

}  // namespace steertest
