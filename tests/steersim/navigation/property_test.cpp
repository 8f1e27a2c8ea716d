// Random scenes, against a slow planner that shares nothing with the router.
#include <gtest/gtest.h>

#include <complex>
#include <limits>
#include <numbers>
#include <thread>

#include "tests/steersim/navigation/walker.hpp"

namespace steersim {
namespace {

using namespace steertest;
using steerdb::Obstacle;

constexpr Rect kBounds{{-7, -7}, {7, 7}};
constexpr float kNever = std::numeric_limits<float>::infinity();

Vec2 anywhere(std::mt19937& random, float reach) {
  return {uniform(random, -reach, reach), uniform(random, -reach, reach)};
}

Vec2 free_spot(std::mt19937& random, const ObstacleMap& map, float radius) {
  for (;;) {
    const Vec2 p = anywhere(random, 6.9F);
    if (map.clearance(p, 9) > radius + 0.02F) return p;
  }
}

std::vector<Obstacle> random_obstacles(std::mt19937& random, int count) {
  std::vector<Obstacle> obstacles;
  for (int i = 0; i < count; ++i) {
    const Vec2 at = anywhere(random, 6);
    std::vector<steerdb::GroundPoint> points(3 + random() % 2);
    for (auto& p : points) p = {at.x + uniform(random, -3, 3), at.z + uniform(random, -3, 3)};
    const Vec2 cell{std::round(at.x), std::round(at.z)};
    const Obstacle kinds[] = {box(cell.x, cell.z, cell.x + 1, cell.z + 3),
                              circle(at.x, at.z, uniform(random, 0, 1.2F)),
                              line(points),
                              {.outline = points}};
    obstacles.push_back(kinds[random() % 4]);
  }
  return obstacles;
}

/// Dijkstra over every pair of the vertices of a polygon drawn round each corner.
float oracle_length(const ObstacleMap& map, Vec2 from, Vec2 to, float radius) {
  constexpr int kSides = 32;
  constexpr float kHalfStep = std::numbers::pi_v<float> / kSides;
  std::vector<Vec2> points{from, to};
  for (const Obstacle& obstacle : map.obstacles()) {
    for (const auto vertex : obstacle.outline) {
      for (int i = 0; i < kSides; ++i) {
        const auto out = std::polar((radius + obstacle.radius + 1e-4F) / std::cos(kHalfStep),
                                    2 * kHalfStep * static_cast<float>(i));
        const Vec2 p = ground(vertex) + Vec2{out.real(), out.imag()};
        if (kBounds.nearest(p) == p && map.clearance(p, 9) >= radius) points.push_back(p);
      }
    }
  }
  std::vector<float> costs(points.size(), kNever);
  std::vector<char> done(points.size());
  costs[0] = 0;
  for (std::size_t at = 0; at != 1 && costs[at] < kNever;) {
    done[at] = 1;
    std::size_t next = 1;
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (done[i] != 0) continue;
      const float cost = costs[at] + distance(points[at], points[i]);
      if (cost < costs[i] && map.passable(points[at], points[i], radius)) costs[i] = cost;
      if (costs[i] < costs[next]) next = i;
    }
    at = next;
  }
  return costs[1];
}

TEST(RandomScenes, RoutesAreClearAndAsShortAsTheOracles) {
  std::mt19937 random(1);
  int detours = 0;
  int shut_out = 0;
  for (int scene = 0; scene < 120; ++scene) {
    SCOPED_TRACE(scene);
    const Course course(random_obstacles(random, 4 + scene % 15), kBounds);
    const float radius = 0.2F + 0.05F * static_cast<float>(random() % 9);
    const Vec2 from = free_spot(random, course.map, radius);
    const Vec2 to = free_spot(random, course.map, radius);
    const std::vector<Vec2> corners = course.router.shortest_route(from, point(to, radius));
    for (std::size_t i = 1; i < corners.size(); ++i) {
      ASSERT_TRUE(course.map.passable(corners[i - 1], corners[i], radius - 1e-3F));
    }
    const Walk walk = course.walk(from, point(to, radius));
    EXPECT_TRUE(walk.stopped);
    EXPECT_GT(walk.least_clearance, radius - 1e-3F);
    EXPECT_LT(distance(walk.trail.back(), corners.back()), 0.11F);

    // A clear route cannot be too short, so the oracle need only bound it from above.
    const float oracle = oracle_length(course.map, from, to, radius);
    if (oracle == kNever) {
      shut_out += corners.back() != to ? 1 : 0;
      continue;
    }
    EXPECT_EQ(corners.back(), to);
    EXPECT_LE(length_of(corners), oracle + 2e-3);
    // The margin adds 0.1 m for each radian turned.
    EXPECT_LT(length_of(walk.trail), 1.02 * oracle + 0.5);
    detours += corners.size() > 2 ? 1 : 0;
  }
  EXPECT_GT(detours, 30);
  EXPECT_GT(shut_out, 3);
}

TEST(RandomScenes, ACorridorGivesTheRouteOfAWholeSearch) {
  std::mt19937 random(5);
  std::vector<steerdb::Obstacle> forest;
  for (int i = 0; i < 200; ++i) {
    const Vec2 at{uniform(random, -45, 45), uniform(random, -45, 45)};
    const float size = uniform(random, 0.3F, i % 20 == 0 ? 6 : 1.5F);
    forest.push_back(i % 5 == 1 ? circle(at.x, at.z, size)
                                : box(at.x, at.z, at.x + size, at.z + 1));
  }
  const Course course(forest, {{-60, -60}, {60, 60}});
  int detours = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Vec2 from{-55, uniform(random, -45, 45)};
    const Vec2 to{55, uniform(random, -45, 45)};
    // Only a point is sought in a corridor, and this region is as good as one.
    const double whole = course.shortest(from, {{to, to + Vec2{1e-4F, 1e-4F}}, 0.5F});
    EXPECT_NEAR(course.shortest(from, point(to)), whole, 1e-3) << trial;
    detours += whole > distance(from, to) + 0.01 ? 1 : 0;
  }
  EXPECT_GT(detours, 40);
}

