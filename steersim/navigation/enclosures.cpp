#include "steersim/navigation/enclosures.hpp"

#include <limits>
#include <polyclipping/clipper.hpp>
#include <tuple>
#include <utility>

namespace steersim::navigation {
namespace {

namespace clipper = ClipperLib;
using Shape = steerdb::Obstacle::Shape;

constexpr double kUnitsPerMetre = 1e4;
constexpr double kFurthest = 1e12;  ///< Metres; keeps within Clipper's integers.
constexpr double kArcError = 1e-3;  ///< Metres by which a chord may cut an arc.

clipper::IntPoint to_units(Point p) {
  const auto scaled = [](double metres) {
    return std::llround(std::clamp(metres, -kFurthest, kFurthest) * kUnitsPerMetre);
  };
  return {scaled(p.x), scaled(p.z)};
}

clipper::Paths widened(const steerdb::Obstacle& obstacle, double by) {
  clipper::Path outline;
  for (const auto vertex : obstacle.outline) outline.push_back(to_units(precise(ground(vertex))));
  // A polygon is widened as a closed line: its inside becomes a part that nobody starts in.
  if (obstacle.shape == Shape::kPolygon) outline.push_back(outline.front());
  const double reach = std::min(by + obstacle.radius, 1e6);
  clipper::ClipperOffset offset(2, kArcError * kUnitsPerMetre);
  offset.AddPath(outline, clipper::jtRound, clipper::etOpenRound);
  clipper::Paths result;
  offset.Execute(result, reach * kUnitsPerMetre);
  return result;
}

Rect frame_of(const FreeSpace& space) {
  if (space.fence()) return *space.fence();
  Rect all;
  for (const Wall& wall : space.obstacles().walls()) all = all.joined(bounds(wall));
  return all.grown(space.reach() + 1);
}

}  // namespace

Enclosures::Enclosures(const FreeSpace& space)
    : inner_(space.obstacles(), static_cast<float>(space.radius() + 4 * kArcError), 0,
             frame_of(space).grown(-1e-3F)) {
  clipper::Clipper cutter;
  clipper::Path frame;
  for (const Segment& side : sides(frame_of(space))) frame.push_back(to_units(side.a));
  cutter.AddPath(frame, clipper::ptSubject, true);
  for (const auto& obstacle : space.obstacles().obstacles()) {
    cutter.AddPaths(widened(obstacle, space.radius() + 2.5 * kArcError), clipper::ptClip, true);
  }
  clipper::Paths outlines;
  cutter.Execute(clipper::ctDifference, outlines, clipper::pftNonZero, clipper::pftNonZero);
  for (const clipper::Path& outline : outlines) {
    Ring& ring = rings_.emplace_back(Ring{.area = clipper::Area(outline)});
    for (const clipper::IntPoint& point : outline) {
      const Point p =
          Point{static_cast<double>(point.X), static_cast<double>(point.Y)} * (1 / kUnitsPerMetre);
      const Rect spot = Rect::around(rounded(p), 1);
      ring.bounds = ring.points.empty() ? spot : ring.bounds.joined(spot);
      ring.points.push_back(p);
    }
  }
}

bool Enclosures::Ring::surrounds(Point p) const {
  if (nearest_in(bounds, p) != p) return false;
  bool inside = false;
  Point a = points.back() - p;
  for (const Point point : points) {
    const Point b = point - p;
    if ((a.z > 0) != (b.z > 0) && (cross(a, b) > 0) == (b.z > 0)) inside = !inside;
    a = b;
  }
  return inside;
}

Point Enclosures::nearest_reachable(Point start, const Rect& area) const {
  const Point inside = inner_.nearest_free(start).value_or(start);
  const Point goal = precise(area.centre());
  const Ring* outer = nullptr;
  for (const Ring& ring : rings_) {
    if (ring.area > 0 && (outer == nullptr || ring.area < outer->area) && ring.surrounds(inside)) {
      outer = &ring;
    }
  }
  if (outer == nullptr) return start;
  // The goal is outside the part, or else in one of its holes.
  const Ring* edge = outer;
  if (outer->surrounds(goal)) {
    for (const Ring& ring : rings_) {
      const bool wider = edge == outer ? ring.area < 0 : ring.area < edge->area;
      if (wider && -ring.area < outer->area && ring.surrounds(goal)) edge = &ring;
    }
  }
  Point best = start;
  double least = std::numeric_limits<double>::infinity();
  Point before = edge->points.back();
  for (const Point point : edge->points) {
    const Segment side{std::exchange(before, point), point};
    for (const Segment& border : sides(area)) {
      const Point p = side.nearest(border.a);
      const double away = length_squared(p - nearest_in(area, p));
      if (away < least) std::tie(best, least) = std::pair{p, away};
    }
  }
  return best;
}

}  // namespace steersim::navigation
