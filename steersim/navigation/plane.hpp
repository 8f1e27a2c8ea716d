// Points and tangents in double precision, which a millimetre of room kilometres out calls for.
#pragma once

#include <array>
#include <numbers>

#include "steersim/geometry/vec2.hpp"

namespace steersim::navigation {

constexpr double kFullTurn = 2 * std::numbers::pi;

struct Point {
  double x = 0;
  double z = 0;
  bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.z + b.z}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.z - b.z}; }
constexpr Point operator*(Point v, double s) { return {v.x * s, v.z * s}; }
constexpr double dot(Point a, Point b) { return a.x * b.x + a.z * b.z; }
constexpr double cross(Point a, Point b) { return a.x * b.z - a.z * b.x; }
/// A quarter turn, the way from +x to +z.
constexpr Point left(Point v) { return {-v.z, v.x}; }
/// `turn` holds the cosine and sine of the angle.
constexpr Point rotated(Point v, Point turn) { return v * turn.x + left(v) * turn.z; }
constexpr double length_squared(Point v) { return dot(v, v); }
inline double length(Point v) { return std::sqrt(dot(v, v)); }
inline double distance(Point a, Point b) { return length(a - b); }
/// The zero vector gives +x.
inline Point unit(Point v) {
  const double size = length(v);
  return size > 0 ? v * (1 / size) : Point{1, 0};
}

constexpr Point precise(Vec2 v) { return {v.x, v.z}; }
constexpr Vec2 rounded(Point p) { return {static_cast<float>(p.x), static_cast<float>(p.z)}; }

constexpr Point nearest_in(const Rect& rect, Point p) {
  return {std::clamp<double>(p.x, rect.min.x, rect.max.x),
          std::clamp<double>(p.z, rect.min.z, rect.max.z)};
}

struct Segment {
  Point a;
  Point b;

  Point at(double share) const { return a + (b - a) * share; }
  Point nearest(Point p) const {
    const double reach = dot(p - a, b - a);
    const double full = length_squared(b - a);
    return reach <= 0 ? a : reach >= full ? b : at(reach / full);
  }
  double distance_squared(Point p) const { return length_squared(p - nearest(p)); }
};

/// From the corner with least x and z, with the inside on the left.
inline std::array<Segment, 4> sides(const Rect& rect) {
  const Point a = precise(rect.min);
  const Point c = precise(rect.max);
  const Point b{c.x, a.z};
  const Point d{a.x, c.z};
  return {{{a, b}, {b, c}, {c, d}, {d, a}}};
}

/// A circle and a way round it: a positive radius keeps the centre on the left.
struct Orbit {
  Point centre;
  double radius = 0;

  /// Where one is on the circle when walking in `direction`.
  Point touch(Point direction) const { return centre - left(direction) * radius; }
};

/// As `tangent`, but of any length.
inline Point along_tangent(const Orbit& from, const Orbit& to) {
  const Point between = to.centre - from.centre;
  const double aside = to.radius - from.radius;
  const double ahead = std::sqrt(std::max(length_squared(between) - aside * aside, 0.0));
  return between * ahead - left(between) * aside;
}

/// The direction that leaves one orbit and joins another. If the circles overlap too much to have
/// such a tangent, it is square to the line between their centres.
inline Point tangent(const Orbit& from, const Orbit& to) { return unit(along_tangent(from, to)); }

/// The angle from +x, in [0, 2 pi], to within 1e-9. Unlike atan2 it is the same on any processor.
inline double bearing(Point v) {
  const double low = std::min(std::abs(v.x), std::abs(v.z));
  const double high = std::max(std::abs(v.x), std::abs(v.z));
  if (high == 0) return 0;
  const bool steep = low > high * (std::numbers::sqrt2 - 1);
  const double t = steep ? (low - high) / (low + high) : low / high;
  double series = 0;
  for (const double term :
       {1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, .2, 1. / 3, 1.}) {
    series = term - t * t * series;
  }
  double angle = t * series + (steep ? kFullTurn / 8 : 0);
  if (std::abs(v.z) > std::abs(v.x)) angle = kFullTurn / 4 - angle;
  if (v.x < 0) angle = kFullTurn / 2 - angle;
  return v.z < 0 ? kFullTurn - angle : angle;
}

}  // namespace steersim::navigation
