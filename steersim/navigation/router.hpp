#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "steersim/geometry/obstacle_map.hpp"
#include "steersim/navigation/bends.hpp"

namespace steersim {

namespace navigation {
class Planner;
}  // namespace navigation

/// A point (`area.min == area.max`) or a region, and who is going there.
struct Destination {
  Rect area;
  float radius = 0;  ///< Of the agent.
};

/// One agent's progress along its route. A new one, or a changed destination, plans afresh.
class Route {
  friend class Router;

  navigation::Bends bends_;  ///< Empty while the way to the destination is straight.
  Destination planned_{{}, -1};
  // The way ahead was last checked from `anchor_`, along `heading_`. That holds while the agent is
  // within `leash_` of that line.
  Vec2 anchor_;
  Vec2 heading_;
  float leash_ = -1;
  float drift_ = 0;        ///< How far it has been pushed aside since planning.
  bool fenced_ = false;    ///< Whether the route keeps within the bounds.
  bool escaping_ = false;  ///< Whether it is on its way out of an obstacle.
};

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

 private:
  struct View;

  Guidance review(Route& route, Vec2 position, const Destination& destination) const;
  bool mend(Route& route, Vec2 position, const View& view) const;
  Guidance plan(Route& route, Vec2 position, const Destination& destination) const;
  View look(Vec2 from, Vec2 to, float radius, float most_room) const;
  View look_ahead(const Route& route, Vec2 position) const;
  static void tether(Route& route, Vec2 position, const View& view);
  bool within_bounds(Vec2 from, const Rect& area) const;

  const ObstacleMap& obstacles_;
  Rect bounds_;
  std::unique_ptr<navigation::Planner> planner_;
};

}  // namespace steersim
