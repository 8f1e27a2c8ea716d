#include "steersim/geometry/distance.hpp"

namespace steersim {
namespace {

float distance_squared(Vec2 p, Vec2 a, Vec2 b) {
  return length_squared(p - nearest_on_segment(p, a, b));
}

}  // namespace

float segment_distance(Vec2 p, Vec2 q, Vec2 a, Vec2 b) {
  if (crosses(p, q, a, b)) return 0;
  return std::sqrt(std::min({distance_squared(p, a, b), distance_squared(q, a, b),
                             distance_squared(a, p, q), distance_squared(b, p, q)}));
}

float signed_distance(const steerdb::Obstacle& obstacle, Vec2 p) {
  const bool solid = obstacle.shape == steerdb::Obstacle::Shape::kPolygon;
  // Measured from `p`, so that precision does not depend on the distance from the origin.
  Vec2 a = ground(solid ? obstacle.outline.back() : obstacle.outline.front()) - p;
  float nearest = length_squared(a);
  bool inside = false;
  for (const steerdb::GroundPoint vertex : obstacle.outline) {
    const Vec2 b = ground(vertex) - p;
    nearest = std::min(nearest, distance_squared({}, a, b));
    if ((a.z > 0) != (b.z > 0) && (cross(a, b) > 0) == (b.z > 0)) inside = !inside;
    a = b;
  }
  const float away = std::sqrt(nearest);
  return (solid && inside ? -away : away) - obstacle.radius;
}

}  // namespace steersim
