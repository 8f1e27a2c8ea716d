#include "steersim/geometry/prism.hpp"

namespace steersim {
namespace {

/// Negative between the bottom and the top.
float height_outside(const steerdb::Obstacle& obstacle, float y) {
  return std::max(obstacle.bottom - y, y - obstacle.top);
}

template <class Found>
bool any_edge(const steerdb::Obstacle& obstacle, Found&& found) {
  const bool closed = obstacle.shape == steerdb::Obstacle::Shape::kPolygon;
  Vec2 a = ground(closed ? obstacle.outline.back() : obstacle.outline.front());
  return std::ranges::any_of(obstacle.outline, [&](steerdb::GroundPoint vertex) {
    return found(std::exchange(a, ground(vertex)), ground(vertex));
  });
}

}  // namespace

float distance_in_air(const steerdb::Obstacle& obstacle, Vec3 p) {
  const float beside = signed_distance(obstacle, ground(p));
  const float beyond = height_outside(obstacle, p.y);
  return beside > 0 && beyond > 0 ? length(Vec2{beside, beyond}) : std::max(beside, beyond);
}

float clearance_in_air(const ObstacleMap& obstacles, Vec3 p, float limit) {
  obstacles.obstacle_tree().for_each_in(Rect::around(ground(p), limit), [&](std::uint32_t index) {
    limit = std::min(limit, distance_in_air(obstacles.obstacles()[index], p));
  });
  return limit;
}

float room_in_air(const steerdb::Obstacle& obstacle, Vec3 p) {
  return std::max(signed_distance(obstacle, ground(p)), height_outside(obstacle, p.y));
}

bool blocks_flight(const steerdb::Obstacle& obstacle, Vec3 p, Vec3 q, float half_size) {
  const float low = obstacle.bottom - half_size;
  const float high = obstacle.top + half_size;
  if (std::min(p.y, q.y) >= high || std::max(p.y, q.y) <= low) return false;
  // Only the part of the way between those heights matters, and it matters as on the ground.
  const auto within_heights = [&](Vec3 end, Vec3 other) {
    const float outside = std::clamp(end.y, low, high) - end.y;
    return ground(outside == 0 ? end : end + (other - end) * (outside / (other.y - end.y)));
  };
  const Vec2 from = within_heights(p, q);
  const Vec2 to = within_heights(q, p);
  return signed_distance(obstacle, from) < half_size || any_edge(obstacle, [&](Vec2 a, Vec2 b) {
           return crosses(from, to, a, b) ||
                  segment_distance(from, to, a, b) < half_size + obstacle.radius;
         });
}

Vec3 way_out_in_air(const steerdb::Obstacle& obstacle, Vec3 p, float room) {
  const Vec2 here = ground(p);
  const float beside = signed_distance(obstacle, here);
  const float beyond = height_outside(obstacle, p.y);
  if (std::max(beside, beyond) >= room) return p;
  if (beyond > beside) {
    const bool over = p.y - obstacle.top >= obstacle.bottom - p.y;
    return raised(here, over ? obstacle.top + room : obstacle.bottom - room);
  }
  Vec2 nearest = ground(obstacle.outline.front());
  Vec2 across{1, 0};
  any_edge(obstacle, [&](Vec2 a, Vec2 b) {
    const Vec2 point = nearest_on_segment(here, a, b);
    if (a != b && distance(here, point) <= distance(here, nearest)) {
      nearest = point;
      across = normalized(Vec2{a.z - b.z, b.x - a.x});
    }
    return false;
  });
  if (distance(here, nearest) > 1e-4F) across = normalized(here - nearest);
  const Vec2 step = across * (room + obstacle.radius);
  const bool onward = signed_distance(obstacle, nearest + step) >=
                      signed_distance(obstacle, nearest - step) - 1e-4F;
  return raised(onward ? nearest + step : nearest - step, p.y);
}

}  // namespace steersim
