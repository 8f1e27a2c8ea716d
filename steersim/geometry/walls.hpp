// The faces of obstacles.
#pragma once

#include <steersim/abi.h>

#include <span>
#include <vector>

#include "db/scene.hpp"
#include "steersim/geometry/distance.hpp"

namespace steersim {

using Wall = steersim_wall;

/// Every face of every obstacle, in order. An obstacle with no clear inside (a line, or a polygon
/// that is flat or crosses itself) gets a wall on both sides of each edge.
std::vector<Wall> walls_of(std::span<const steerdb::Obstacle> obstacles);

inline Rect bounds(const Wall& wall) {
  return Rect::spanning(ground(wall.a), ground(wall.b)).grown(wall.radius);
}

/// Negative inside a round wall.
inline float distance(const Wall& wall, Vec2 p) {
  return distance(p, nearest_on_segment(p, ground(wall.a), ground(wall.b))) - wall.radius;
}

inline bool blocks_sight(const Wall& wall, Vec2 p, Vec2 q) {
  const Vec2 a = ground(wall.a);
  if (wall.radius == 0) return crosses(p, q, a, ground(wall.b));
  return length_squared(nearest_on_segment({}, p - a, q - a)) < wall.radius * wall.radius;
}

}  // namespace steersim
