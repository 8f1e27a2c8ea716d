#pragma once

#include <cstdint>
#include <vector>

#include "steersim/geometry/vec2.hpp"

namespace steersim {

/// Discs or spheres, added one at a time. There is a hashed grid for each size class, so that
/// neither their spread nor a mixture of large and small makes a query slow.
class DiscSet {
 public:
  void add(Vec3 centre, float radius);
  void add(Vec2 centre, float radius) { add(raised(centre), radius); }
  /// Touching is not overlapping.
  bool overlaps(Vec3 centre, float radius) const;
  bool overlaps(Vec2 centre, float radius) const { return overlaps(raised(centre), radius); }

 private:
  struct Disc {
    Vec3 centre;
    float radius;
    std::uint32_t next;  ///< In its bucket.
  };
  struct Grid {
    float cell;  ///< At least four times any radius in it.
    float largest = 0;
    float lowest = 0;  ///< With `highest`, bounds the heights of the centres.
    float highest = 0;
    std::vector<Disc> discs;
    std::vector<std::uint32_t> buckets;

    std::int64_t index(float coordinate) const;
    std::size_t bucket(std::int64_t column, std::int64_t row, std::int64_t layer) const;
    void link(std::uint32_t disc);
    bool overlaps(Vec3 centre, float radius) const;
  };

  std::vector<Grid> grids_;
};

}  // namespace steersim
