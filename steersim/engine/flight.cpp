#include "steersim/engine/flight.hpp"

#include "steersim/neighbours/crowd_index.hpp"

namespace steersim {

bool in_sight_in_air(const ObstacleMap& obstacles, Vec3 p, Vec3 q) {
  return !obstacles.wall_tree().any_along(ground(p), ground(q), 0, [&](std::uint32_t index) {
    return blocks_sight(obstacles.walls()[index], p, q);
  });
}

/// Follows the route of a walker, and climbs evenly along it.
Vec3 flight_course(const Router& router, Route& route, const Agent& agent) {
  const Vec2 here = ground(agent.position);
  const Guidance guidance =
      router.guide(route, here, {Rect::around(ground(agent.goal), 0), agent.radius});
  return raised(normalized(guidance.toward - here) * guidance.remaining,
                agent.goal.y - agent.position.y);
}

}  // namespace steersim
