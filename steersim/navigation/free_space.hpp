// Where the centre of an agent may be.
#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "steersim/geometry/obstacle_map.hpp"
#include "steersim/navigation/plane.hpp"

namespace steersim::navigation {

/// A stretch of the circle round a corner, leftward from `first` to `last` (unit vectors).
struct Arc {
  Point centre;
  double radius = 0;
  Point first;
  Point last;
  double start = 0;  ///< The bearing of `first`.
  double span = 0;   ///< Radians.

  bool closed() const { return span == kFullTurn; }
  /// Radians from `first` to a unit vector, if the arc reaches it.
  std::optional<double> angle_of(Point outward) const;
};

/// The ground less every wall widened by the agent's radius, and less a further margin round each
/// corner. A margin takes under half of any gap, so it closes none. Corner `i` is the start of wall
/// `i`. All is worked out locally and on demand; safe to use from many threads.
class FreeSpace {
 public:
  FreeSpace(const ObstacleMap& obstacles, float radius, float margin, std::optional<Rect> fence);

  const ObstacleMap& obstacles() const { return obstacles_; }
  const std::optional<Rect>& fence() const { return fence_; }
  double radius() const { return radius_; }
  /// No wall matters from further away.
  float reach() const { return static_cast<float>(radius_ + margin_) + 1e-3F; }

  double margin_at(std::uint32_t corner) const;
  bool contains(Point p) const;
  /// Whether the way between two points is free, given that one of them is.
  bool passable(Point p, Point q) const;
  /// The free stretches of a segment.
  std::vector<Segment> free_parts(const Segment& segment) const;
  /// The free stretches of the circle round a corner. Of corners that coincide, the first has them.
  std::vector<Arc> free_arcs(std::uint32_t corner) const;
  /// Prefers a point that is not behind a wall. Empty if the fence holds no free point.
  std::optional<Point> nearest_free(Point p) const;

 private:
  /// The points within `radius` of `core`.
  struct Capsule {
    Segment core;
    double radius;
  };

  Capsule capsule(std::uint32_t wall) const;
  Capsule disc(std::uint32_t corner) const;
  double find_margin(std::uint32_t corner) const;
  bool repeats_a_corner(std::uint32_t corner) const;
  bool fenced_out(Point p) const;
  bool in_solid(Point p) const;
  bool clear_of_walls(Point p) const;
  std::vector<Arc> arcs_outside(const Capsule& circle, std::span<const Capsule> others) const;
  std::optional<Point> nearest_on_edge(Point p, double limit, bool in_sight) const;

  const ObstacleMap& obstacles_;
  double radius_;
  double margin_;
  std::optional<Rect> fence_;
  mutable std::vector<std::atomic<float>> margins_;  ///< One more than each margin; 0 until known.
};

}  // namespace steersim::navigation
