#include <benchmark/benchmark.h>

#include "tests/modules/flight/air.hpp"

namespace {

/// 200 steps of 10,000 fliers on one thread. The argument is their spacing in centimetres.
void flight_steps(benchmark::State& state, const char* module_name) {
  constexpr std::uint32_t kFliers = 10'000;
  constexpr std::uint32_t kSteps = 200;
  const steersim::Scenario scenario =
      steertest::lattice_of_fliers(kFliers, static_cast<float>(state.range(0)) / 100);
  while (state.KeepRunning()) {
    const auto module = steertest::module(module_name);
    steersim::Engine engine(scenario, *module, {.max_frames = kSteps, .threads = 1});
    state.SetLabel("hash " + std::to_string(run_to_end(engine).trajectory_hash));
    double speeds = 0;
    for (const steersim::Agent& agent : engine.agents()) speeds += length(agent.velocity);
    state.counters["final_speed"] = speeds / kFliers;
  }
  state.counters["per_agent_step"] = {
      kFliers * kSteps,
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}
BENCHMARK_CAPTURE(flight_steps, orca_3d, "orca-3d")
    ->Arg(200)
    ->Arg(120)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(flight_steps, pbd, "pbd")->Arg(200)->Arg(120)->Unit(benchmark::kMillisecond);

}  // namespace