TEST(RandomScenes, NoPointOfARegionIsNearerThanTheOneChosen) {
  std::mt19937 random(2);
  for (int scene = 0; scene < 60; ++scene) {
    const Course course(random_obstacles(random, 8), kBounds);
    const Vec2 from = free_spot(random, course.map, 0.3F);
    const Rect area = Rect::spanning(anywhere(random, 6), anywhere(random, 6));
    const double length = course.shortest(from, {area, 0.3F});
    for (int sample = 0; sample < 30; ++sample) {
      const Vec2 to = area.nearest(anywhere(random, 7));
      const auto corners = course.router.shortest_route(from, point(to, 0.3F));
      if (corners.back() != to) continue;
      EXPECT_LE(length, length_of(corners) + 3e-3) << scene;
    }
  }
}

TEST(RandomScenes, NoReachablePointIsNearerToAGoalThanWhereItsRouteEnds) {
  std::mt19937 random(3);
  for (int scene = 0; scene < 40; ++scene) {
    const Course course(random_obstacles(random, 14), kBounds);
    const Vec2 from = free_spot(random, course.map, 0.4F);
    std::vector<std::pair<Vec2, Vec2>> tries(25);
    for (auto& [goal, end] : tries) {
      goal = anywhere(random, 7);
      end = course.router.shortest_route(from, point(goal, 0.4F)).back();
    }
    for (const auto& [goal, end] : tries) {
      for (const auto& other : tries) {
        EXPECT_LE(distance(goal, end), distance(goal, other.second) + 0.05F) << scene;
      }
    }
  }
}

/// The trail of an agent that is shoved about, but never far into a wall.
std::vector<Vec2> shoved_walk(const Course& course, Vec2 at, const Destination& to, unsigned seed) {
  std::mt19937 random(seed);
  Route route;
  std::vector<Vec2> trail;
  while (trail.size() < 3000) {
    const Guidance guidance = course.router.guide(route, at, to);
    trail.push_back(at);
    if (guidance.remaining < 0.1F) break;
    at = at + normalized(guidance.toward - at) * 0.065F;
    const Vec2 shoved = at + anywhere(random, random() % 20 == 0 ? 0.25F : 0.03F);
    if (course.map.clearance(shoved, 9) > to.radius - 0.02F) at = shoved;
  }
  return trail;
}

TEST(RandomScenes, ShovedAgentsArriveAlikeWhateverWasAskedBefore) {
  std::mt19937 random(4);
  for (int scene = 0; scene < 20; ++scene) {
    const auto obstacles = random_obstacles(random, 10);
    const Course shared(obstacles, kBounds);
    const Destination to = point(free_spot(random, shared.map, 0.3F), 0.3F);
    std::vector<Vec2> starts(12);
    for (Vec2& start : starts) start = free_spot(random, shared.map, 0.3F);
    std::vector<std::vector<Vec2>> trails(starts.size());
    {
      std::vector<std::jthread> threads;
      for (unsigned i = 0; i < starts.size(); ++i) {
        threads.emplace_back([&, i] { trails[i] = shoved_walk(shared, starts[i], to, i); });
      }
    }
    for (unsigned i = 0; i < starts.size(); ++i) {
      EXPECT_TRUE(trails[i] == shoved_walk(Course(obstacles, kBounds), starts[i], to, i)) << scene;
      EXPECT_LT(trails[i].size(), 100 + 1.5 * shared.shortest(starts[i], to) / 0.065) << scene;
    }
  }
}

}  // namespace
}  // namespace steersim
