#include "tests/support/simulation/snapshot.hpp"

namespace steertest {

using steersim::Vec3;

float uniform(std::mt19937& random, float low, float high) {
  return low + (high - low) * static_cast<float>(random() >> 8) * 0x1p-24F;
}

steersim::Agent& Snapshot::add(Vec3 position, Vec3 velocity, Vec3 preferred) {
  const auto id = static_cast<std::uint32_t>(agents.size());
  return agents.emplace_back(steersim::Agent{.id = id,
                                             .seat = id,
                                             .position = position,
                                             .velocity = velocity,
                                             .preferred_velocity = preferred,
                                             .heading = {1, 0, 0},
                                             .radius = 0.5F,
                                             .mass = 80,
                                             .max_speed = 2.6F,
                                             .desired_speed = 1.3F,
                                             .group = -1});
}

void Snapshot::scatter(std::mt19937& random, int count, float side) {
  const auto within = [&](float half) {
    return Vec3{uniform(random, -half, half), dimensions == 3 ? uniform(random, -half, half) : 0,
                uniform(random, -half, half)};
  };
  for (int i = 0; i < count; ++i) {
    steersim::Agent& agent = add(within(side / 2));
    agent.velocity = within(1);
    agent.preferred_velocity = within(1);
    agent.radius = uniform(random, 0.2F, 0.6F);
  }
}

steersim::Answers Snapshot::ask(steersim::Steerer& module) const {
  const steersim::ObstacleMap map(obstacles);
  steersim::Workers workers(1);
  const steersim::Arena arena{
      .obstacles = map, .workers = workers, .dimensions = dimensions, .dt = dt};
  module.start(arena);
  steersim::Answers answers;
  module.steer({.agents = agents}, answers);
  return answers;
}

}  // namespace steertest
