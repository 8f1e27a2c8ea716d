// Reading and placing groups.
#include <set>
#include <span>

#include "steersim/geometry/obstacle_map.hpp"
#include "tests/steersim/scenario/snippets.hpp"

namespace steersim::snippets {
namespace {

using steerdb::Point;
using testing::ElementsAre;

string agent_group(const string& who, const Walker& walker = {}) {
  return tag("agentGroup", who + walker.body(tag("position", walker.position)));
}

string group_region(int count, int least, int most, double half, const Walker& walker = {}) {
  return tag("groupRegion", tag("numGroups", count) + tag("minSize", least) + tag("maxSize", most) +
                                box("regionBounds", -half, half, -half, half) + walker.body(""));
}

std::vector<Point> starts_of(const Scenario& scenario) {
  std::vector<Point> starts;
  starts.reserve(scenario.agents.size());
  for (const AgentSpec& spec : scenario.agents) starts.push_back(spec.position);
  return starts;
}

TEST(Groups, StartAbreastOfTheirLeader) {
  const Scenario scenario =
      load(agent({.position = xyz(0, 0, 9)}) + agent_group(tag("numAgents", 4)) +
           agent_group(tag("numAgents", 1), {.position = xyz(0, 0, -9)}));
  EXPECT_THAT(starts_of(scenario),
              ElementsAre(Point{0, 0, 9}, Point{}, Point{0, 0, 1.25}, Point{0, 0, -1.25},
                          Point{0, 0, 2.5}, Point{0, 0, -9}));
  for (std::uint32_t rank = 0; rank < 4; ++rank) {
    EXPECT_EQ(scenario.agents[1 + rank].entry.group, 0);
    EXPECT_EQ(scenario.agents[1 + rank].rank, rank);
  }
  EXPECT_EQ(scenario.agents[0].entry.group, steerdb::kNoGroup);
  EXPECT_EQ(scenario.agents[5].entry.group, steerdb::kNoGroup);
  EXPECT_FALSE(scenario.uses_seed);
  EXPECT_THAT(scenario.warnings, testing::IsEmpty());
}

TEST(Groups, StartInSingleFileWhereALineDoesNotFit) {
  const string three = agent_group(tag("numAgents", 3));
  const string wall = box("obstacle", -9, 9, 0.6, 0.65);
  EXPECT_THAT(starts_of(load(wall + three)), ElementsAre(Point{}, Point{-1.25}, Point{-2.5}));
  EXPECT_THAT(load(wall + box("obstacle", -0.7, -0.6, -9, 9) + "\n" + three).warnings,
              testing::Contains(Says(2, "no room to start")));
}

TEST(Groups, MembersCanDiffer) {
  const Scenario scenario =
      load(agent_group(tag("members", tag("member", tag("name", "child") + tag("radius", 0.25)) +
                                          tag("leader", tag("name", "guide")) +
                                          tag("member", tag("position", xyz(-3, 0, 2)))),
                       {.name = "tour"}));
  EXPECT_THAT(starts_of(scenario), ElementsAre(Point{}, Point{0, 0, 1}, Point{-3, 0, 2}));
  EXPECT_EQ(scenario.agents[0].entry.name, "guide");
  EXPECT_EQ(scenario.agents[1].entry.name, "child");
  EXPECT_EQ(scenario.agents[2].entry.name, "tour");
  EXPECT_THAT(scenario.warnings, testing::IsEmpty());
}

TEST(Groups, FillARegionClearOfEverythingAndShareRandomGoals) {
  const string xml =
      world(20) + box("obstacle", -0.05, 0.05, -10, 10) + region(20, 15) +
      agent({.position = xyz(5, 0, 5), .radius = 2}) +
      group_region(40, 1, 5, 15, {.direction = xyz(0, 0, 0), .goals = seek(by_chance())});
  const Scenario scenario = load(xml);
  const ObstacleMap obstacles(scenario.scene.obstacles);
  std::set<std::uint32_t> ranks;
  std::set<float> targets;
  for (const AgentSpec& member : std::span(scenario.agents).subspan(21)) {
    const AgentSpec& leader = scenario.agents[member.entry.id - member.rank];
    const Vec2 spot = ground(member.position);
    const Point target = member.entry.goals[0].target;
    ranks.insert(member.rank);
    targets.insert(target.x);
    EXPECT_EQ(member.entry.group, leader.entry.group);
    EXPECT_EQ(member.entry.goals, leader.entry.goals);
    EXPECT_LT(distance(ground(member.entry.heading),
                       normalized(ground(target) - ground(leader.position))),
              1e-5);
    EXPECT_LE(distance(spot, ground(leader.position)), 1.251 * member.rank);
    EXPECT_LE(std::max(std::abs(spot.x), std::abs(spot.z)), 15);
    EXPECT_GE(obstacles.clearance(spot, 1), 0.5);
    EXPECT_TRUE(obstacles.in_sight(spot, ground(leader.position)));
    for (const AgentSpec& other : std::span(scenario.agents).first(member.entry.id)) {
      EXPECT_GE(distance(spot, ground(other.position)), 0.5 + other.entry.radius);
    }
  }
  EXPECT_THAT(ranks, ElementsAre(0, 1, 2, 3, 4));
  EXPECT_EQ(targets.size(), 40);
  EXPECT_EQ(starts_of(scenario), starts_of(load(xml)));
  EXPECT_NE(starts_of(scenario), starts_of(load(xml, {.seed = 3})));
}

TEST(Groups, SeekOnlyAgentsOutsideThemselves) {
  const string chasers =
      agent_group(tag("numAgents", 5), {.goals = goal("seekDynamicTarget", by_chance())});
  for (const std::uint64_t seed : {1, 2, 3, 4}) {
    const Scenario scenario = load(chasers + agent({.position = xyz(9, 0, 9)}), {.seed = seed});
    for (int id = 0; id < 5; ++id) EXPECT_EQ(scenario.agents[id].entry.goals[0].target_agent, 5);
  }
  EXPECT_THAT(refusal(chasers), Says(1, "outside the group"));
  const Walker selfish{.name = "us", .goals = goal("seekDynamicTarget", tag("targetName", "us"))};
  EXPECT_THAT(refusal(agent_group(tag("numAgents", 2), selfish)), Says(1, "outside the group"));
}

TEST(Groups, BadOnesAreRefused) {
  const auto listing = [](const string& members) { return tag("members", members); };
  EXPECT_THAT(refusal(agent_group("\n" + tag("numAgents", 6))), Says(2, "a group's size"));
  EXPECT_THAT(refusal(agent_group("")), Says(1, "<numAgents> is missing"));
  EXPECT_THAT(refusal(agent_group(tag("numAgents", 2) + listing("<leader/>"))), Says(1, "both"));
  EXPECT_THAT(refusal(agent_group(listing("<member/>"))), Says(1, "<leader> is missing"));
  EXPECT_THAT(
      refusal(agent_group(listing("<leader/><member/><member/><member/><member/>\n<member/>"))),
      Says(2, "size, 5"));
  EXPECT_THAT(
      refusal(agent_group(listing("<leader/>" + tag("member", tag("position", xyz(1, 0, 1)))),
                          {.position = by_chance()})),
      Says(1, "cannot have a <position>"));
  EXPECT_THAT(refusal("\n" + group_region(3, 4, 2, 9)), Says(2, "more than <maxSize>"));
  EXPECT_THAT(refusal("\n" + group_region(1, 5, 5, 1.7)), Says(2, "the groups do not fit"));
  EXPECT_THAT(refusal(tag("header", tag("dimensions", 3)) + "\n" + group_region(1, 2, 2, 9)),
              Says(2, "3D"));
  EXPECT_THAT(load(group_region(0, 2, 2, 9)).agents, testing::IsEmpty());
}

}  // namespace
}  // namespace steersim::snippets
