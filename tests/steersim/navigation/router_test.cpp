#include <gtest/gtest.h>

#include <numbers>

#include "tests/steersim/navigation/walker.hpp"

namespace steersim {
namespace {

using namespace steertest;
using steerdb::Obstacle;

/// From a point to the top of a circle that is `ahead` further on and `aside` above it.
double over(double ahead, double aside, double radius) {
  const double apart = std::hypot(ahead, aside);
  const double turn = std::atan2(aside, ahead) + std::asin(radius / apart);
  return std::sqrt(apart * apart - radius * radius) + radius * turn;
}

/// Both the shortest route and a walk must reach `end`, in `length` and at most 2% more.
void expect_route(const Course& course, Vec2 from, const Destination& to, Vec2 end, double length) {
  const std::vector<Vec2> corners = course.router.shortest_route(from, to);
  EXPECT_EQ(corners.front(), from);
  EXPECT_LT(distance(corners.back(), end), 0.01F);
  EXPECT_NEAR(length_of(corners), length, 0.01);
  const Walk walk = course.walk(from, to);
  EXPECT_TRUE(walk.stopped);
  EXPECT_LT(distance(walk.trail.back(), end), 0.11F);
  EXPECT_LT(length_of(walk.trail), 1.02 * length);
  EXPECT_GT(walk.least_clearance, to.radius - 1e-3F);
}

std::vector<Obstacle> door(float width) {
  return {box(-0.5F, width / 2, 0.5F, 20), box(-0.5F, -20, 0.5F, -width / 2)};
}

std::vector<Obstacle> closed_room() {
  return {line({{4, -3}, {10, -3}, {10, 3}, {4, 3}, {4, -3}})};
}

TEST(Router, GoesStraightWhereNothingIsInTheWay) {
  for (const auto& obstacles : {std::vector<Obstacle>{}, {box(0, 10, 1, 11)}}) {
    const Course course(obstacles);
    Route route;
    const Guidance guidance = course.router.guide(route, {0, 0}, point({3, 4}));
    EXPECT_EQ(guidance.toward, (Vec2{3, 4}));
    EXPECT_EQ(guidance.remaining, 5);
    EXPECT_EQ(course.router.shortest_route({0, 0}, {{{3, -1}, {5, 1}}, 0.5F}),
              (std::vector<Vec2>{{0, 0}, {3, 0}}));
  }
}

TEST(Router, RoundsEveryKindOfObstacle) {
  const auto across = [](const Obstacle& obstacle, double length) {
    expect_route(Course({obstacle}), {-10, 0}, point({10, 0}), {10, 0}, length);
  };
  across(box(-2, -5, 2, 3), 2 * over(8, 3, 0.5) + 4);
  across(circle(0, 0, 3), 2 * over(10, 0, 3.5));
  across(line({{0, -9}, {0, 4}}), 2 * over(10, 4, 0.5));
  across(box(0, 0, 0, 0), 2 * over(10, 0, 0.5));
  across(box(0, -9, 0, 4), 2 * over(10, 4, 0.5));
  // A bow tie, and a cup that opens toward the start.
  across({.outline = {{-2, -5}, {2, 3}, {2, -5}, {-2, 3}}}, 2 * over(8, 3, 0.5) + 4);
  across({.outline = {{-2, 3}, {2, 3}, {2, -5}, {-2, -5}, {-2, -4}, {1, -4}, {1, 2}, {-2, 2}}},
         2 * over(8, 3, 0.5) + 4);
}

TEST(Router, TurnsSmoothlyAndKeepsAMargin) {
  const Course course({line({{0, -20}, {0, 0}})});
  const Walk walk = course.walk({-1, -15}, point({1, -15}));
  EXPECT_NEAR(walk.least_clearance, 0.6, 0.01);
  EXPECT_LT(walk.sharpest_turn, 2 * 0.065 / 0.6);
  Route route;
  EXPECT_NEAR(course.router.guide(route, {-1, -15}, point({1, -15})).remaining,
              length_of(walk.trail), 0.05);
}

TEST(Router, ADoorAdmitsOnlyThoseWhoFit) {
  for (const float width : {1.1F, 1.02F}) {
    const Course course(door(width));
    expect_route(course, {-8, 6}, point({8, 6}), {8, 6}, 2 * over(7.5, 6 - width / 2, 0.5) + 1);
    const float stop = 0.5F + std::sqrt(0.36F - width * width / 4);
    expect_route(course, {-8, 0}, point({8, 0}, 0.6F), {-stop, 0}, 8 - stop);
  }
}

TEST(Router, SlipsThroughADiagonalGap) {
  const float half = 0.51F / std::numbers::sqrt2_v<float>;
  const Course course({box(-20, half, -half, 20), box(half, -20, 20, -half)});
  expect_route(course, {-5, -5}, point({5, 5}), {5, 5}, std::hypot(10, 10));
  const Walk aslant = course.walk({-9, -1}, point({9, 1}));
  EXPECT_LT(distance(aslant.trail.back(), {9, 1}), 0.01F);
  EXPECT_GT(aslant.least_clearance, 0.499F);
  EXPECT_LT(course.router.shortest_route({-5, -5}, point({5, 5}, 0.52F)).back().x, 0);
}

TEST(Router, LeavesACreaseAlongEitherOfItsSides) {
  // Two circles overlap once widened, and the goal is nearest to the notch between them.
  for (int i = 0; i < 20; ++i) {
    const float apart = 1.1F + 0.01F * static_cast<float>(i);
    const Course course({circle(-apart, 0, 1), circle(apart, 0, 1)});
    const double notch = std::sqrt(2.25 - apart * apart);
    const double length = std::sqrt(100 - 2.25) +
                          1.5 * (std::asin(0.15) + std::numbers::pi / 2 + std::atan2(apart, notch));
    for (const float side : {-apart, apart}) {
      EXPECT_NEAR(course.shortest({side, -10}, point({0, 0.1F})), length, 0.01) << apart;
    }
  }
}

TEST(Router, AbuttingAndOverlappingBoxesLeaveNoCrack) {
  const Course course({box(-1, -9, 1, 0), box(-1, 0, 1, 2), box(-1, 1, 0, 4), box(0, 1, 1, 4)});
  for (const float radius : {0.5F, 0.01F}) {
    expect_route(course, {-10, 0}, point({10, 0}, radius), {10, 0}, 2 * over(9, 4, radius) + 2);
  }
}

TEST(Router, WorksKilometresOut) {
  const Course course({box(4998, -3005, 5002, -2997)}, {{-9000, -9000}, {9000, 9000}});
  expect_route(course, {4990, -3000}, point({5010, -3000}), {5010, -3000}, 2 * over(8, 3, 0.5) + 4);
  EXPECT_NEAR(course.shortest({0, -3000}, point({8000, -3000})),
              over(4998, 3, 0.5) + 4 + over(2998, 3, 0.5), 0.01);
}

TEST(Router, LeavesTheBoundsOnlyForAnEndThatIsOutside) {
  const Course course({line({{0, -10}, {0, 20}})});
  expect_route(course, {-5, 15}, point({5, 15}), {5, 15}, 2 * over(5, 25, 0.5));
  const double outside = over(25, 5, 0.5) + over(5, 5, 0.5);
  expect_route(course, {-25, 15}, point({5, 15}), {5, 15}, outside);
  expect_route(course, {5, 15}, point({-25, 15}), {-25, 15}, outside);
}

TEST(Router, HeadsForTheNearestReachablePartOfARegion) {
  const Destination region{{{10, -15}, {12, 15}}, 0.5F};
  expect_route(Course({line({{0, -9}, {0, 4}})}), {-10, 0}, region, {10, 4.5F},
               over(10, 4, 0.5) + 10);
  // A pillar stands on the nearest part.
  const Course pillar({circle(10, -1, 2)});
  const double round = over(20, -1, 2.5);
  expect_route(pillar, {-10, 0}, region, {10, 1.5F}, round);
  const Walk shut_out = Course(closed_room()).walk({-5, 0}, {{{5, -1}, {6, 1}}, 0.5F});
  EXPECT_TRUE(shut_out.stopped);
  EXPECT_NEAR(shut_out.trail.back().x, 3.5, 0.01);
}

TEST(Router, StopsAtTheNearestPointToAGoalThatCannotBeReached) {
  expect_route(Course({box(4, -4, 12, 4)}), {-5, 0}, point({6, 0}), {3.5F, 0}, 8.5);
  expect_route(Course({box(4, -4, 12, 4)}), {-5, 0}, point({3.9F, 0}), {3.5F, 0}, 8.5);
  const Course room(closed_room());
  expect_route(room, {-5, 0}, point({5, 0}), {3.5F, 0}, 8.5);
  expect_route(room, {8, 0}, point({-5, 1}), {4.5F, 1}, std::hypot(3.5, 1));
  expect_route(room, {-5, 0}, point({9, 0}), {10.5F, 0},
               over(9, 3, 0.5) + 6 + std::numbers::pi / 4 + 3);
}

TEST(Router, LeadsOutOfAnObstacleByTheShortestWay) {
  const Course course({box(-4, -4, 4, 1), box(-4, 1, 4, 4)});
  for (const float x : {-3.0F, -4.0F, -4.48F}) {
    Route route;
    EXPECT_LT(distance(course.router.guide(route, {x, 1}, point({10, 0})).toward, {-4.5F, 1}),
              0.01F);
    EXPECT_LT(distance(course.walk({x, 1}, point({10, 0})).trail.back(), {10, 0}), 0.01F);
  }
}

TEST(Router, AnAgentPushedAnywhereGoesOnFromThere) {
  const Course course(
      {box(-0.5F, -20, 0.5F, -6), box(-0.5F, -4, 0.5F, 4), box(-0.5F, 6, 0.5F, 20)});
  const Destination goal = point({8, 1});
  for (const Vec2 pushed : {Vec2{2, 3}, {2, 8}, {-1.1F, 12}, {2, -6}, {-2, -5}, {-15, 0}}) {
    Route route;
    course.router.guide(route, {-3, 2}, goal);
    const Walk walk = course.walk(pushed, goal, route);
    EXPECT_LT(length_of(walk.trail), 1.03 * course.shortest(pushed, goal)) << pushed.x << pushed.z;
    EXPECT_GT(walk.least_clearance, 0.499F);
    EXPECT_LT(distance(walk.trail.back(), {8, 1}), 0.01F);
  }
}

TEST(Router, FollowsAMovingDestinationRoundAWall) {
  const Course course({box(-0.5F, -20, 0.5F, 5)});
  Route route;
  Vec2 at{-10, 0};
  Vec2 quarry{-2, 7};
  int steps = 0;
  for (; distance(at, quarry) > 0.5F && steps < 1000; ++steps) {
    quarry = quarry + (quarry.x < 2 ? Vec2{0.05F, 0} : Vec2{0, -0.03F});
    at = at + normalized(course.router.guide(route, at, point(quarry)).toward - at) * 0.065F;
    ASSERT_GT(course.map.clearance(at, 1), 0.499F);
  }
  EXPECT_LT(steps, 450);
}

}  // namespace
}  // namespace steersim
