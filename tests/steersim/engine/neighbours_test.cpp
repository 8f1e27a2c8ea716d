#include <gtest/gtest.h>

#include <set>

#include "steersim/neighbours/batch_search.hpp"
#include "tests/support/simulation/simulation.hpp"
#include "tests/support/simulation/snapshot.hpp"

namespace steersim {
namespace {

using steertest::Snapshot;
using steertest::uniform;

/// The oracle: every pair against every wall.
std::vector<float> visible_distances(const Snapshot& state, const ObstacleMap& map,
                                     const Agent& self, float range) {
  std::vector<float> distances;
  for (const Agent& other : state.agents) {
    const float apart = distance(self.position, other.position);
    if (other.id == self.id || other.id == STEERSIM_NONE || apart >= range) continue;
    const auto hides = [&](const Wall& wall) {
      return state.dimensions == 3
                 ? blocks_sight(wall, self.position, other.position)
                 : blocks_sight(wall, ground(self.position), ground(other.position));
    };
    if (std::ranges::none_of(map.walls(), hides)) distances.push_back(apart);
  }
  std::ranges::sort(distances);
  return distances;
}

void check_lane(const Snapshot& state, const CrowdIndex& index, const Neighbours& found,
                std::uint32_t slot, float range, std::uint32_t most) {
  const std::uint32_t lane = slot % kBatch;
  const Agent& self = state.agents[index.columns().seat[slot]];
  const std::vector<float> expected = visible_distances(state, index.obstacles(), self, range);
  const auto surely = std::ranges::count_if(expected, [&](float d) { return d < range * 0.9998F; });
  ASSERT_GE(found.count[lane], std::min<std::size_t>(surely, most));
  ASSERT_LE(found.count[lane], std::min<std::size_t>(expected.size(), most));

  const std::vector<std::uint32_t> singly = index.neighbours(self.seat, range, most);
  ASSERT_EQ(singly.size(), std::min<std::size_t>(expected.size(), most));
  std::set<std::uint32_t> seen{self.id};
  for (std::uint32_t j = 0; j < found.rows; ++j) {
    const NeighbourRow& row = found.row[j];
    const Agent& other = state.agents[index.columns().seat[row.slot[lane]]];
    ASSERT_EQ((Vec3{row.x[lane], row.y[lane], row.z[lane]}), other.position);
    ASSERT_EQ((Vec3{row.vx[lane], row.vy[lane], row.vz[lane]}), other.velocity);
    ASSERT_EQ(row.radius[lane], other.radius);
    ASSERT_EQ(row.mass[lane], other.mass);
    if (j >= found.count[lane]) {
      ASSERT_EQ(other.id, self.id);
      continue;
    }
    ASSERT_TRUE(seen.insert(other.id).second);
    ASSERT_NEAR(distance(self.position, other.position), expected[j], expected[j] * 2e-4F);
    ASSERT_EQ(distance(self.position, state.agents[singly[j]].position), expected[j]);
  }
}

/// Checks every `stride`th batch, on every vector target.
void check_search(const Snapshot& state, const CrowdIndex& index, float range, std::uint32_t most,
                  std::uint32_t stride = 1) {
  steertest::for_each_vector_target([&] {
    const std::uint32_t count = index.columns().count;
    for (std::uint32_t first = 0; first < count; first += kBatch * stride) {
      float ranges[kBatch];
      for (std::uint32_t i = 0; i < kBatch; ++i) ranges[i] = range * (i % 3 == 0 ? 0.5F : 1);
      Neighbours found;
      find_batch_neighbours(index, first, ranges, most, found);
      for (std::uint32_t slot = first; slot < std::min(first + kBatch, count); ++slot) {
        ASSERT_NO_FATAL_FAILURE(check_lane(state, index, found, slot, ranges[slot - first], most));
      }
    }
  });
}

void check_search(const Snapshot& state, float range, std::uint32_t most,
                  std::uint32_t stride = 1) {
  const ObstacleMap map(state.obstacles);
  Workers workers(1);
  CrowdIndex index(map, state.dimensions);
  index.update(state.agents, workers);
  check_search(state, index, range, most, stride);
}

TEST(NeighbourSearch, AgreesWithTestingEveryPair) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 36; ++trial) {
    SCOPED_TRACE(trial);
    Snapshot state{.dimensions = trial % 3 == 0 ? 3 : 2};
    state.scatter(random, 1 + static_cast<int>(random() % 120), uniform(random, 3, 50));
    if (trial % 4 == 1) {
      for (Agent& agent : state.agents) agent.radius = 0.4F;
    }
    check_search(state, uniform(random, 1, 12), 1 + random() % kMaxNeighbours);
  }
}

