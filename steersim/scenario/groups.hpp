// People who walk together. docs/formations.md describes their elements.
#pragma once

#include <cstdint>
#include <vector>

namespace steersim {

class ObstacleMap;
class XmlElement;
struct Draft;

/// One element's groups. Their members are planned as ordinary agents, with consecutive ids and
/// each group's leader first, and `gather_groups` then brings them together.
struct GroupPlan {
  std::size_t first_plan = 0;  ///< Among the draft's agents.
  std::vector<std::uint32_t> sizes;
  std::vector<std::uint32_t> placed_ranks;  ///< Of the followers whose position is given.
  bool faces_goal = false;
};

void read_agent_group(const XmlElement& element, Draft& draft);
void read_group_region(const XmlElement& element, Draft& draft);

/// After `draw_goals`: gives the followers their leader's goals and heading, and places beside it.
void gather_groups(Draft& draft, const ObstacleMap& obstacles);

}  // namespace steersim
