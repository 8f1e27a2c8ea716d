#include "steerbench/metrics/group_figures.hpp"

#include <gmock/gmock.h>

#include <functional>
#include <map>

namespace steerbench {
namespace {

using Places = std::vector<steerdb::Point>;

/// Agents of radius 0.25 in these groups, at `places(time)` for 10 s.
std::map<std::string, double> figures_of_groups(const std::vector<std::int32_t>& groups,
                                                const std::function<Places(float)>& places,
                                                const steerdb::Scene& scene = {}, int fps = 10) {
  std::vector<steerdb::AgentRecord> agents;
  for (std::uint32_t id = 0; id < groups.size(); ++id) {
    agents.push_back({.entry = {.id = id, .group = groups[id]}});
  }
  const auto source = group_figures(agents, scene);
  for (int index = 0; index <= 10 * fps; ++index) {
    steerdb::Frame frame{.time = 1.0 * index / fps, .dt = index == 0 ? 0 : 1.0 / fps};
    frame.positions = places(static_cast<float>(frame.time));
    frame.radii.assign(frame.positions.size(), 0.25F);
    for (std::uint32_t id = 0; id < frame.positions.size(); ++id) frame.ids.push_back(id);
    source->add(frame);
  }
  std::map<std::string, double> values;
  for (const Figure& figure : source->figures()) values[figure.name] = figure.value;
  return values;
}

/// A pair stands at z = -1 and 1, and a third agent moves.
double splits_of_pair(const std::function<steerdb::Point(float)>& third, std::int32_t group = -1,
                      const steerdb::Scene& scene = {}) {
  const auto places = [&](float t) { return Places{{0, 0, -1}, {0, 0, 1}, third(t)}; };
  return figures_of_groups({0, 0, group}, places, scene).at("group_splits");
}

TEST(GroupFigures, AreAbsentWithoutGroups) {
  EXPECT_THAT(figures_of_groups({-1, -1, 4}, [](float) { return Places(3); }), testing::IsEmpty());
}

TEST(GroupFigures, SpreadIsTheMeanDistanceFromTheCentreOverGroupsAndTime) {
  // A line of three has 2/3 m for 10 s, and a pair has 2 m until it leaves after 5 s.
  const auto figures = figures_of_groups({0, 0, 0, 7, 7}, [](float t) {
    Places places{{t, 0, 0}, {t, 0, 1}, {t, 0, -1}, {0, 0, 10}, {4, 0, 10}};
    places.resize(t <= 5 ? 5 : 3);
    return places;
  });
  EXPECT_EQ(figures.at("groups"), 2);
  EXPECT_NEAR(figures.at("group_spread"), (2.0 / 3 * 10 + 2 * 5) / 15, 1e-6);
  EXPECT_NEAR(figures.at("group_together"), 10.0 / 15, 1e-6);
}

TEST(GroupFigures, TogetherNeedsAChainOfGapsOfAMetreAtMost) {
  // The last gap is 0.25 t, and the leader is at the far end of the chain.
  const auto figures = figures_of_groups({0, 0, 0}, [](float t) {
    return Places{{-1.4F, 0, 0}, {0.5F + t / 4, 0, 0}, {0, 0, 0}};
  });
  EXPECT_NEAR(figures.at("group_together"), 0.4, 1e-6);
}

TEST(GroupFigures, CountOnlyStrangersWhoGoBetweenMembers) {
  const auto through = [](float t) { return steerdb::Point{t - 5, 0, 0.3F}; };
  EXPECT_EQ(splits_of_pair(through), 1);
  EXPECT_EQ(splits_of_pair(through, 1), 1);
  EXPECT_EQ(splits_of_pair(through, 0), 0);
  EXPECT_EQ(splits_of_pair([](float t) { return steerdb::Point{t - 5, 0, 1.6F}; }), 0);
  EXPECT_EQ(splits_of_pair([](float t) {
              return steerdb::Point{0.1F + std::abs(t - 5), 0, 0};
            }),
            0);
}

TEST(GroupFigures, DitheringIsOnePassAndComingBackIsAnother) {
  EXPECT_EQ(splits_of_pair([](float t) {
              return steerdb::Point{0.1F * std::sin(9 * t), 0, 0};
            }),
            1);
  EXPECT_EQ(splits_of_pair([](float t) { return steerdb::Point{std::abs(t - 5) - 2, 0, 0}; }), 2);
}

TEST(GroupFigures, AGroupThatPartsRoundAStrangerIsSplitOnceAtAnyFrameRate) {
  for (const int fps : {1, 10, 60}) {
    const auto places = [](float t) {
      const float x = 1.3F * t - 6;
      return Places{{x + 0.8F, 0, 0.6F}, {x, 0, -0.6F}, {x, 0, 0.6F}, {0, 0, 0}};
    };
    EXPECT_EQ(figures_of_groups({0, 0, 0, -1}, places, {}, fps).at("group_splits"), 1) << fps;
  }
}

TEST(GroupFigures, AWallPartsMembers) {
  steerdb::Scene scene;
  scene.obstacles.push_back(steerdb::box_obstacle({{-1, 0, -0.1F}, {1, 2, 0.1F}}));
  const auto close = [](float) { return Places{{0, 0, -0.5F}, {0, 0, 0.5F}}; };
  EXPECT_EQ(figures_of_groups({0, 0}, close).at("group_together"), 1);
  EXPECT_EQ(figures_of_groups({0, 0}, close, scene).at("group_together"), 0);
  EXPECT_EQ(splits_of_pair([](float t) { return steerdb::Point{t - 5, 0, 0.4F}; }, -1, scene), 0);
}

}  // namespace
}  // namespace steerbench
