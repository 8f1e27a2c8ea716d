#include "steersim/navigation/horizon.hpp"

#include <limits>
#include <utility>

namespace steersim::navigation {
namespace {

constexpr int kSectors = Horizon::kSectors;
constexpr int kQuarter = kSectors / 4;
constexpr float kFar = std::numeric_limits<float>::max();

/// Sectors divide the sides of a diamond evenly, which needs no trigonometry. None is narrower than
/// 1 / kQuarter radians.
inline int sector_of(Point v) {
  const double rise = v.z / (std::abs(v.x) + std::abs(v.z));
  if (std::isnan(rise)) return 0;
  return static_cast<int>((v.x < 0 ? 2 - rise : 4 + rise) * kQuarter) & (kSectors - 1);
}

std::size_t wrapped(int sector) { return static_cast<std::size_t>(sector) % kSectors; }

/// The last sector, counted on from `first`.
int after(int first, int last) { return last < first ? last + kSectors : last; }

/// Along the tangent to `p` from a circle round the origin; of any length.
Point toward(Point p, double radius) {
  return p * std::sqrt(std::max(length_squared(p) - radius * radius, 0.0)) + left(p) * radius;
}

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
    : space_(space), from_(from) {
  depth_.fill(kFar);
  if (arc != nullptr && arc->span < 6) {
    depth_.fill(-1);
    const double side = from.radius > 0 ? 1 : -1;
    const int first = sector_of(left(arc->first) * side);
    const int last = after(first, sector_of(left(arc->last) * side));
    for (int i = first; i <= last; ++i) depth_[wrapped(i)] = kFar;
  }
  refresh_blocks(0, kSectors - 1);
  corners_.reserve(64);
  const auto walls = space.obstacles().walls();
  const float reach = space.reach();
  const auto wanted = [&](const Rect& rect, float apart) {
    const Rect widened = rect.grown(reach);
    if (space.fence() && !widened.overlaps(*space.fence())) return false;
    if (!may_see(widened, apart - reach)) return false;
    const bool in_range = apart - reach <= range + std::abs(from.radius);
    cut_short_ |= !in_range;
    return in_range;
  };
  const Vec2 centre = rounded(from.centre);
  space.obstacles().wall_tree().for_each_outward(centre, wanted, [&](std::uint32_t index) {
    hide_behind(walls[index], space.radius());
    corners_.push_back(index);
  });
}

bool Horizon::may_see_corner(std::uint32_t corner) const {
  const Wall& wall = space_.obstacles().walls()[corner];
  const float radius = wall.radius + space_.reach();
  return may_see(Rect::around(ground(wall.a), radius),
                 distance(ground(wall.a), rounded(from_.centre)) - radius);
}

bool Horizon::may_reach(Point direction, Point end) const {
  const double depth = depth_[wrapped(sector_of(direction))];
  return depth >= 0 && length_squared(end - from_.centre) <= depth * depth;
}

// Whether anything in `rect` that is at least `nearest` from the centre may be in view.
bool Horizon::may_see(const Rect& rect, float nearest) const {
  const Point low = precise(rect.min) - from_.centre;
  const Point high = precise(rect.max) - from_.centre;
  const bool holds_centre = low.x <= 0 && low.z <= 0 && high.x >= 0 && high.z >= 0;
  if (holds_centre || nearest <= std::abs(from_.radius)) return true;
  // The two corners that bound the rectangle as seen from the centre.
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
  return first_beyond(nearest, first, last) <= last;
}

// The first of some sectors that is at least `depth` deep, or one past the last.
int Horizon::first_beyond(float depth, int first, int last) const {
  while (first <= last && depth_[wrapped(first)] < depth) {
    first = 1 + (block_depth_[wrapped(first) / kBlock] < depth ? first | (kBlock - 1) : first);
  }
  return std::min(first, last + 1);
}

void Horizon::refresh_blocks(int first, int last) {
  for (int i = first & ~(kBlock - 1); i <= last; i += kBlock) {
    const float* d = &depth_[wrapped(i)];
    block_depth_[wrapped(i) / kBlock] =
        std::max(std::max(std::max(d[0], d[1]), std::max(d[2], d[3])),
                 std::max(std::max(d[4], d[5]), std::max(d[6], d[7])));
  }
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
  // A speck in the distance covers no sector.
  if (length_squared(b - a) * (kQuarter * kQuarter) < length_squared(a)) return;
  const Orbit from{{}, from_.radius};
  const int first = sector_of(toward(b, from.radius));
  const int last = after(first, sector_of(toward(a, from.radius)));
  const double full = dot(b - a, along);
  const auto& directions = borders();
  double before = kFar;
  int changed_from = last;
  int changed_to = first - kBlock;
  const auto nearest = static_cast<float>(std::sqrt(Segment{a, b}.distance_squared({})));
  for (int i = first + 1; i <= last; ++i) {
    if (depth_[wrapped(i - 1)] < nearest && depth_[wrapped(i)] < nearest) {
      i = first_beyond(nearest, i, last) - 1;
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
    const auto deepest = static_cast<float>(std::max(std::exchange(before, here), here));
    if (deepest >= depth_[wrapped(i - 1)]) continue;
    depth_[wrapped(i - 1)] = deepest;
    changed_from = std::min(changed_from, i - 1);
    changed_to = i - 1;
  }
  refresh_blocks(changed_from, changed_to);
}

}  // namespace steersim::navigation
