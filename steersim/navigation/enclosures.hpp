#pragma once

#include <vector>

#include "steersim/navigation/free_space.hpp"

namespace steersim::navigation {

/// The outlines of the separate parts of free space, a few millimetres inside their true edges.
/// Only a destination that is walled off needs them.
class Enclosures {
 public:
  explicit Enclosures(const FreeSpace& space);

  /// The point nearest to `area` on the edge of the part that holds `start`.
  Point nearest_reachable(Point start, const Rect& area) const;

 private:
  struct Ring {
    std::vector<Point> points;
    double area;  ///< Negative for a hole in free space.
    Rect bounds;

    bool surrounds(Point p) const;
  };

  FreeSpace inner_;  ///< Lies wholly within the outlines.
  std::vector<Ring> rings_;
};

}  // namespace steersim::navigation
