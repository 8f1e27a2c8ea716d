// Distances between points, segments and obstacles, on the ground.
#pragma once

#include "db/scene.hpp"
#include "steersim/geometry/vec2.hpp"

namespace steersim {

inline Vec2 nearest_on_segment(Vec2 p, Vec2 a, Vec2 b) {
  const Vec2 along = b - a;
  const float reach = dot(p - a, along);
  const float full = length_squared(along);
  if (reach <= 0) return a;
  if (reach >= full) return b;
  return a + along * (reach / full);
}

/// Whether `p` and `q` lie strictly on opposite sides of the wall from `a` to `b`, and the line
/// between them meets it. The wall's ends count, so that nothing slips through a joint.
inline bool crosses(Vec2 p, Vec2 q, Vec2 a, Vec2 b) {
  const Vec2 to_a = a - p;
  const Vec2 to_b = b - p;
  const Vec2 sight = q - p;
  const Vec2 along = b - a;
  return cross(along, to_a) * cross(along, to_a - sight) < 0 &&
         cross(sight, to_a) * cross(sight, to_b) <= 0;
}

float segment_distance(Vec2 p, Vec2 q, Vec2 a, Vec2 b);

/// From `p` to the obstacle's boundary; negative inside it.
float signed_distance(const steerdb::Obstacle& obstacle, Vec2 p);

}  // namespace steersim
