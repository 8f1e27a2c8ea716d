// A whole run's steps, with and without 5,000 boxes that nobody comes near.
#include <benchmark/benchmark.h>

#include <steersim/random.hpp>

#include "tests/support/simulation/simulation.hpp"

namespace {

void distant_walls(benchmark::State& state) {
  steersim::Scenario scenario = steertest::bundled_case("hallway-four-way");
  steersim::Random random(1);
  for (std::int64_t i = 0; i < state.range(0); ++i) {
    const float x = random.uniform(2000, 2500);
    const float z = random.uniform(2000, 2500);
    scenario.scene.obstacles.push_back(steerdb::box_obstacle({{x, 0, z}, {x + 1, 1, z + 1}}));
  }
  while (state.KeepRunning()) {
    const auto orca = steertest::module("orca");
    steersim::Engine engine(scenario, *orca, {.threads = 1});
    // The first step also indexes the obstacles, once.
    engine.step();
    const double first = engine.result().step_seconds;
    state.counters["first_step_ms"] = first * 1e3;
    while (!engine.done()) engine.step();
    state.SetIterationTime(engine.result().step_seconds - first);
  }
}
BENCHMARK(distant_walls)
    ->ArgName("boxes")
    ->Arg(0)
    ->Arg(5000)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
