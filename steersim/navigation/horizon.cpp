#include "steersim/navigation/horizon.hpp"

#include <limits>

namespace steersim::navigation {
namespace {

constexpr int kSectors = Horizon::kSectors;
constexpr int kQuarter = kSectors / 4;
constexpr float kFar = std::numeric_limits<float>::max();

/// Sectors divide the sides of a diamond evenly, which needs no trigonometry. None is narrower than
/// 1 / kQuarter radians.
int sector_of(Point v) {
  const double size = std::abs(v.x) + std::abs(v.z);
  if (!(size > 0 && size < kFar)) return 0;
  const double rise = v.z / size;
  return static_cast<int>((v.x < 0 ? 2 - rise : 4 + rise) * kQuarter) % kSectors;
}

std::size_t wrapped(int sector) { return static_cast<std::size_t>(sector) % kSectors; }

/// The last sector, counted on from `first`.
int after(int first, int last) { return last < first ? last + kSectors : last; }

/// The direction in which each sector begins.
const std::array<Point, kSectors>& borders() {
  static const auto table = [] {
    std::array<Point, kSectors> directions;
    for (int i = 0; i < kSectors; ++i) {
      directions[wrapped(i)] = i < kQuarter ? unit({1.0 * (kQuarter - i), 1.0 * i})
                                            : left(directions[wrapped(i - kQuarter)]);
    }
    return directions;
  }();
  return table;
}

}  // namespace

Horizon::Horizon(const FreeSpace& space, const Orbit& from, const Arc* arc, double range)
    : from_(from) {
  depth_.fill(kFar);
  if (arc != nullptr && arc->span < 6) {
    depth_.fill(-1);
    const double side = from.radius > 0 ? 1 : -1;
    const int first = sector_of(left(arc->first) * side);
    const int last = after(first, sector_of(left(arc->last) * side));
    for (int i = first; i <= last; ++i) depth_[wrapped(i)] = kFar;
  }
  const auto walls = space.obstacles().walls();
  const auto wanted = [&](const Rect& rect) {
    if (space.fence() && !rect.grown(space.reach()).overlaps(*space.fence())) return false;
    const Rect widened = rect.grown(space.reach());
    if (!may_see(widened)) return false;
    const bool in_range = away(widened) <= range + std::abs(from.radius);
    cut_short_ |= !in_range;
    return in_range;
  };
  space.obstacles().wall_tree().for_each_outward(rounded(from.centre), wanted,
                                                 [&](std::uint32_t index) {
                                                   hide_behind(walls[index], space.radius());
                                                   corners_.push_back(index);
                                                 });
  std::erase_if(corners_, [&](std::uint32_t index) {
    return !may_see(Rect::around(ground(walls[index].a), walls[index].radius + space.reach()));
  });
}

bool Horizon::may_reach(Point direction, Point end) const {
  return distance(from_.centre, end) <= depth_[wrapped(sector_of(direction))];
}

float Horizon::away(const Rect& rect) const {
  return static_cast<float>(distance(from_.centre, nearest_in(rect, from_.centre)));
}

bool Horizon::may_see(const Rect& rect) const {
  const float nearest = away(rect);
  if (nearest <= std::abs(from_.radius)) return true;
  // The two corners that bound the rectangle as seen from the centre.
  const Point low = precise(rect.min) - from_.centre;
  const Point high = precise(rect.max) - from_.centre;
  const Point rightmost{low.z > 0 || (high.z >= 0 && high.x < 0) ? high.x : low.x,
                        high.x < 0 || (low.x <= 0 && high.z < 0) ? high.z : low.z};
  const Point leftmost{high.z < 0 || (low.z <= 0 && high.x < 0) ? high.x : low.x,
                       low.x > 0 || (high.x >= 0 && high.z < 0) ? high.z : low.z};
  int first = sector_of(rightmost);
  int last = after(first, sector_of(leftmost));
  // A tangent to a point is turned from the line to it by an arcsine, which this exceeds.
  const double sine = std::abs(from_.radius) / nearest;
  const int turn = static_cast<int>(sine * (1 + 0.58 * sine) * kQuarter) + 1;
  if (from_.radius > 0) last += turn;
  if (from_.radius < 0) first -= turn;
  for (int i = first; i <= last; ++i) {
    if (depth_[wrapped(i)] >= nearest) return true;
  }
  return false;
}

// The screen is the wall, lengthened but still within its widened self. If both borders of a sector
// meet the screen, so does every tangent between them.
void Horizon::hide_behind(const Wall& wall, double radius) {
  Point a = precise(ground(wall.a)) - from_.centre;
  Point b = precise(ground(wall.b)) - from_.centre;
  if (cross(a, b) > 0) return;  // It faces away.
  const Point along = a == b ? left(unit(a)) * -1 : unit(b - a);
  const Point extra = along * (0.7 * (radius + wall.radius));
  a = a - extra;
  b = b + extra;
  const Orbit from{{}, from_.radius};
  const int first = sector_of(tangent(from, {b}));
  const int last = after(first, sector_of(tangent(from, {a})));
  const double full = dot(b - a, along);
  const auto& directions = borders();
  double before = kFar;
  for (int i = first + 1; i <= last; ++i) {
    if (depth_[wrapped(i)] < 0 && depth_[wrapped(i - 1)] < 0) {
      before = kFar;
      continue;
    }
    const Point direction = directions[wrapped(i)];
    const Point to_a = a - from.touch(direction);
    const double scale = 1 / cross(direction, along);
    const double run = cross(to_a, along) * scale;
    const double offset = cross(to_a, direction) * scale;
    const bool meets = run >= 0 && run < kFar && offset >= 0 && offset <= full;
    const double here = meets ? run + std::abs(from.radius) : kFar;
    float& depth = depth_[wrapped(i - 1)];
    depth = std::min(depth, static_cast<float>(std::max(before, here)));
    before = here;
  }
}

}  // namespace steersim::navigation
