#include <gtest/gtest.h>

#include <random>

#include "steersim/geometry/obstacle_map.hpp"

namespace steersim {
namespace {

using steerdb::Obstacle;

const Obstacle kEll{.outline = {{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 4}, {0, 4}}};

TEST(SignedDistance, IsNegativeOnlyInsideAConcavePolygonOfEitherWinding) {
  Obstacle reversed = kEll;
  std::ranges::reverse(reversed.outline);
  for (const Obstacle& shape : {kEll, reversed}) {
    EXPECT_FLOAT_EQ(signed_distance(shape, {3, 0.25F}), -0.25F);
    EXPECT_FLOAT_EQ(signed_distance(shape, {3, 3}), 2);
    EXPECT_FLOAT_EQ(signed_distance(shape, {-3, -4}), 5);
    EXPECT_FLOAT_EQ(signed_distance(shape, {-2, 1}), 2);
  }
}

TEST(SignedDistance, ALineHasNoInsideAndNoClosingEdge) {
  const Obstacle line{.shape = Obstacle::Shape::kPolyline, .outline = {{0, 0}, {4, 0}, {4, 4}}};
  EXPECT_FLOAT_EQ(signed_distance(line, {2, 2}), 2);
  EXPECT_FLOAT_EQ(signed_distance(line, {3, 1}), 1);
}

TEST(SignedDistance, ACircleIsExact) {
  const Obstacle circle{.shape = Obstacle::Shape::kCircle, .outline = {{1, 1}}, .radius = 2};
  EXPECT_FLOAT_EQ(signed_distance(circle, {4, 5}), 3);
  EXPECT_FLOAT_EQ(signed_distance(circle, {1, 1}), -2);
}

TEST(Walls, FaceOutwardInEitherWinding) {
  Obstacle reversed = kEll;
  std::ranges::reverse(reversed.outline);
  const std::vector<Wall> walls = walls_of(std::vector{kEll, reversed});
  ASSERT_EQ(walls.size(), 12U);
  for (const Wall& wall : walls) {
    const Vec2 outside = ground((wall.a + wall.b) * 0.5F + wall.normal * 0.125F);
    EXPECT_FLOAT_EQ(signed_distance(kEll, outside), 0.125F);
  }
}

TEST(Walls, HaveTwoSidesWhereThereIsNoClearInside) {
  const Obstacle bow_tie{.outline = {{0, 0}, {4, 3}, {4, 0}, {0, 1}}};
  const Obstacle line{.shape = Obstacle::Shape::kPolyline, .outline = {{0, 0}, {4, 0}}};
  EXPECT_EQ(walls_of(std::vector{bow_tie}).size(), 8U);
  EXPECT_EQ(walls_of(std::vector{line}).size(), 2U);
}

TEST(ObstacleMap, NothingSeesThroughAJoint) {
  const ObstacleMap map(
      {{.shape = Obstacle::Shape::kPolyline, .outline = {{0, -1}, {0, 0}, {0, 1}}}});
  EXPECT_FALSE(map.in_sight({-1, 0}, {1, 0}));
  EXPECT_TRUE(map.in_sight({-1, 2}, {1, 2}));
}

TEST(ObstacleMap, AgreesWithTestingEveryWall) {
  std::mt19937 random(1);
  std::uniform_real_distribution<float> place(-30, 30);
  std::vector<Obstacle> boxes;
  for (int i = 0; i < 40; ++i) {
    const float x = place(random);
    const float z = place(random);
    boxes.push_back(steerdb::box_obstacle({{x, 0, z}, {x + 2, 1, z + 1}}));
  }
  const ObstacleMap map(boxes);
  for (int i = 0; i < 300; ++i) {
    const Vec2 p{place(random), place(random)};
    const Vec2 q{place(random), place(random)};
    float gap = 1e9F;
    float clearance = 5;
    for (const Wall& wall : map.walls()) {
      gap = std::min(gap, segment_distance(p, q, ground(wall.a), ground(wall.b)));
    }
    for (const Obstacle& box : boxes) clearance = std::min(clearance, signed_distance(box, p));
    EXPECT_EQ(map.in_sight(p, q), gap > 0);
    EXPECT_EQ(map.passable(p, q, 0.5F), gap >= 0.5F);
    EXPECT_EQ(map.clearance(p, 5), clearance);
  }
}

}  // namespace
}  // namespace steersim
