// What each element means, and random placement.
#include <set>

#include "steersim/scenario/disc_set.hpp"
#include "steersim/scenario/random.hpp"
#include "tests/steersim/scenario/snippets.hpp"

namespace steersim::snippets {
namespace {

using steerdb::Box;
using steerdb::Goal;
using steerdb::GoalKind;
using steerdb::Obstacle;
using steerdb::Point;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::IsEmpty;

MATCHER_P2(At, x, z, "") { return std::abs(arg.x - x) < 1e-5 && std::abs(arg.z - z) < 1e-5; }

string chase(const string& name) { return goal("seekDynamicTarget", tag("targetName", name)); }

string wall(const string& size, const string& doorway) {
  return tag("orientedWallObstacle", tag("position", xyz(10, 0, 0)) + tag("size", size) +
                                         tag("thetaY", 0.0) + tag("doorway", doorway));
}

std::vector<Box> obstacle_boxes(const Scenario& scenario) {
  std::vector<Box> boxes;
  boxes.reserve(scenario.scene.obstacles.size());
  for (const Obstacle& obstacle : scenario.scene.obstacles) boxes.push_back(bounding_box(obstacle));
  return boxes;
}

void expect_no_overlaps(const Scenario& scenario) {
  std::vector<std::pair<Vec2, float>> discs;
  const ObstacleMap obstacles(scenario.scene.obstacles);
  float largest = 0;
  for (const AgentSpec& spec : scenario.agents) {
    discs.emplace_back(ground(spec.position), spec.entry.radius);
    largest = std::max(largest, spec.entry.radius);
    ASSERT_GE(obstacles.clearance(ground(spec.position), 99), spec.entry.radius);
  }
  std::ranges::sort(discs, {}, [](const auto& disc) { return disc.first.x; });
  for (auto a = discs.begin(); a != discs.end(); ++a) {
    for (auto b = a + 1; b != discs.end() && b->first.x - a->first.x < 2 * largest; ++b) {
      ASSERT_GE(distance(a->first, b->first), a->second + b->second - 1e-5F);
    }
  }
}

TEST(Scenario, ReadsTheHeaderAndCameras) {
  const Scenario scenario = load(
      tag("header", tag("version", "1.2") + tag("name", "hall") +
                        tag("description", " Two\nlines ") + box("worldBounds", -1, 2, -3, 4)) +
      tag("suggestedCameraView",
          tag("position", xyz(1, 2, 3)) + tag("lookat", xyz(4, 5, 6)) + tag("up", xyz(0, 1, 0))) +
      agent());
  EXPECT_EQ(scenario.scene.name, "hall");
  EXPECT_EQ(scenario.description, "Two\nlines");
  EXPECT_EQ(scenario.scene.bounds, (Box{{-1, 0, -3}, {2, 1, 4}}));
  EXPECT_THAT(scenario.scene.cameras, ElementsAre(steerdb::Camera{{1, 2, 3}, {4, 5, 6}}));
  EXPECT_THAT(scenario.warnings, IsEmpty());
  EXPECT_FALSE(scenario.uses_seed);
  EXPECT_EQ(load(agent()).scene.name, "case");
}

TEST(Scenario, MissingOrEmptyBoundsFollowTheContents) {
  const string contents = agent() + box("obstacle", 2, 3, -20, 5);
  const Box expected{{-10, 0, -30}, {18, 0, 15}};
  EXPECT_EQ(load(contents).scene.bounds, expected);
  const Scenario reversed = load(world(-50) + contents);
  EXPECT_EQ(reversed.scene.bounds, expected);
  EXPECT_THAT(reversed.warnings, ElementsAre(Says(1, "encloses no ground")));
}

TEST(Scenario, ReadsEachShapeOfObstacle) {
  const string vertices = tag("vertex", xyz(1, 9, 2)) + tag("vertex", xyz(3, 9, 4));
  const auto shapes =
      load(box("obstacle", 1, 2, 3, 4) +
           tag("circleObstacle",
               tag("position", xyz(5, 0, 6)) + tag("radius", 2) + tag("height", 3)) +
           tag("orientedBoxObstacle",
               tag("position", xyz(10, 0, 20)) + tag("size", xyz(4, 1, 2)) + tag("thetaY", 90)) +
           tag("polygonObstacle", vertices) + "<polygonObstacle isClosed='False'>" + vertices +
           "</polygonObstacle>")
          .scene.obstacles;
  ASSERT_EQ(shapes.size(), 5);
  EXPECT_EQ(shapes[0], steerdb::box_obstacle({{1, 0, 3}, {2, 1, 4}}));
  EXPECT_EQ(shapes[1], (Obstacle{Obstacle::Shape::kCircle, {{5, 6}}, 2, 0, 3}));
  // At 90 degrees, x' = z and z' = -x.
  EXPECT_THAT(shapes[2].outline, ElementsAre(At(9, 22), At(9, 18), At(11, 18), At(11, 22)));
  EXPECT_EQ(shapes[3], (Obstacle{Obstacle::Shape::kPolygon, {{1, 2}, {3, 4}}}));
  EXPECT_EQ(shapes[4], (Obstacle{Obstacle::Shape::kPolyline, {{1, 2}, {3, 4}}}));
  EXPECT_THAT(refusal("<polygonObstacle/>"), Says(1, "<vertex> is missing"));
}

TEST(Scenario, ADoorwaySplitsItsWall) {
  const auto door = [](double at) { return tag("value", at) + tag("doorRadius", 1); };
  EXPECT_THAT(obstacle_boxes(load(wall(xyz(10, 2, 1), door(2)))),
              ElementsAre(Box{{5, 0, -0.5}, {11, 2, 0.5}}, Box{{13, 0, -0.5}, {15, 2, 0.5}}));
  EXPECT_THAT(obstacle_boxes(load(wall(xyz(1, 2, 10), door(4)))),
              ElementsAre(Box{{9.5, 0, -5}, {10.5, 2, 3}}));
  EXPECT_THAT(load(wall(xyz(10, 2, 1), door(7)) + agent()).warnings,
              testing::Contains(Says(1, "beyond its wall")));

  const string random = wall(xyz(10, 2, 1), by_chance() + tag("doorRadius", 1));
  const std::vector<Box> parts = obstacle_boxes(load(random));
  ASSERT_EQ(parts.size(), 2);
  EXPECT_NEAR(parts[1].min.x - parts[0].max.x, 2, 1e-5);
  EXPECT_NE(parts, obstacle_boxes(load(random, {.seed = 3})));
}

TEST(Scenario, ReadsAnAgentOntoTheGround) {
  const AgentSpec spec =
      load(agent({.name = "A",
                  .position = xyz(1, 7, 2),
                  .direction = xyz(3, 9, 4),
                  .speed = 0.75,
                  .extras = tag("mass", 60) + tag("maxSpeed", 4) + tag("pushForce", 300) +
                            tag("color", tag("r", 1) + tag("g", 0.2) + tag("b", 0.0)),
                  .goals = seek(xyz(5, 6, 7))}))
          .agents.at(0);
  EXPECT_EQ(spec.entry,
            (steerdb::AgentEntry{
                .name = "A",
                .radius = 0.5,
                .mass = 60,
                .max_speed = 4,
                .heading = {0.6F, 0, 0.8F},
                .colour = 0xFF3300,
                .goals = {{.target = {5, 0, 7}, .desired_speed = 1.25, .duration = 60}}}));
  EXPECT_EQ(spec.position, (Point{1, 0, 2}));
  EXPECT_EQ(spec.speed, 0.75);
  EXPECT_EQ(spec.push_force, 300);
}

TEST(Scenario, TopSpeedFollowsTheOtherSpeeds) {
  const auto top = [](const Walker& walker, float speed = 0) {
    return load(agent(walker), {.speed = speed}).agents.at(0).entry.max_speed;
  };
  EXPECT_EQ(top({.goals = seek(xyz(1, 0, 0), 3) + seek(xyz(2, 0, 0), 1)}), 6);
  EXPECT_EQ(top({.goals = seek(xyz(1, 0, 0), 0.5)}), 2);
  EXPECT_EQ(top({.speed = 5}), 5);
  EXPECT_EQ(top({}, 4), 8);
  EXPECT_EQ(load(agent(), {.speed = 4}).agents[0].entry.goals[0].desired_speed, 4);
  EXPECT_THAT(load(agent({.extras = tag("maxSpeed", 1)})).warnings,
              ElementsAre(Says(1, "below its desired")));
}

TEST(Scenario, AZeroDirectionFacesTheFirstGoal) {
  const auto heading = [](const string& goals) {
    return load(agent({.direction = xyz(0, 1, 0), .goals = goals}) +
                agent({.name = "B", .position = xyz(0, 0, -4)}))
        .agents[0]
        .entry.heading;
  };
  EXPECT_THAT(heading(seek(xyz(-3, 0, 4))), At(-0.6, 0.8));
  EXPECT_THAT(heading(goal("fleeStaticTarget", tag("targetLocation", xyz(2, 0, 0)))), At(-1, 0));
  EXPECT_THAT(heading(chase("B")), At(0, -1));
  EXPECT_THAT(heading(seek(xyz(0, 0, 0))), At(1, 0));
  EXPECT_THAT(heading(""), At(1, 0));
}

TEST(Scenario, ReadsEachKindOfGoal) {
  const string behaviour = tag(
      "Behaviour", tag("SteeringAlgorithm", "sfAI") +
                       tag("Parameters", tag("Parameter", tag("key", "k") + tag("value", "v"))));
  const string goals =
      chase("B") + goal("seekAxisAlignedBoxRegion", box("goalRegionBounds", 2, 4, 6, 10)) +
      goal("fleeStaticTarget", tag("targetLocation", xyz(1, 2, 3))) +
      goal("fleeDynamicTarget", tag("targetName", "B") + tag("random", "false")) +
      goal("flowStaticDirection", tag("targetDirection", xyz(0, 5, -2))) +
      goal("flowDynamicDirection", tag("type", "BOIDS")) + goal("idle", behaviour + "<flowType/>");
  const Scenario scenario =
      load(agent({.name = "B", .position = by_chance()}) + agent({.goals = goals}));
  EXPECT_THAT(scenario.warnings, IsEmpty());
  EXPECT_THAT(
      scenario.agents[0].entry.goals,
      ElementsAre(Goal{GoalKind::kSeekAgent, {}, {}, 1, 1.25, 60},
                  Goal{GoalKind::kSeekRegion, {3, 0, 8}, {{2, 0, 6}, {4, 0, 10}}, -1, 1.25, 60},
                  Goal{GoalKind::kFleePoint, {1, 0, 3}, {}, -1, 1.25, 60},
                  Goal{GoalKind::kFleeAgent, {}, {}, 1, 1.25, 60},
                  Goal{GoalKind::kFlowDirection, {0, 0, -1}, {}, -1, 1.25, 60},
                  Goal{GoalKind::kFlowWithCrowd, {}, {}, -1, 1.25, 60},
                  Goal{GoalKind::kIdle, {}, {}, -1, 1.25, 60}));
  EXPECT_THAT(scenario.agents[0].behaviours,
              ElementsAre(FieldsAre(5, "flowType", "BOIDS"),
                          FieldsAre(6, "SteeringAlgorithm", "sfAI"), FieldsAre(6, "k", "v")));
}

TEST(Scenario, TargetsMustMakeSense) {
  const string anyone = agent({.goals = goal("seekDynamicTarget", by_chance())});
  EXPECT_THAT(refusal(agent({.name = "leader"}) + agent({.goals = "\n" + chase("laeder")})),
              Says(2, "the nearest name is \"leader\""));
  EXPECT_THAT(refusal(agent({.name = "A", .goals = chase("A")})), Says(1, "its own target"));
  EXPECT_THAT(refusal(anyone), Says(1, "needs another agent"));
  EXPECT_THAT(
      refusal(agent({.goals = goal("flowStaticDirection", tag("targetDirection", xyz(0, 1, 0)))})),
      Says(1, "0 for both"));
  EXPECT_THAT(load(region(2, 5, {.name = "A"}) + agent({.goals = chase("A")})).warnings,
              ElementsAre(Says(1, "the target is agent 1")));
  const Scenario pair = load(anyone + anyone);
  EXPECT_EQ(pair.agents[0].entry.goals[0].target_agent, 1);
  EXPECT_EQ(pair.agents[1].entry.goals[0].target_agent, 0);
}

TEST(Scenario, WarnsOncePerElement) {
  const string buried = goal("seekAxisAlignedBoxRegion", box("goalRegionBounds", 7, 9, -1, 1));
  const string touchable = goal("seekAxisAlignedBoxRegion", box("goalRegionBounds", 5, 9, -1, 1));
  EXPECT_THAT(load(box("obstacle", 6, 10, -2, 2) + region(5, 4) + "\n" +
                   agent({.name = "A", .position = xyz(5.75, 0, 0), .goals = ""}) + "\n" +
                   agent({.goals = buried}, "agentEmitter") + "\n" +
                   agent({.position = xyz(5.5, 0, 0), .goals = touchable}) + "\n" +
                   agent({.position = xyz(2e4, 0, 0), .goals = touchable}))
                  .warnings,
              ElementsAre(Says(1, "each of agents 3 to 7 has its goal at x 8, z 0 inside"),
                          Says(2, "agent 0 (\"A\") has no goals"), Says(2, "starts 0.25 m inside"),
                          Says(3, "emitter has its goal"), Says(5, "coarser than 1 mm")));
  EXPECT_THAT(load("").warnings, ElementsAre(Says(1, "no agents")));
}

TEST(Placement, DrawsAsSteerSuiteDoes) {
  const std::array u{0x914ab6d5 / 4294967295.0, 0x2f618a0f / 4294967295.0,
                     0xf874f390 / 4294967295.0};
  const double x = -4.5 + 9 * u[0];
  const double z = -4.5 + 9 * u[1];
  // An agent with a given position comes first, and is not avoided.
  const Scenario scenario =
      load(region(1, 5, {.direction = by_chance()}) + agent({.position = xyz(x, 0, z)}));
  const double angle = 2 * std::numbers::pi * u[2];
  EXPECT_THAT(scenario.agents[1].position, At(x, z));
  EXPECT_THAT(scenario.agents[1].entry.heading, At(std::cos(angle), std::sin(angle)));
  EXPECT_EQ(scenario.agents[1].entry.id, 1);
  EXPECT_TRUE(scenario.uses_seed);
}

TEST(Placement, EveryBitOfTheSeedMatters) {
  const auto start = [](std::uint64_t seed) {
    return load(region(1, 5), {.seed = seed}).agents[0].position;
  };
  EXPECT_EQ(start(7), start(7));
  EXPECT_NE(start(7), start(8));
  EXPECT_NE(start(7), start(7 + (std::uint64_t{1} << 32)));
}

TEST(Placement, NothingOverlaps) {
  const string posts = tag("obstacleRegion", tag("numObstacles", 150) + tag("obstacleSize", 1.5) +
                                                 box("regionBounds", -20, 20, -20, 20));
  const string pillar = tag("circleObstacle", tag("position", by_chance()) + tag("radius", 2));
  const Scenario scenario = load(world(30) + pillar + posts + region(3, 30, {.radius = 2}) +
                                 region(300, 30) + region(300, 30, {.radius = 0.1}));
  EXPECT_EQ(scenario.scene.obstacles.size(), 151);
  EXPECT_EQ(scenario.agents.size(), 603);
  expect_no_overlaps(scenario);
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    EXPECT_THAT(load(posts + agent(), {.seed = seed}).warnings, IsEmpty());
  }
}

TEST(Placement, ACrowdMayOutgrowSteerSuitesGenerator) {
  const Scenario scenario = load(region(12'000, 120));
  EXPECT_EQ(scenario.agents.size(), 12'000);
  expect_no_overlaps(scenario);
}

TEST(Placement, RefusesARegionTooFull) {
  EXPECT_THAT(refusal("\n" + region(1e6, 580)), Says(2, "the agents do not fit"));
  EXPECT_THAT(refusal("\n" + region(24, 2.5)), Says(2, "room was found for"));
  EXPECT_THAT(refusal(box("obstacle", -9, 9, -9, 9) + region(1, 5)), Says(1, "found for 0"));
}

TEST(Placement, DiscSetAgreesWithTestingEveryPair) {
  Draws draws(1, Draws::kPlacement, 0);
  DiscSet set;
  std::vector<std::pair<Vec2, float>> discs;
  for (int i = 0; i < 1500; ++i) {
    const Vec2 p = draw_position(draws, Rect::around({}, 60), 0);
    const auto r = static_cast<float>(0.05 * std::pow(100, draws.unit()));
    const bool overlaps = std::ranges::any_of(
        discs, [&](const auto& disc) { return distance(p, disc.first) < r + disc.second; });
    ASSERT_EQ(set.overlaps(p, r), overlaps) << i;
    if (overlaps) continue;
    set.add(p, r);
    discs.emplace_back(p, r);
  }
}

TEST(Placement, RandomGoalsAreFreeSpotsAndLeaveStartsAlone) {
  const string scene = world(10) + box("obstacle", -10, 10, 0, 10);
  const Scenario fixed = load(scene + region(20, 10));
  const Scenario random = load(scene + region(20, 10, {.goals = seek(by_chance())}));
  std::set<float> xs;
  for (const AgentSpec& spec : random.agents) {
    const Point target = spec.entry.goals[0].target;
    EXPECT_EQ(spec.position, fixed.agents[spec.entry.id].position);
    EXPECT_TRUE(std::abs(target.x) <= 9.5 && target.z >= -9.5 && target.z <= -0.5);
    xs.insert(target.x);
  }
  EXPECT_EQ(xs.size(), 20);
}

TEST(Placement, EachEmittedAgentHasItsOwnDraws) {
  const Scenario scenario =
      load(world(10) + box("obstacle", -10, 10, 0, 10) +
           agent({.position = by_chance(), .direction = xyz(0, 0, 0), .goals = seek(by_chance())},
                 "agentEmitter"));
  EXPECT_THAT(scenario.agents, IsEmpty());
  EXPECT_TRUE(scenario.uses_seed);
  const ObstacleMap obstacles(scenario.scene.obstacles);
  const AgentSpec third = emitted_agent(scenario, obstacles, 0, 2);
  const Vec2 way = normalized(ground(third.entry.goals[0].target) - ground(third.position));
  EXPECT_LE(third.position.z, -0.5);
  EXPECT_THAT(third.entry.heading, At(way.x, way.z));
  EXPECT_NE(third.entry.goals, emitted_agent(scenario, obstacles, 0, 3).entry.goals);
  EXPECT_EQ(third.entry, emitted_agent(scenario, obstacles, 0, 2).entry);
}

}  // namespace
}  // namespace steersim::snippets
