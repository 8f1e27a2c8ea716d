#include <benchmark/benchmark.h>

#include "tests/steersim/navigation/walker.hpp"

namespace {

using namespace steersim;
using namespace steertest;

constexpr Rect kBounds{{-3000, -3000}, {3000, 3000}};

/// A square of rooms 10 m wide, each with a door in every wall, and boxes 2 km away.
std::vector<steerdb::Obstacle> rooms(std::int64_t side, std::int64_t distant) {
  std::mt19937 random(1);
  std::vector<steerdb::Obstacle> obstacles;
  for (std::int64_t i = 0; i < side * side; ++i) {
    const std::int64_t row = i / side;
    const auto x = static_cast<float>(10 * (i % side));
    const auto z = static_cast<float>(10 * row);
    const float door = uniform(random, 1, 7);
    obstacles.insert(obstacles.end(),
                     {box(x, z, x + door, z + 0.3F), box(x + door + 1.5F, z, x + 10, z + 0.3F),
                      box(x, z, x + 0.3F, z + door), box(x, z + door + 1.5F, x + 0.3F, z + 10)});
  }
  for (std::int64_t i = 0; i < distant; ++i) {
    const Vec2 at{uniform(random, 2000, 2500), uniform(random, 2000, 2500)};
    obstacles.push_back(box(at.x, at.z, at.x + 1, at.z + 1));
  }
  return obstacles;
}

/// One call of `guide`, over a whole walk, its planning included.
void guide_step(benchmark::State& state) {
  const Course course(rooms(state.range(0), state.range(1)), kBounds);
  const Destination goal = point({75, 65});
  const std::vector<Vec2> trail = course.walk({5, 5}, goal).trail;
  while (state.KeepRunningBatch(static_cast<std::int64_t>(trail.size()))) {
    Route route;
    for (const Vec2 at : trail) benchmark::DoNotOptimize(course.router.guide(route, at, goal));
  }
}
BENCHMARK(guide_step)->ArgNames({"rooms", "distant"})->ArgsProduct({{0, 8}, {0, 5000}});

/// The first routes of 1,000 agents, from nothing cached.
void first_routes(benchmark::State& state) {
  const ObstacleMap map(rooms(8, state.range(1)));
  while (state.KeepRunning()) {
    const Router router(map, kBounds);
    std::mt19937 random(2);
    const auto anywhere = [&] { return Vec2{uniform(random, 0, 80), uniform(random, 0, 80)}; };
    std::vector<Vec2> goals(static_cast<std::size_t>(state.range(0)));
    for (Vec2& goal : goals) goal = anywhere();
    for (std::size_t agent = 0; agent < 1000; ++agent) {
      Route route;
      benchmark::DoNotOptimize(router.guide(route, anywhere(), point(goals[agent % goals.size()])));
    }
  }
}
BENCHMARK(first_routes)
    ->ArgNames({"goals", "distant"})
    ->ArgsProduct({{1, 1000}, {0, 5000}})
    ->Unit(benchmark::kMillisecond);

/// The first routes of 500 agents with a goal each, among boxes scattered over 200 m square.
void scattered_routes(benchmark::State& state) {
  std::mt19937 random(3);
  const auto anywhere = [&] { return Vec2{uniform(random, 0, 200), uniform(random, 0, 200)}; };
  std::vector<steerdb::Obstacle> boxes;
  for (std::int64_t i = 0; i < state.range(0); ++i) {
    const Vec2 at = anywhere();
    boxes.push_back(box(at.x, at.z, at.x + 1, at.z + 1));
  }
  const ObstacleMap map(std::move(boxes));
  while (state.KeepRunning()) {
    const Router router(map, kBounds);
    for (int agent = 0; agent < 500; ++agent) {
      Route route;
      const Vec2 from = anywhere();
      benchmark::DoNotOptimize(router.guide(route, from, point(anywhere())));
    }
  }
}
BENCHMARK(scattered_routes)
    ->ArgName("boxes")
    ->Arg(700)
    ->Arg(5000)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

}  // namespace
