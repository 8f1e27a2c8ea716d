#include "steersim/navigation/free_space.hpp"

#include <limits>
#include <tuple>

namespace steersim::navigation {
namespace {

// Metres. Walls are widened by a little less than the radius, so that an exact fit passes. A point
// may be `kTolerance` inside that; the ends of free stretches are half as far in.
constexpr double kShrink = 2e-4;
constexpr double kTolerance = 1e-4;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double kShareOfGap = 0.45;
/// Radians. A corner that juts out less is a joint in a flat wall, and gets no margin.
constexpr double kLeastCorner = 0.06;

constexpr double squared(double x) { return x * x; }

bool within(const Segment& core, double radius, Point p) {
  return core.distance_squared(p) < squared(radius);
}

bool within(const Segment& core, double radius, const Segment& way) {
  const Point along = way.b - way.a;
  const double a = cross(along, core.a - way.a);
  const double b = cross(along, core.b - way.a);
  if (a * b > 0 && std::min(a * a, b * b) > squared(radius) * length_squared(along)) return false;
  const Point wall = core.b - core.a;
  if (a * b < 0 && cross(wall, way.a - core.a) * cross(wall, way.b - core.a) < 0) return true;
  return within(way, radius, core.a) || within(way, radius, core.b) ||
         within(core, radius, way.a) || within(core, radius, way.b);
}

/// Shares of the length of a segment.
struct Interval {
  double low = kInfinity;
  double high = -kInfinity;

  bool empty() const { return low > high; }
  void join(const Interval& other) {
    if (!other.empty()) *this = {std::min(low, other.low), std::max(high, other.high)};
  }
  /// Keeps the part where `value + share * slope` is from `least` to `most`.
  void clip(double value, double slope, double least, double most) {
    if (slope != 0) {
      low = std::max(low, ((slope > 0 ? least : most) - value) / slope);
      high = std::min(high, ((slope > 0 ? most : least) - value) / slope);
    } else if (value < least || value > most) {
      *this = {};
    }
  }
};

Interval inside_circle(const Segment& line, Point centre, double radius) {
  const Point along = line.b - line.a;
  const double full = length_squared(along);
  const double spare = squared(radius) * full - squared(cross(along, centre - line.a));
  if (spare <= 0) return {};
  const double middle = dot(along, centre - line.a);
  return {(middle - std::sqrt(spare)) / full, (middle + std::sqrt(spare)) / full};
}

Interval inside_capsule(const Segment& line, const Segment& core, double radius) {
  Interval inside = inside_circle(line, core.a, radius);
  if (core.a == core.b) return inside;
  inside.join(inside_circle(line, core.b, radius));
  const Point axis = unit(core.b - core.a);
  Interval beside{-kInfinity, kInfinity};
  beside.clip(dot(axis, line.a - core.a), dot(axis, line.b - line.a), 0, distance(core.a, core.b));
  beside.clip(cross(axis, line.a - core.a), cross(axis, line.b - line.a), -radius, radius);
  inside.join(beside);
  return inside;
}

/// The directions in which lines and other circles cross a circle.
struct Cuts {
  Point centre;
  double radius;
  std::vector<std::pair<double, Point>> found;  ///< Each with a place for its bearing.

