#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "steersim/geometry/vec2.hpp"

namespace steersim {

/// A fixed hierarchy of bounding rectangles. Its memory depends on their number, not their spread.
class RectTree {
 public:
  RectTree() = default;
  explicit RectTree(std::span<const Rect> rects);

  /// Calls `found(index)` for each rectangle that `wanted(rect)` accepts, until one call returns
  /// true, and says whether one did. `wanted` must accept whatever encloses a rectangle it accepts.
  template <class Wanted, class Found>
  bool any_of(Wanted&& wanted, Found&& found) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      if (!wanted(node.bounds)) {
        at = node.after;
        continue;
      }
      if (node.item != kBranch && found(node.item)) return true;
      ++at;
    }
    return false;
  }

  template <class Visit>
  void for_each_in(const Rect& area, Visit&& visit) const {
    any_of([&](const Rect& rect) { return rect.overlaps(area); },
           [&](std::uint32_t item) {
             visit(item);
             return false;
           });
  }

  /// As `any_of`, over the rectangles that may come within `reach` of the segment from `p` to `q`.
  template <class Found>
  bool any_along(Vec2 p, Vec2 q, float reach, Found&& found) const {
    const float padded = reach + 1e-3F;  // Rounding must not lose a rectangle that only touches.
    const Rect area = Rect::spanning(p, q).grown(padded);
    const Vec2 along = q - p;
    const Vec2 spread{std::abs(along.z), std::abs(along.x)};
    return any_of(
        [&](const Rect& rect) {
          return rect.overlaps(area) && std::abs(cross(along, rect.centre() - p)) <=
                                            dot(spread, rect.grown(padded).size()) * 0.5F;
        },
        found);
  }

  /// Visits the rectangles that `wanted(rect, distance)` accepts, roughly nearest to `p` first, so
  /// that `wanted` can grow stricter on the way.
  template <class Wanted, class Visit>
  void for_each_outward(Vec2 p, Wanted&& wanted, Visit&& visit) const {
    if (nodes_.empty()) return;
    const auto away = [&](std::uint32_t at) { return distance(nodes_[at].bounds.nearest(p), p); };
    // Each sweep takes the nodes within `ring`, and leaves the others for a wider one.
    std::vector<std::pair<std::uint32_t, float>> waiting{{0, away(0)}};
    waiting.reserve(128);
    for (float ring = 0.5F; !waiting.empty(); ring *= 1.5F) {
      std::size_t kept = 0;
      for (std::size_t i = 0; i < waiting.size(); ++i) {
        const auto [at, apart] = waiting[i];
        if (apart > ring) {
          waiting[kept++] = waiting[i];
        } else if (!wanted(nodes_[at].bounds, apart)) {
          continue;
        } else if (nodes_[at].item != kBranch) {
          visit(nodes_[at].item);
        } else {
          waiting.emplace_back(at + 1, away(at + 1));
          waiting.emplace_back(nodes_[at + 1].after, away(nodes_[at + 1].after));
        }
      }
      waiting.resize(kept);
    }
  }

 private:
  static constexpr std::uint32_t kBranch = UINT32_MAX;
  /// Nodes are in depth-first order; `after` is the first one outside this node's subtree.
  struct Node {
    Rect bounds;
    std::uint32_t item;
    std::uint32_t after;
  };

  void build(std::span<const Rect> rects, std::span<std::uint32_t> items);

  std::vector<Node> nodes_;
};

}  // namespace steersim
