#pragma once

#include <cstdint>
#include <vector>

#include "db/frame.hpp"
#include "steerbench/metrics/buckets.hpp"

namespace steerbench {

struct AgentPair {
  std::uint32_t first = 0;  ///< Ids.
  std::uint32_t second = 0;
};

/// Finds the agents that are near each other.
///
/// The ground is cut into strips along x, and each strip is swept from left to right. An agent is
/// put in every strip that it reaches, so a few large ones do not slow the search for the rest.
/// Strips share a fixed number of buckets, so memory does not depend on the area.
class PairSearch {
 public:
  /// The pairs that would overlap if every radius were `margin` larger, each once and in no
  /// particular order. `typical_radius` (> 0) sets the height of the strips.
  void find(const steerdb::Frame& frame, float typical_radius, float margin,
            std::vector<AgentPair>& pairs);

 private:
  struct Sphere {
    steerdb::Point centre;
    float radius;
    float left;  ///< Its least x.
    std::int32_t first_strip;
    std::int32_t last_strip;
    std::uint32_t id;
  };

  void sort_by_left(const steerdb::Frame& frame, double strip_height, float margin);
  void sweep(std::size_t bucket, std::vector<AgentPair>& pairs);
  std::size_t bucket_of(std::int32_t strip) const {
    return static_cast<std::uint32_t>(strip) & (bucket_count_ - 1);
  }

  std::vector<std::uint64_t> keys_;
  std::vector<Sphere> spheres_;
  Buckets<Sphere> strips_;
  std::size_t bucket_count_ = 1;  ///< A power of two.
};

}  // namespace steerbench
