// The first attempt of a search. Among scattered obstacles a corner is in view of hundreds of
// others, but the shortest path is nearly straight, and needs only those beside the straight line.
#include "steersim/navigation/search.hpp"

namespace steersim::navigation {
namespace {

/// With fewer walls than this about the way, the links that all searches share are cheap.
constexpr std::size_t kManyWalls = 400;
/// A corridor tries every pair of its corners, so it must have few.
constexpr std::size_t kMostCorners = 320;
constexpr double kFirstHalfWidth = 1.5;  ///< Metres.

bool has_many_walls(const ObstacleMap& obstacles, const Segment& way) {
  const Rect area = Rect::around(rounded(way.at(0.5)), static_cast<float>(distance(way.a, way.b)));
  std::size_t count = 0;
  return obstacles.wall_tree().any_of([&](const Rect& rect) { return rect.overlaps(area); },
                                      [&](std::uint32_t) { return ++count >= kManyWalls; });
}

/// The corners whose circles come within `half_width` of the way. Empty if there are too many.
std::vector<std::uint32_t> corners_beside(const FreeSpace& space, const Segment& way,
                                          double half_width) {
  std::vector<std::uint32_t> corners;
  const double reach = half_width + space.reach();
  const auto overflows = [&](std::uint32_t index) {
    const Wall& wall = space.obstacles().walls()[index];
    const double most = reach + wall.radius;
    if (way.distance_squared(precise(ground(wall.a))) <= most * most) corners.push_back(index);
    return corners.size() > kMostCorners;
  };
  if (space.obstacles().wall_tree().any_along(rounded(way.a), rounded(way.b),
                                              static_cast<float>(reach), overflows)) {
    corners.clear();
  }
  return corners;
}

}  // namespace

// A path no longer than L lies in an ellipse whose foci are its ends, and so within
// sqrt(L^2 - D^2) / 2 of the straight line, of length D. One found there is the shortest of all.
std::optional<Path> Search::path_in_corridor(Point start) const {
  const Segment way{start, ends_.front().a};
  if (ends_.size() > 1 || ends_.front().b != way.b) return {};
  if (!has_many_walls(graph_.space().obstacles(), way)) return {};
  const double direct = distance(way.a, way.b);
  for (double half_width = kFirstHalfWidth; half_width < direct / 2; half_width *= 2) {
    Search narrow(graph_, ends_);
    for (const std::uint32_t corner : corners_beside(graph_.space(), way, half_width)) {
      const auto nodes = graph_.nodes_at(corner);
      narrow.corridor_.insert(narrow.corridor_.end(), nodes.begin(), nodes.end());
    }
    if (narrow.corridor_.empty()) break;
    narrow.start_ = start;
    narrow.add_root(way.b, graph_.fan_among({way.b}, nullptr, narrow.corridor_));
    const Fan exits = graph_.fan_among({start}, nullptr, narrow.corridor_);
    Finish best{std::sqrt(direct * direct + 4 * half_width * half_width) - 2 * kNearTie};
    narrow.run(exits, best);
    if (best.label != kNone) return narrow.trace(best);
  }
  return {};
}

const Fan& Search::fan_of(const Node& node) {
  if (corridor_.empty()) return graph_.fan(node, range_);
  const auto [entry, added] = corridor_fans_.try_emplace(node.slot);
  if (added) entry->second = graph_.fan_among(node.orbit, &node, corridor_);
  return entry->second;
}

}  // namespace steersim::navigation
