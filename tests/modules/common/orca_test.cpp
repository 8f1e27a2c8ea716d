#include <gtest/gtest.h>

#include <numbers>
#include <optional>

#include "tests/modules/common/oracle.hpp"
#include "tests/support/simulation/simulation.hpp"

namespace oracle {
namespace {

using steersim::Agent;
using steersim::ground;
using steertest::Snapshot;

constexpr double kLimit = 1.95;
constexpr double kHorizon = 2;
constexpr double kWallHorizon = 0.5;

/// dot(normal, v) >= offset.
struct Constraint {
  Plane normal;
  double offset;
  bool hard;
};

/// Equation 1 of Kim, Guy and Manocha: u leads to the nearest point on the obstacle's boundary.
Constraint reciprocal(const Agent& self, const Agent& other) {
  const Plane place = flat(other.position) - flat(self.position);
  const Plane closing = flat(self.velocity) - flat(other.velocity);
  const double radius = self.radius + other.radius;
  Plane normal = -unit(place);
  Plane boundary = normal * (radius - std::abs(place)) / 0.2;
  boundary += kRight * normal * dot(closing, kRight * normal);
  if (std::abs(place) > radius) {
    const double opening = std::asin(radius / std::abs(place));
    const double leg_start = std::abs(place) * std::cos(opening) / kHorizon;
    std::vector<std::pair<Plane, Plane>> candidates;
    for (const double side : {1, -1}) {
      const Plane leg = unit(place) * std::polar(1.0, side * opening);
      candidates.emplace_back(leg * std::max(dot(closing, leg), leg_start), leg * kRight * side);
    }
    const Plane outward = unit(closing - place / kHorizon);
    if (dot(outward, place) < -radius) {
      candidates.emplace_back((place + outward * radius) / kHorizon, outward);
    }
    std::tie(boundary, normal) = std::ranges::min(
        candidates, {}, [&](const auto& c) { return std::abs(c.first - closing); });
  }
  return {normal, dot(normal, flat(self.velocity) + (boundary - closing) / 2.0), false};
}

/// Tries every direction for the tangent that leaves the present velocity most room.
Constraint best_tangent(const Agent& self, const steersim::Wall& wall) {
  const Plane a = flat(wall.a) - flat(self.position);
  const Plane b = flat(wall.b) - flat(self.position);
  Constraint best{};
  double most_room = -1e9;
  double centre = 0;
  for (const double span : {std::numbers::pi, 0.02, 2e-4}) {
    const double around = centre;
    for (int i = -200; i <= 200; ++i) {
      const Plane normal = std::polar(1.0, around + span * i / 200);
      const double offset =
          (std::max(dot(normal, a), dot(normal, b)) + self.radius + wall.radius) / kWallHorizon;
      const double room = dot(normal, flat(self.velocity)) - offset;
      if (offset > 0 || room <= most_room) continue;
      best = {normal, offset, true};
      most_room = room;
      centre = std::arg(normal);
    }
  }
  return best;
}

double violation(const std::vector<Constraint>& constraints, Plane v, bool hard) {
  double worst = hard ? std::abs(v) - kLimit : 0;
  for (const Constraint& c : constraints) {
    if (c.hard == hard) worst = std::max(worst, c.offset - dot(c.normal, v));
  }
  return worst;
}

/// The allowed velocity nearest to `wish`, by trying every place where an optimum could lie.
std::optional<Plane> nearest_allowed(std::vector<Constraint> all, Plane wish, double leeway) {
  for (Constraint& c : all) c.offset -= c.hard ? 0 : leeway;
  std::vector<Plane> tries{wish, unit(wish) * kLimit};
  for (const Constraint& c : all) {
    const Plane base = c.normal * c.offset;
    const Plane along = c.normal * kRight;
    const double half = std::sqrt(std::max(kLimit * kLimit - c.offset * c.offset, 0.0));
    for (const double s : {dot(wish, along), half, -half}) tries.push_back(base + along * s);
    for (const Constraint& d : all) {
      const double slope = dot(d.normal, along);
      if (slope > 1e-9) tries.push_back(base + along * ((d.offset - dot(d.normal, base)) / slope));
    }
  }
  std::erase_if(tries, [&](Plane v) {
    return violation(all, v, true) > 1e-9 || violation(all, v, false) > 1e-9;
  });
  if (tries.empty()) return {};
  return std::ranges::min(tries, {}, [&](Plane v) { return std::abs(v - wish); });
}

std::vector<Constraint> constraints_on(const Snapshot& state, const steersim::ObstacleMap& map,
                                       const Agent& self) {
  std::vector<Constraint> all;
  for (const Agent& other : neighbours(state, self)) {
    if (map.in_sight(ground(self.position), ground(other.position)))
      all.push_back(reciprocal(self, other));
  }
  for (const steersim::Wall& wall : map.walls()) {
    const bool near = distance(wall, ground(self.position)) < self.radius + kLimit * kWallHorizon;
    if (near && dot(self.position - wall.a, wall.normal) >= 0)
      all.push_back(best_tangent(self, wall));
  }
  return all;
}

/// Returns how many agents had no feasible velocity.
int check_against_oracle(const Snapshot& state) {
  const steersim::ObstacleMap map(state.obstacles);
  std::vector<std::vector<steersim::Vec3>> by_target;
  steertest::for_each_vector_target([&] {
    const auto orca = steertest::module(
        "orca", {"margin=0", "side_bias=0", "patience=0", "keep_apart=false", "wall_horizon=0.5"});
    by_target.push_back(state.ask(*orca).velocities);
    EXPECT_EQ(by_target.back(), by_target.front());
  });
  int infeasible = 0;
  for (const Agent& self : state.agents) {
    const std::vector<Constraint> all = constraints_on(state, map, self);
    const Plane wish = flat(self.preferred_velocity);
    const Plane answer = flat(by_target.front()[self.seat]);
    EXPECT_LT(violation(all, answer, true), 1e-4);
    if (const auto best = nearest_allowed(all, wish, 0)) {
      EXPECT_LT(std::abs(answer - *best), 1e-3) << "agent " << self.id;
      continue;
    }
    ++infeasible;
    EXPECT_FALSE(nearest_allowed(all, wish, violation(all, answer, false) - 1e-3))
        << "agent " << self.id;
  }
  return infeasible;
}

TEST(Orca, AgreesWithAScalarOracleInCrowdsOfEveryDensity) {
  std::mt19937 random(1);
  int infeasible = 0;
  for (int trial = 0; trial < 30; ++trial) {
    SCOPED_TRACE(trial);
    Snapshot state;
    state.scatter(random, 27, 4 + static_cast<float>(trial) / 2);
    infeasible += check_against_oracle(state);
  }
  EXPECT_GT(infeasible, 100);
  EXPECT_LT(infeasible, 700);
}

TEST(Orca, AgreesWithAScalarOracleAmongWalls) {
  using Shape = steerdb::Obstacle::Shape;
  std::mt19937 random(2);
  for (int trial = 0; trial < 40; ++trial) {
    SCOPED_TRACE(trial);
    Snapshot scattered;
    scattered.scatter(random, 11, 7);
    Snapshot state;
    state.obstacles = {{.outline = {{-2, -1}, {0, -2}, {-1, 1}}},
                       {.shape = Shape::kPolyline, .outline = {{1, -2}, {2.5F, 0}}},
                       {.shape = Shape::kCircle, .outline = {{1, 2}}, .radius = 0.7F}};
    const steersim::ObstacleMap map(state.obstacles);
    for (const Agent& agent : scattered.agents) {
      if (map.clearance(ground(agent.position), 1) < agent.radius + 0.01F) continue;
      state.add(agent.position, agent.velocity, agent.preferred_velocity).radius = agent.radius;
    }
    check_against_oracle(state);
  }
}

TEST(Orca, EachOfAPairTakesHalfOfTheAvoidance) {
  // At rest with a gap of 2 m, they may close it in the horizon of 2 s: 0.5 m/s each.
  Snapshot state;
  state.add({0, 0, 0}, {}, {1.3F, 0, 0});
  state.add({3, 0, 0}, {}, {-1.3F, 0, 0});
  const auto answers = state.ask(*steertest::module("orca", {"margin=0", "side_bias=0"}));
  EXPECT_LT(distance(answers.velocities[0], {0.5F, 0, 0}), 1e-5);
  EXPECT_LT(distance(answers.velocities[1], {-0.5F, 0, 0}), 1e-5);
}

}  // namespace
}  // namespace oracle