TEST(NeighbourSearch, NobodyIsSeenThroughAWall) {
  using Shape = steerdb::Obstacle::Shape;
  std::mt19937 random(2);
  for (int trial = 0; trial < 12; ++trial) {
    SCOPED_TRACE(trial);
    Snapshot state{.dimensions = trial % 3 == 0 ? 3 : 2};
    state.scatter(random, 70, 14);
    const float at = uniform(random, -3, 3);
    state.obstacles = {steerdb::box_obstacle({{at, -2, -5}, {at + 0.1F, 4, 2}}),
                       {.shape = Shape::kPolyline, .outline = {{-6, at}, {0, 3}, {6, at}}},
                       {.shape = Shape::kCircle, .outline = {{4, -4}}, .radius = 1}};
    const ObstacleMap map(state.obstacles);
    for (Agent& agent : state.agents) {
      if (map.clearance(ground(agent.position), 1) < 0) agent.id = STEERSIM_NONE;
    }
    check_search(state, 6, 10);
  }
}

TEST(NeighbourSearch, StaysRightAsAgentsMoveLeaveAndEnter) {
  std::mt19937 random(3);
  Snapshot state;
  state.scatter(random, 90, 20);
  const ObstacleMap map({});
  Workers workers(1);
  CrowdIndex index(map, 2);
  for (std::uint32_t step = 0; step < 16; ++step) {
    for (Agent& agent : state.agents) {
      agent.position += agent.velocity * 0.4F;
      if (step == 9) agent.position.x = -agent.position.x;
      if (random() % 12 == 0) agent.id = agent.id == STEERSIM_NONE ? agent.seat : STEERSIM_NONE;
    }
    if (step % 4 == 3) state.scatter(random, 5, 20);
    index.update(state.agents, workers);
    const auto absent = std::ranges::count(state.agents, STEERSIM_NONE, &Agent::id);
    ASSERT_EQ(index.columns().count, state.agents.size() - absent);
    check_search(state, index, 5, 10);
  }
}

TEST(NeighbourSearch, CopesWithThousandsOnOneSpot) {
  std::mt19937 random(4);
  Snapshot heap;
  for (int i = 0; i < 2500; ++i) heap.add({7, 0, 7});
  check_search(heap, 5, 10, 150);

  Snapshot column;  // One x, so that no window can narrow the candidates.
  for (int i = 0; i < 4500; ++i) column.add({7, 0, uniform(random, 0, 4)});
  check_search(column, 5, 10, 280);
}

std::vector<std::uint32_t> all_slots_found(const CrowdIndex& index) {
  std::vector<std::uint32_t> slots;
  const std::vector<float> ranges(kBatch, 7);
  for (std::uint32_t first = 0; first < index.columns().count; first += kBatch) {
    Neighbours found;
    find_batch_neighbours(index, first, ranges.data(), 10, found);
    for (const NeighbourRow& row : std::span(found.row, found.rows)) {
      slots.insert(slots.end(), row.slot, row.slot + kBatch);
    }
  }
  return slots;
}

TEST(NeighbourSearch, TiesDoNotDependOnEarlierStepsOrThreads) {
  std::mt19937 random(5);
  Snapshot lattice;
  for (int row = 0; row < 70; ++row) {
    for (int i = 0; i < 70; ++i) lattice.add({static_cast<float>(i), 0, static_cast<float>(row)});
  }
  const ObstacleMap map({});
  Workers one(1);
  CrowdIndex fresh(map, 2);
  fresh.update(lattice.agents, one);
  const std::vector<std::uint32_t> expected = all_slots_found(fresh);

  Workers three(3);
  steertest::for_each_vector_target([&] {
    for (const float scale : {0.3F, 3.0F}) {
      Snapshot earlier = lattice;
      for (Agent& agent : earlier.agents) agent.position *= scale * uniform(random, 0.9F, 1.1F);
      CrowdIndex used(map, 2);
      used.update(earlier.agents, three);
      all_slots_found(used);
      used.update(lattice.agents, three);
      EXPECT_TRUE(all_slots_found(used) == expected);
    }
  });
}

TEST(NeighbourSearch, CostsNoMemoryByArea) {
  Snapshot state;
  for (const float far : {-9e4F, 0.0F, 9e4F}) {
    state.add({far, 0, far});
    state.add({far + 1, 0, far + 1});
  }
  check_search(state, 5, 10);
  StripOrder order;
  Workers workers(1);
  order.update(state.agents, workers);
  EXPECT_EQ(order.strips().size(), 3U);
}

}  // namespace
}  // namespace steersim
