// 3D cases for tests and benchmarks.
#pragma once

#include <cmath>
#include <steersim/random.hpp>
#include <string>

#include "tests/support/simulation/simulation.hpp"

namespace steertest {

inline std::string limits(steersim::Vec3 min, steersim::Vec3 max) {
  const auto pair = [](const std::string& axis, float low, float high) {
    return "<" + axis + "min>" + std::to_string(low) + "</" + axis + "min><" + axis + "max>" +
           std::to_string(high) + "</" + axis + "max>";
  };
  return pair("x", min.x, max.x) + pair("y", min.y, max.y) + pair("z", min.z, max.z);
}

inline std::string block(steersim::Vec3 min, steersim::Vec3 max) {
  return "<obstacle>" + limits(min, max) + "</obstacle>";
}

/// A 3D case in a world 60 m square, from the ground to 20 m up.
inline steersim::Scenario air_case(const std::string& elements) {
  return steersim::parse_scenario(
      "<SteerBenchTestCase><header><dimensions>3</dimensions><worldBounds>" +
          limits({-30, 0, -30}, {30, 20, 30}) + "</worldBounds></header>" + elements +
          "</SteerBenchTestCase>",
      "air.xml", {});
}

inline steersim::Vec3 in_cube(steersim::Random& random, float half) {
  return {random.uniform(-half, half), random.uniform(-half, half), random.uniform(-half, half)};
}

inline steersim::Vec3 any_direction(steersim::Random& random) {
  for (;;) {
    const steersim::Vec3 v = in_cube(random, 1);
    if (length(v) <= 1 && length(v) > 0.01F) return normalized(v);
  }
}

/// Fliers at rest on a jittered cubic lattice, each bound for a point 100 m away.
inline steersim::Scenario lattice_of_fliers(std::uint32_t count, float spacing) {
  steersim::Scenario scenario = air_case(agent({}, seek({})));
  steersim::AgentSpec flier = scenario.agents.front();
  scenario.agents.clear();
  steersim::Random random(1);
  const auto side = static_cast<std::uint32_t>(std::ceil(std::cbrt(count)));
  const auto along = [&](std::uint32_t index) {
    return static_cast<float>(index % side) * spacing;
  };
  for (std::uint32_t id = 0; id < count; ++id) {
    const steersim::Vec3 p = steersim::Vec3{along(id), along(id / side), along(id / side / side)} +
                             in_cube(random, (spacing - 1.05F) / 2);
    flier.entry.id = id;
    flier.position = steersim::to_point(p);
    flier.entry.goals.front().target = steersim::to_point(p + any_direction(random) * 100);
    scenario.agents.push_back(flier);
  }
  return scenario;
}

}  // namespace steertest
