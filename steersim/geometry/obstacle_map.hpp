#pragma once

#include <span>
#include <vector>

#include "db/scene.hpp"
#include "steersim/geometry/rect_tree.hpp"
#include "steersim/geometry/walls.hpp"

namespace steersim {

/// A scene's obstacles and their walls, indexed for queries on the ground. Immutable.
class ObstacleMap {
 public:
  explicit ObstacleMap(std::vector<steerdb::Obstacle> obstacles);

  std::span<const steerdb::Obstacle> obstacles() const { return obstacles_; }
  std::span<const Wall> walls() const { return walls_; }
  /// Items are indices into `obstacles()`.
  const RectTree& obstacle_tree() const { return obstacle_tree_; }
  /// Items are indices into `walls()`.
  const RectTree& wall_tree() const { return wall_tree_; }

  /// The signed distance to the nearest obstacle, or `limit` if that is less.
  float clearance(Vec2 p, float limit) const;
  /// Whether no wall lies between two points.
  bool in_sight(Vec2 p, Vec2 q) const;
  /// Whether a disc can slide from `p` to `q` and stay at least `radius` (> 0) from every wall.
  bool passable(Vec2 p, Vec2 q, float radius) const;

 private:
  std::vector<steerdb::Obstacle> obstacles_;
  std::vector<Wall> walls_;
  RectTree obstacle_tree_;
  RectTree wall_tree_;
};

}  // namespace steersim
