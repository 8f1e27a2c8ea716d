#pragma once

#include <span>
#include <vector>

#include "db/frame.hpp"
#include "steerbench/metrics/overlap.hpp"

namespace steerbench {

/// Finds the rigid bodies that agents overlap, by their true shapes and in three dimensions.
class BodyOverlaps {
 public:
  explicit BodyOverlaps(const steerdb::Scene& scene) : dimensions_(scene.dimensions) {}

  /// In ascending order of id, each before the first frame that holds it.
  void add_shapes(std::span<const steerdb::BodyEntry> bodies);
  /// Appends the overlaps, in no particular order. Throws InputError for a body that has no shape
  /// or an impossible pose.
  void find(const steerdb::Frame& frame, std::vector<Overlap>& found) const;

 private:
  struct Shape {
    std::uint32_t id = 0;
    float radius = 0;
    std::vector<steerdb::BodyPart> parts;
  };

  int dimensions_;
  std::vector<Shape> shapes_;
};

}  // namespace steerbench
