#include "steersim/geometry/obstacle_map.hpp"

#include <utility>

namespace steersim {

ObstacleMap::ObstacleMap(std::vector<steerdb::Obstacle> obstacles)
    : obstacles_(std::move(obstacles)), walls_(walls_of(obstacles_)) {
  std::vector<Rect> rects;
  rects.reserve(walls_.size());
  for (const auto& obstacle : obstacles_) rects.push_back(ground(steerdb::bounding_box(obstacle)));
  obstacle_tree_ = RectTree(rects);
  rects.clear();
  for (const Wall& wall : walls_) rects.push_back(bounds(wall));
  wall_tree_ = RectTree(rects);
}

float ObstacleMap::clearance(Vec2 p, float limit) const {
  float nearest = limit;
  obstacle_tree_.any_of(
      [&](const Rect& rect) { return rect.overlaps(Rect::around(p, std::max(nearest, 0.0F))); },
      [&](std::uint32_t index) {
        nearest = std::min(nearest, signed_distance(obstacles_[index], p));
        return false;
      });
  return nearest;
}

bool ObstacleMap::in_sight(Vec2 p, Vec2 q) const {
  return !wall_tree_.any_along(
      p, q, 0, [&](std::uint32_t index) { return blocks_sight(walls_[index], p, q); });
}

bool ObstacleMap::passable(Vec2 p, Vec2 q, float radius) const {
  return !wall_tree_.any_along(p, q, radius, [&](std::uint32_t index) {
    const Wall& wall = walls_[index];
    return segment_distance(p, q, ground(wall.a), ground(wall.b)) < radius + wall.radius;
  });
}

}  // namespace steersim