  void add(Point outward) { found.emplace_back(0, outward); }
  void add_line(Point normal, double offset) {
    const double cosine = offset / radius;
    if (std::abs(cosine) >= 1) return;
    const double sine = std::sqrt(1 - squared(cosine));
    add(rotated(normal, {cosine, sine}));
    add(rotated(normal, {cosine, -sine}));
  }
  void add_circle(Point other, double other_radius) {
    const double apart = distance(centre, other);
    if (apart == 0 || apart >= radius + other_radius) return;
    add_line(unit(other - centre),
             (squared(apart) + squared(radius) - squared(other_radius)) / (2 * apart));
  }
  void add_side(const Segment& side, double aside) {
    const Point normal = left(unit(side.b - side.a));
    add_line(normal, dot(normal, side.a - centre) + aside);
  }
};

Point nearest_on(const Arc& arc, Point p) {
  Point outward = unit(p - arc.centre);
  if (!arc.angle_of(outward)) {
    outward = dot(outward, arc.first) >= dot(outward, arc.last) ? arc.first : arc.last;
  }
  return arc.centre + outward * arc.radius;
}

}  // namespace

std::optional<double> Arc::angle_of(Point outward) const {
  if (span < 3 && (cross(first, outward) < 0 || cross(outward, last) < 0)) return {};
  double angle = bearing(outward) - start;
  if (angle < 0) angle += kFullTurn;
  if (angle > span) return {};
  return angle;
}

FreeSpace::FreeSpace(const ObstacleMap& obstacles, float radius, float margin,
                     std::optional<Rect> fence)
    : obstacles_(obstacles),
      radius_(radius - kShrink),
      margin_(margin),
      fence_(fence),
      margins_(margin > 0 ? obstacles.walls().size() : 0) {}

FreeSpace::Capsule FreeSpace::capsule(std::uint32_t wall) const {
  const Wall& face = obstacles_.walls()[wall];
  return {{precise(ground(face.a)), precise(ground(face.b))}, radius_ + face.radius};
}

FreeSpace::Capsule FreeSpace::disc(std::uint32_t corner) const {
  const Capsule wall = capsule(corner);
  return {{wall.core.a, wall.core.a}, wall.radius + margin_at(corner)};
}

double FreeSpace::margin_at(std::uint32_t corner) const {
  if (margin_ == 0) return 0;
  float stored = margins_[corner].load(std::memory_order_relaxed);
  if (stored == 0) {
    stored = static_cast<float>(1 + find_margin(corner));
    margins_[corner].store(stored, std::memory_order_relaxed);
  }
  return stored - 1;
}

double FreeSpace::find_margin(std::uint32_t corner) const {
  const Point centre = capsule(corner).core.a;
  const double bare = capsule(corner).radius;
  double gap = margin_ / kShareOfGap;
  std::vector<Capsule> near;
  obstacles_.wall_tree().for_each_in(
      Rect::around(rounded(centre), static_cast<float>(bare + gap) + reach()),
      [&](std::uint32_t wall) { near.push_back(capsule(wall)); });
  const auto juts = [](const Arc& arc) { return arc.span > kLeastCorner; };
  if (std::ranges::none_of(arcs_outside({{centre, centre}, bare}, near), juts)) return 0;

  const auto face = [&](const Segment& core, double radius) {
    const Point toward = core.nearest(centre) - centre;
    const double width = length(toward) - bare - radius;
    if (width < -2 * kTolerance || width >= gap) return;
    if (clear_of_walls(centre + unit(toward) * (bare + width / 2))) gap = std::max(width, 0.0);
  };
  for (const Capsule& other : near) face(other.core, other.radius);
  if (fence_) {
    for (const Segment& side : sides(*fence_)) face(side, 0);
  }
  return gap * kShareOfGap;
}

bool FreeSpace::repeats_a_corner(std::uint32_t corner) const {
  const auto walls = obstacles_.walls();
  const Vec2 at = ground(walls[corner].a);
  return obstacles_.wall_tree().any_of(
      [&](const Rect& rect) {
        return rect.overlaps({at, at});
      },
      [&](std::uint32_t other) {
        return other < corner && ground(walls[other].a) == at &&
               walls[other].radius == walls[corner].radius;
      });
}

bool FreeSpace::fenced_out(Point p) const {
  return fence_ && length_squared(nearest_in(*fence_, p) - p) > squared(kTolerance);
}

bool FreeSpace::in_solid(Point p) const { return obstacles_.clearance(rounded(p), 1e-5F) < 1e-5F; }

bool FreeSpace::clear_of_walls(Point p) const {
  const Rect area = Rect::around(rounded(p), reach());
  const auto covers = [&](std::uint32_t index) {
    const Capsule wall = capsule(index);
    return within(wall.core, wall.radius - kTolerance, p);
  };
  return !obstacles_.wall_tree().any_of([&](const Rect& rect) { return rect.overlaps(area); },
                                        covers) &&
         !in_solid(p);
}

bool FreeSpace::contains(Point p) const { return !fenced_out(p) && !in_solid(p) && passable(p, p); }

bool FreeSpace::passable(Point p, Point q) const {
  const Segment way{p, q};
  return !obstacles_.wall_tree().any_along(rounded(p), rounded(q), reach(), [&](std::uint32_t i) {
    const Capsule wall = capsule(i);
    if (within(wall.core, wall.radius - kTolerance, way)) return true;
    return margin_ > 0 && within(way, wall.radius + margin_, wall.core.a) &&
           within(way, disc(i).radius - kTolerance, wall.core.a);
  });
}

std::vector<Segment> FreeSpace::free_parts(const Segment& segment) const {
  if (segment.a == segment.b) {
    return contains(segment.a) ? std::vector{segment} : std::vector<Segment>{};
  }
  Interval rest{0, 1};
  if (fence_) {
    const Point along = segment.b - segment.a;
    rest.clip(segment.a.x, along.x, fence_->min.x, fence_->max.x);
    rest.clip(segment.a.z, along.z, fence_->min.z, fence_->max.z);
  }
  if (rest.empty()) return {};
  std::vector<Interval> blocked{{rest.high, kInfinity}};
  const auto block = [&](const Capsule& shape) {
    const Interval inside = inside_capsule(segment, shape.core, shape.radius - kTolerance / 2);
    if (!inside.empty()) blocked.push_back(inside);
  };
  obstacles_.wall_tree().any_along(
      rounded(segment.a), rounded(segment.b), reach(), [&](std::uint32_t index) {
        const Capsule wall = capsule(index);
        block(wall);
        if (margin_ > 0 && within(segment, wall.radius + margin_, wall.core.a)) block(disc(index));
        return false;
      });
  std::ranges::sort(blocked, {}, &Interval::low);
  std::vector<Segment> parts;
  for (const Interval& next : blocked) {
    const Segment part{segment.at(rest.low), segment.at(next.low)};
    if (next.low > rest.low && !in_solid(part.at(0.5))) parts.push_back(part);
    rest.low = std::max(rest.low, next.high);
    if (rest.empty()) break;
  }
  return parts;
}

std::vector<Arc> FreeSpace::free_arcs(std::uint32_t corner) const {
  if (repeats_a_corner(corner)) return {};
  const Capsule circle = disc(corner);
  std::vector<Capsule> near;
  obstacles_.wall_tree().for_each_in(
      Rect::around(rounded(circle.core.a), static_cast<float>(circle.radius) + reach()),
      [&](std::uint32_t index) {
        const Capsule wall = capsule(index);
        near.push_back(wall);
        if (margin_ > 0 &&
            within(circle.core, circle.radius + wall.radius + margin_, wall.core.a)) {
          near.push_back(disc(index));
        }
      });
  return arcs_outside(circle, near);
}

std::vector<Arc> FreeSpace::arcs_outside(const Capsule& circle,
                                         std::span<const Capsule> others) const {
  const Point centre = circle.core.a;
  std::size_t suspect = 0;  // What covers one point is likely to cover the next.
  const auto covered = [&](Point outward, double depth) {
    const Point p = centre + outward * circle.radius;
    for (std::size_t tried = 0; tried < others.size(); ++tried) {
      if (within(others[suspect].core, others[suspect].radius - depth, p)) return true;
      if (++suspect == others.size()) suspect = 0;
    }
    return false;
  };
  Cuts cuts{centre, circle.radius};
  cuts.found.reserve(4 * others.size() + 2);
  for (const auto& [core, radius] : others) {
    if (!within(core, radius + circle.radius, centre)) continue;
    const double inner = radius - kTolerance / 2;
    cuts.add_circle(core.a, inner);  // The other end starts another wall.
    if (core.a == core.b) continue;
    cuts.add_side(core, inner);
    cuts.add_side(core, -inner);
  }
  if (fence_) {
    for (const Segment& side : sides(*fence_)) cuts.add_side(side, -kTolerance);
  }
  auto& found = cuts.found;
  // A cut that is well inside something ends no arc.
  const bool any_cut = !found.empty();
  std::erase_if(found, [&](const auto& cut) { return covered(cut.second, 2 * kTolerance); });
  if (any_cut && found.empty()) return {};
  for (auto& [angle, outward] : found) angle = bearing(outward);
  if (found.empty()) cuts.add({1, 0});
  std::ranges::sort(found, {}, [](const auto& cut) {
    return std::tuple{cut.first, cut.second.x, cut.second.z};
  });
  found.emplace_back(found[0].first + kFullTurn, Point{found[0].second});

  std::vector<Arc> arcs;
  bool joined = false;  // Whether the last arc reaches the current cut.
  for (std::size_t i = 0; i + 1 < found.size(); ++i) {
    const auto [start, first] = found[i];
    const auto [end, last] = found[i + 1];
    if (end - start < 1e-7) continue;
    const Point outward = end - start < 1   ? unit(first + last)
                          : end - start < 5 ? left(unit(first - last))
                                            : unit(first + last) * -1;
    const bool free =
        !fenced_out(centre + outward * circle.radius) && !covered(outward, kTolerance / 2);
    if (free && !joined) arcs.push_back({centre, circle.radius, first, last, start});
    joined = free;
    if (!free) continue;
    arcs.back().last = last;
    arcs.back().span = end - arcs.back().start;
  }
  if (joined && arcs.front().start < found[0].first + 1e-6) {
    arcs.back().last = arcs.front().last;
    arcs.back().span = arcs.size() == 1 ? kFullTurn : arcs.back().span + arcs.front().span;
    if (arcs.size() > 1) arcs.erase(arcs.begin());
  }
  std::erase_if(arcs, [&](const Arc& arc) { return in_solid(centre + arc.first * arc.radius); });
  return arcs;
}

std::optional<Point> FreeSpace::nearest_free(Point p) const {
  if (fence_) p = nearest_in(*fence_, p);
  if (contains(p)) return p;
  if (!in_solid(p)) {
    if (const auto seen = nearest_on_edge(p, 10 * reach(), true)) return seen;
  }
  return nearest_on_edge(p, kInfinity, false);
}

std::optional<Point> FreeSpace::nearest_on_edge(Point p, double limit, bool in_sight) const {
  std::optional<Point> best;
  const auto offer = [&](Point q) {
    if (distance(p, q) >= limit || (in_sight && !obstacles_.in_sight(rounded(p), rounded(q))))
      return;
    best = q;
    limit = distance(p, q);
  };
  obstacles_.wall_tree().for_each_outward(
      rounded(p), [&](const Rect&, float apart) { return apart < limit + reach(); },
      [&](std::uint32_t index) {
        const auto [core, radius] = capsule(index);
        if (core.a != core.b) {
          const Point out = left(unit(core.a - core.b)) * radius;
          const Segment edge{core.a + out, core.b + out};
          if (within(edge, limit, p)) {
            for (const Segment& part : free_parts(edge)) offer(part.nearest(p));
          }
        }
        if (distance(p, core.a) >= limit + radius + margin_) return;
        for (const Arc& arc : free_arcs(index)) offer(nearest_on(arc, p));
      });
  return best;
}

}  // namespace steersim::navigation
