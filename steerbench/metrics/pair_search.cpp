#include "steerbench/metrics/pair_search.hpp"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <bit>

#include "steerbench/metrics/vector.hpp"

namespace steerbench {
namespace {

/// A strip's height, in typical radii. Agents then lie in fewer than two strips on average.
constexpr double kStripRadii = 6;

/// An integer that sorts as the float does.
std::uint32_t sortable(float value) {
  const auto bits = std::bit_cast<std::uint32_t>(value);
  return (bits >> 31U) != 0 ? ~bits : bits | 0x80000000U;
}

void sort_keys(std::vector<std::uint64_t>& keys) {
  if (keys.size() < 64) return std::sort(keys.begin(), keys.end());
  thread_local const hwy::Sorter sorter;
  sorter(keys.data(), keys.size(), hwy::SortAscending());
}

}  // namespace

void PairSearch::find(const steerdb::Frame& frame, float typical_radius, float margin,
                      std::vector<AgentPair>& pairs) {
  pairs.clear();
  sort_by_left(frame, kStripRadii * (double{typical_radius} + margin), margin);
  bucket_count_ = std::bit_ceil(frame.ids.size() / 4);
  strips_.fill(bucket_count_, [&](auto put) {
    for (const Sphere& sphere : spheres_) {
      // One that is taller than all the buckets together goes in each just once.
      const std::int64_t last = std::min<std::int64_t>(
          sphere.last_strip, sphere.first_strip + static_cast<std::int64_t>(bucket_count_) - 1);
      for (std::int32_t strip = sphere.first_strip; strip <= last; ++strip) {
        put(bucket_of(strip), sphere);
      }
    }
  });
  for (std::size_t bucket = 0; bucket < bucket_count_; ++bucket) sweep(bucket, pairs);
}

void PairSearch::sort_by_left(const steerdb::Frame& frame, double strip_height, float margin) {
  const std::size_t count = frame.ids.size();
  keys_.resize(count);
  for (std::size_t row = 0; row < count; ++row) {
    const float left = frame.positions[row].x - (frame.radii[row] + margin);
    keys_[row] = std::uint64_t{sortable(left)} << 32U | row;
  }
  sort_keys(keys_);

  const auto strip_at = [scale = 1 / strip_height](double z) {
    constexpr double kMiddle = 1e9;  // Makes the number positive, so that truncation rounds down.
    return static_cast<std::int32_t>(std::clamp(z * scale + kMiddle, 0.0, 2 * kMiddle));
  };
  spheres_.resize(count);
  for (std::size_t at = 0; at < count; ++at) {
    const auto row = static_cast<std::uint32_t>(keys_[at]);
    const steerdb::Point& centre = frame.positions[row];
    const float radius = frame.radii[row] + margin;
    const double z = centre.z;
    spheres_[at] = {
        centre,        radius, centre.x - radius, strip_at(z - radius), strip_at(z + radius),
        frame.ids[row]};
  }
}

void PairSearch::sweep(std::size_t bucket, std::vector<AgentPair>& pairs) {
  const std::span<const Sphere> strip = strips_[bucket];
  for (auto a = strip.begin(); a != strip.end(); ++a) {
    const float right = a->centre.x + a->radius;
    for (auto b = a + 1; b != strip.end() && b->left <= right; ++b) {
      const Vector apart = between(a->centre, b->centre);
      const double reach = double{a->radius} + b->radius;
      // A pair that shares several strips belongs to the first of them.
      if (dot(apart, apart) < reach * reach &&
          bucket_of(std::max(a->first_strip, b->first_strip)) == bucket) {
        pairs.push_back({a->id, b->id});
      }
    }
  }
}

}  // namespace steerbench
