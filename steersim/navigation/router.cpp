#include "steersim/navigation/router.hpp"

#include "steersim/navigation/planner.hpp"

namespace steersim {
namespace {

using navigation::Path;
using navigation::Point;
using navigation::precise;
using navigation::rounded;

// Lengths are in metres.
constexpr float kMargin = 0.1F;       ///< Kept from corners, where there is room.
constexpr float kTouch = 1e-3F;       ///< Less overlap than this is none.
constexpr float kLeastLeash = 0.04F;  ///< A smaller push is never worth a look.
constexpr float kMostLeash = 2;
constexpr float kMostDrift = 4;  ///< Pushed this far aside, another route may be shorter.
constexpr float kRejoin = 0.4F;  ///< An agent within a margin leaves it over about this distance.
constexpr float kDeep = 0.25F;   ///< Of the radius: an overlap that comes before going on.

/// An angle, with its cosine and sine.
struct Step {
  double angle;
  Point turn;
};
constexpr Step kBendStep{navigation::kFullTurn / 8, {0.7071067811865476, 0.7071067811865476}};
constexpr Step kOutlineStep{0.1, {0.9950041652780258, 0.09983341664682815}};

float margin_for(float radius) { return radius >= kMargin ? kMargin : 0; }

Guidance straight(Vec2 position, Vec2 to) { return {to, distance(position, to)}; }

/// How far either corner of an area has moved, along either axis.
float shift(const Rect& a, const Rect& b) {
  return std::max({std::abs(a.min.x - b.min.x), std::abs(a.min.z - b.min.z),
                   std::abs(a.max.x - b.max.x), std::abs(a.max.z - b.max.z)});
}

/// The tangent from a point to a circle. From inside, it leads round and gently outward.
struct Approach {
  Vec2 direction;
  float run = 0;

