#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace steerbench {

/// A stable counting sort that keeps its memory from one use to the next.
template <class T>
class Buckets {
 public:
  /// `deal(put)` must call `put(bucket, item)` for every item, alike on each of its two calls.
  template <class Deal>
  void fill(std::size_t count, Deal&& deal) {
    starts_.assign(count + 2, 0);
    deal([&](std::size_t bucket, const T&) { ++starts_[bucket + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    deal([&](std::size_t bucket, const T& item) { items_[starts_[bucket + 1]++] = item; });
  }

  std::span<T> operator[](std::size_t bucket) {
    return {items_.data() + starts_[bucket], items_.data() + starts_[bucket + 1]};
  }
  std::span<const T> all() const { return items_; }

 private:
  std::vector<std::size_t> starts_;
  std::vector<T> items_;
};

}  // namespace steerbench
