// Each transition of Wong and Turpeinen's Algorithms 1 and 2, and the hysteresis.
#include "modules/formations/rules.hpp"

#include <gmock/gmock.h>

#include <numbers>

#include "modules/formations/group.hpp"

namespace modules::formations {
namespace {

using enum Formation;

constexpr Formation kAllFormations[] = {kLine, kLeft, kRight, kFile};
constexpr float kOwnSpeed = 1.3F;
constexpr float kNearby = 3;

Reaction react(const AgentRays& rays) { return avoid_agents(rays, kOwnSpeed, kNearby); }

bool does_nothing(const Reaction& reaction) {
  return reaction.formation == kLine && !reaction.keep_right && !reaction.yield &&
         !reaction.speed_limit;
}

/// The left ray alone, the right ray alone, and both.
std::vector<AgentRays> on_side_rays(const Sighting& seen) {
  return {{.left = seen}, {.right = seen}, {.left = seen, .right = seen}};
}

TEST(Algorithm1, BothSideRaysGiveSingleFile) {
  for (const Formation from : kAllFormations) {
    EXPECT_EQ(avoid_obstacles({.left = true, .right = true}, from), kFile);
  }
}

TEST(Algorithm1, TheRightRayGivesTheLeftFormation) {
  for (const Formation from : kAllFormations)
    EXPECT_EQ(avoid_obstacles({.right = true}, from), kLeft);
  EXPECT_TRUE(falls_in(Side::kRight, kLeft));
  EXPECT_FALSE(falls_in(Side::kLeft, kLeft));
}

TEST(Algorithm1, TheLeftRayGivesTheRightFormation) {
  for (const Formation from : kAllFormations)
    EXPECT_EQ(avoid_obstacles({.left = true}, from), kRight);
  EXPECT_TRUE(falls_in(Side::kLeft, kRight));
  EXPECT_FALSE(falls_in(Side::kRight, kRight));
}

TEST(Algorithm1, ClearRaysGiveTheLine) {
  for (const Formation from : kAllFormations) EXPECT_EQ(avoid_obstacles({}, from), kLine);
}

TEST(Algorithm1, TheUpOrTheDownRayHoldsThePreviousFormation) {
  for (const Formation from : kAllFormations) {
    EXPECT_EQ(avoid_obstacles({.up = true}, from), from);
    EXPECT_EQ(avoid_obstacles({.down = true}, from), from);
  }
  EXPECT_EQ(avoid_obstacles({.right = true, .down = true}, kFile), kFile);
}

TEST(Algorithm1, AHeldFormationCanStillNarrow) {
  EXPECT_EQ(avoid_obstacles({.left = true, .down = true}, kLeft), kFile);
}

TEST(Algorithm1, TheSearchWidensBy15DegreesUntilOneSideIsOpen) {
  std::vector<int> tried;
  const auto blocked = [&](int turn) {
    tried.push_back(turn);
    return turn > -40 && turn < 70;
  };
  EXPECT_EQ(find_opening(blocked, Side::kNeither), -45);
  EXPECT_THAT(tried, testing::ElementsAre(15, -15, 30, -30, 45, -45));
  EXPECT_EQ(find_opening([](int turn) { return std::abs(turn) < 20; }, Side::kNeither), 30);
  EXPECT_EQ(find_opening([](int) { return true; }, Side::kRight), std::nullopt);
}

TEST(Algorithm1, TheSearchKeepsToItsSideWhileThatIsOpen) {
  EXPECT_EQ(find_opening([](int turn) { return turn > 0 && turn < 70; }, Side::kRight), 75);
  EXPECT_EQ(find_opening([](int turn) { return turn > -20; }, Side::kRight), -30);
}

TEST(Algorithm2, ClearRaysChangeNothing) { EXPECT_TRUE(does_nothing(react({}))); }

TEST(Algorithm2, The45RayYieldsToACrossingAtTheSameSpeed) {
  const auto crossing = [](float to_ray, float speed, bool leftward = true) {
    return react({.diagonal = Sighting{6, speed, 45 + to_ray, leftward}});
  };
  for (const float a : {42, 45, 47}) EXPECT_TRUE(crossing(a, kOwnSpeed).yield);
  for (const float a : {41, 48}) EXPECT_TRUE(does_nothing(crossing(a, kOwnSpeed)));
  for (const float speed : {0.9, 1.7}) EXPECT_TRUE(does_nothing(crossing(45, speed)));
  EXPECT_TRUE(does_nothing(crossing(45, kOwnSpeed, false)));
}

TEST(Algorithm2, TheMidRayKeepsRightOfSomeoneOncoming) {
  const Reaction reaction = react({.mid = Sighting{7, kOwnSpeed, 171}});
  EXPECT_TRUE(reaction.keep_right);
  EXPECT_EQ(reaction.formation, kLine);
  EXPECT_TRUE(does_nothing(react({.mid = Sighting{7, kOwnSpeed, 169}})));
}

TEST(Algorithm2, TheMidRaySlowsToTheSpeedOfSomeoneSlower) {
  EXPECT_EQ(react({.mid = Sighting{kNearby / 3, 0.8F, 9}}).speed_limit, 0.8F);
  EXPECT_TRUE(does_nothing(react({.mid = Sighting{1, 0.8F, 11}})));
  EXPECT_TRUE(does_nothing(react({.mid = Sighting{0.5F, 1.4F, 0}})));
}

TEST(Algorithm2, SideRaysNarrowTheGroupForSomeoneOncomingAndNear) {
  const Sighting seen{2.9F, kOwnSpeed, 171};
  EXPECT_EQ(react({.left = seen, .right = seen}).formation, kFile);
  EXPECT_EQ(react({.right = seen}).formation, kLeft);
  EXPECT_EQ(react({.left = seen}).formation, kRight);
  for (const Sighting& other : {Sighting{3.1F, kOwnSpeed, 180}, Sighting{2, kOwnSpeed, 169}}) {
    for (const AgentRays& rays : on_side_rays(other)) EXPECT_TRUE(does_nothing(react(rays)));
  }
}

TEST(Algorithm2, SideRaysSlowForSomeoneSlower) {
  for (const AgentRays& rays : on_side_rays({kNearby / 3, 0.8F, 14})) {
    EXPECT_EQ(react(rays).speed_limit, 0.8F);
    EXPECT_EQ(react(rays).formation, kLine);
  }
  for (const AgentRays& rays : on_side_rays({1, 0.8F, 16})) EXPECT_TRUE(does_nothing(react(rays)));
}

TEST(Algorithm2, SideRaysSlowForSomeoneWithinAThirdOfTheDistance) {
  for (const AgentRays& rays : on_side_rays({0.9F, kOwnSpeed, 14})) {
    EXPECT_LT(react(rays).speed_limit.value_or(kOwnSpeed), kOwnSpeed);
  }
  for (const AgentRays& rays : on_side_rays({1.1F, kOwnSpeed, 0})) {
    EXPECT_TRUE(does_nothing(react(rays)));
  }
}

TEST(Algorithm2, TheSlowestOfSeveralSetsTheSpeed) {
  EXPECT_EQ(react({Sighting{1, 0.9F}, Sighting{1, 0.5F}, Sighting{1, 0.7F}}).speed_limit, 0.5F);
}

TEST(Hysteresis, AChangeMustBeCalledForWithoutABreak) {
  Stance stance;
  const auto call_for = [&](Formation wanted, int steps) {
    for (int step = 0; step < steps; ++step) stance = settle(stance, wanted, 0.25F, {0.5F, 1.5F});
    return stance.formation;
  };
  EXPECT_EQ(call_for(kFile, 2), kLine);
  EXPECT_EQ(call_for(kLine, 1), kLine);
  EXPECT_EQ(call_for(kLeft, 2), kLine);
  EXPECT_EQ(call_for(kFile, 1), kFile);
  EXPECT_EQ(call_for(kLine, 6), kFile);
  EXPECT_EQ(call_for(kFile, 1), kFile);
  EXPECT_EQ(call_for(kLeft, 6), kFile);
  EXPECT_EQ(call_for(kLeft, 1), kLeft);
  EXPECT_EQ(call_for(kRight, 3), kFile);
  EXPECT_EQ(call_for(kRight, 4), kRight);
}

TEST(FormationAngles, AgreeWithTheLibrary) {
  for (int degrees = -180; degrees <= 180; degrees += 5) {
    const Vec3 way = turned({1, 0, 0}, degrees);
    EXPECT_NEAR(way.x, std::cos(degrees * std::numbers::pi / 180), 1e-5);
    EXPECT_NEAR(way.z, std::sin(degrees * std::numbers::pi / 180), 1e-5);
    EXPECT_NEAR(degrees_between({1, 0, 0}, way), std::abs(degrees), 0.01);
  }
}

}  // namespace
}  // namespace modules::formations