  Approach(Vec2 position, Vec2 centre, float radius) {
    const Vec2 to = centre - position;
    const Vec2 aside = Vec2{to.z, -to.x} * radius;
    const float apart = length_squared(to);
    if (apart > radius * radius) {
      run = std::sqrt(apart - radius * radius);
      direction = (to * run + aside) / apart;
    } else {
      const float depth = std::abs(radius) - std::sqrt(apart);
      direction = normalized(aside - to * (std::abs(radius) * depth / kRejoin));
    }
  }
};

}  // namespace

Router::Router(const ObstacleMap& obstacles, const Rect& bounds)
    : obstacles_(obstacles),
      bounds_(bounds),
      planner_(obstacles.walls().empty()
                   ? nullptr
                   : std::make_unique<navigation::Planner>(obstacles, bounds)) {}

Router::~Router() = default;

Guidance Router::guide(Route& route, Vec2 position, const Destination& destination) const {
  if (!planner_) return straight(position, destination.area.nearest(position));
  if (destination.radius != route.planned_.radius) return plan(route, position, destination);
  const bool passed = route.bends_.size() > 1 && pass_bends(route, position);
  const Guidance guidance = aim(route, position, destination.area);

  // A destination that moves a little, far ahead, does not change the way to it.
  const float allowed = route.bends_.empty()
                            ? std::max(route.leash_, 0.0F)
                            : std::clamp(0.05F * guidance.remaining, kLeastLeash, 0.5F);
  if (shift(destination.area, route.planned_.area) > allowed) {
    return plan(route, position, destination);
  }
  const Vec2 moved = position - route.anchor_;
  const float strayed =
      std::max({std::abs(cross(route.heading_, moved)), -dot(route.heading_, moved),
                dot(route.heading_, position - guidance.toward)});
  return passed || strayed > route.leash_ ? review(route, position, destination) : guidance;
}

Guidance Router::aim(const Route& route, Vec2 position, const Rect& area) {
  if (route.bends_.empty()) return straight(position, area.nearest(position));
  const Route::Bend& bend = route.bends_.back();
  if (route.bends_.size() == 1) return straight(position, bend.centre);
  const Approach approach(position, bend.centre, bend.radius);
  // Near enough to the angle still to turn, up to a right angle.
  const float chord = length_squared(bend.exit - approach.direction);
  const float angle = std::sqrt(chord) * (1 + 0.05F * chord);
  return {position + approach.direction * std::max(approach.run, kRejoin),
          approach.run + angle * std::abs(bend.radius) + bend.beyond};
}

// A bend is passed on crossing a line, however far out, so nobody has to return to a point.
bool Router::pass_bends(Route& route, Vec2 position) {
  const std::size_t before = route.bends_.size();
  while (route.bends_.size() > 1) {
    const Route::Bend& bend = route.bends_.back();
    const Vec2 from_centre = position - bend.centre;
    const bool beside_exit =
        -cross(bend.exit, from_centre) * bend.radius >= bend.radius * bend.radius;
    if (!beside_exit && dot(bend.exit, from_centre) < 0) break;
    route.bends_.pop_back();
  }
  return route.bends_.size() < before;
}

// Returns the room to spare on the way to `target`, which is negative if the way is blocked. A wall
// that the agent already overlaps blocks only a way that goes deeper.
float Router::look_ahead(Route& route, Vec2 position, Vec2 target) const {
  const float radius = route.planned_.radius;
  float room = route.bends_.size() > 1 ? 2 * kMargin : kMostLeash;
  const Vec2 way = target - position;
  obstacles_.wall_tree().any_along(position, target, radius + room, [&](std::uint32_t index) {
    const Wall& wall = obstacles_.walls()[index];
    const Vec2 a = ground(wall.a) - position;
    const Vec2 b = ground(wall.b) - position;
    const float gap = segment_distance({}, way, a, b) - wall.radius;
    if (gap - radius >= room) return false;
    const float now = length(nearest_on_segment({}, a, b)) - wall.radius;
    route.escaping_ |= now < (1 - kDeep) * radius;
    room = std::min(room, gap - std::min(radius, now));
    return room < -kTouch;
  });
  route.anchor_ = position;
  route.heading_ = way == Vec2{} ? Vec2{1, 0} : normalized(way);
  route.leash_ = std::max(room, kLeastLeash);
  return room;
}

Guidance Router::review(Route& route, Vec2 position, const Destination& destination) const {
  if (route.leash_ < 0) return plan(route, position, destination);
  const auto clear_to = [&](Vec2 target) {
    return look_ahead(route, position, target) >= -kTouch && !route.escaping_;
  };
  if (route.bends_.empty()) {
    const Guidance guidance = aim(route, position, destination.area);
    if (!clear_to(guidance.toward)) return plan(route, position, destination);
    route.planned_ = destination;
    return guidance;
  }
  route.drift_ += std::abs(cross(route.heading_, position - route.anchor_));
  const Route::Bend& bend = route.bends_.back();
  const Approach approach(position, bend.centre, bend.radius);
  if (route.drift_ > kMostDrift || !clear_to(position + approach.direction * approach.run)) {
    return plan(route, position, destination);
  }
  return aim(route, position, destination.area);
}

Guidance Router::plan(Route& route, Vec2 position, const Destination& destination) const {
  const auto& [area, radius] = destination;
  const Guidance direct = straight(position, area.nearest(position));
  if (!std::isfinite(direct.remaining)) return {position, 0};
  const bool fresh = route.planned_.radius < 0;
  // One who is pushed over the bounds gains no right to go round the outside.
  route.fenced_ = within_bounds(position, area) ||
                  (route.fenced_ && within_bounds(bounds_.nearest(position), area) &&
                   shift(area, route.planned_.area) < 1);
  route.planned_ = destination;
  route.bends_.clear();
  route.drift_ = 0;

  const float overlap = radius - obstacles_.clearance(position, radius);
  const bool escaping = overlap > (fresh || route.escaping_ ? kTouch : kDeep * radius);
  const bool open = !escaping && look_ahead(route, position, direct.toward) >= margin_for(radius);
  route.escaping_ = escaping;
  if (open) return direct;

  const navigation::Request request{precise(position), area, radius, margin_for(radius),
                                    route.fenced_};
  const Path path = planner_->plan(request);
  adopt(route, path);
  if (path.turns.empty() && rounded(path.end) == direct.toward) route.bends_.clear();
  const Vec2 start = rounded(path.start);
  if (escaping) {
    route.leash_ = -1;
    const Vec2 out = rounded(planner_->way_out(request));
    return {out, distance(position, out) + aim(route, start, area).remaining};
  }
  pass_bends(route, position);
  Guidance guidance = aim(route, position, area);
  Vec2 target = guidance.toward;
  if (route.bends_.size() > 1) {
    const Approach approach(position, route.bends_.back().centre, route.bends_.back().radius);
    target = position + approach.direction * approach.run;
  }
  if (look_ahead(route, position, target) < -kLeastLeash / 8 &&
      distance(position, start) > kTouch) {
    // The path begins a little to one side, and is blocked from here: join it first.
    const Point first = path.turns.empty() ? unit(path.end - path.start) : path.entry(0);
    const Vec2 join = start + rounded(first) * distance(position, start);
    guidance.toward =
        position + normalized(join - position) * std::min(kRejoin, guidance.remaining);
    route.leash_ = -1;
  }
  route.escaping_ = false;
  return guidance;
}

void Router::adopt(Route& route, const Path& path) {
  route.bends_.push_back({rounded(path.end)});
  Point next = path.end;
  double beyond = 0;
  for (std::size_t i = path.turns.size(); i-- > 0;) {
    const auto& [orbit, length] = path.turns[i];
    const Point back{kBendStep.turn.x, orbit.radius > 0 ? -kBendStep.turn.z : kBendStep.turn.z};
    const double step = kBendStep.angle * std::abs(orbit.radius);
    Point exit = path.exit(i);
    beyond += distance(orbit.touch(exit), next);
    for (int piece = 0; piece == 0 || piece * step < length; ++piece) {
      route.bends_.push_back({rounded(orbit.centre), static_cast<float>(orbit.radius),
                              rounded(exit), static_cast<float>(beyond + piece * step)});
      exit = rotated(exit, back);
    }
    beyond += length;
    next = orbit.touch(path.entry(i));
  }
}

bool Router::within_bounds(Vec2 from, const Rect& area) const {
  return bounds_.nearest(from) == from && bounds_.overlaps(area) && bounds_.size().x > 0 &&
         bounds_.size().z > 0;
}

std::vector<Vec2> Router::shortest_route(Vec2 from, const Destination& destination) const {
  const auto& [area, radius] = destination;
  const Vec2 nearest = area.nearest(from);
  if (!planner_ || !std::isfinite(distance(from, nearest))) return {from, nearest};
  const Path path = planner_->plan({precise(from), area, radius, 0, within_bounds(from, area)});
  std::vector<Vec2> corners{from};
  if (rounded(path.start) != from) corners.push_back(rounded(path.start));
  for (std::size_t i = 0; i < path.turns.size(); ++i) {
    // Each arc becomes a run of its tangents, which stay clear where chords would not.
    const auto& [orbit, length] = path.turns[i];
    const Point turn{kOutlineStep.turn.x, std::copysign(kOutlineStep.turn.z, orbit.radius)};
    const auto steps = static_cast<int>(length / std::abs(orbit.radius) / kOutlineStep.angle);
    Point before = path.entry(i);
    for (int step = 0; step <= steps; ++step) {
      const Point after = step < steps ? rotated(before, turn) : path.exit(i);
      corners.push_back(rounded(orbit.touch((before + after) * (1 / (1 + dot(before, after))))));
      before = after;
    }
  }
  corners.push_back(rounded(path.end));
  return corners;
}

}  // namespace steersim
