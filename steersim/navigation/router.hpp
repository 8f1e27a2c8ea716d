#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "steersim/geometry/obstacle_map.hpp"

namespace steersim {

/// A point (`area.min == area.max`) or a region, and who is going there.
struct Destination {
  Rect area;
  float radius = 0;  ///< Of the agent.
};

/// Where to walk now.
struct Guidance {
  Vec2 toward;          ///< Head straight for this point.
  float remaining = 0;  ///< Metres along the route to its end.
};

/// One agent's progress along its route. A new one, or a changed destination, plans afresh.
struct Route {};

/// Plans any-angle routes that leave room for an agent's radius. Safe to call from many threads;
/// an answer never depends on which calls came before it, other than through `route`.
class Router {
 public:
  /// Routes stay within `bounds` where they can. `obstacles` must outlive the router.
  Router(const ObstacleMap& obstacles, const Rect& bounds);
  ~Router();

  /// Called for each agent in each step. Finds a new route if the agent was pushed off its old one.
  /// Where the destination cannot be reached, leads to the nearest point that can.
  Guidance guide(Route& route, Vec2 position, const Destination& destination) const;

  /// The corners of the shortest route, both ends included. It ends as near to the destination as
  /// the agent can get.
  std::vector<Vec2> shortest_route(Vec2 from, const Destination& destination) const;
};

}  // namespace steersim
