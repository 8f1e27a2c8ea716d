// Loading a test case, per agent: listed one by one, or placed at random in a region.
#include <benchmark/benchmark.h>

#include <cmath>

#include "tests/steersim/scenario/snippets.hpp"

namespace steersim::snippets {
namespace {

void time_loading(benchmark::State& state, const string& contents) {
  const string text = whole(contents);
  while (state.KeepRunning()) benchmark::DoNotOptimize(parse_scenario(text, "crowd.xml"));
  state.SetItemsProcessed(state.iterations() * state.range(0));
}

void load_listed_agents(benchmark::State& state) {
  string contents;
  for (int i = 0; i < state.range(0); ++i) {
    const std::div_t cell = std::div(i, 300);
    contents += agent({.position = xyz(cell.rem * 1.5, 0, cell.quot * 1.5)}) + "\n";
  }
  time_loading(state, contents);
}
BENCHMARK(load_listed_agents)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);

void load_agent_region(benchmark::State& state) {
  const auto count = static_cast<double>(state.range(0));
  time_loading(state, region(count, std::sqrt(count)));
}
BENCHMARK(load_agent_region)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace steersim::snippets
