#include "steersim/navigation/router.hpp"

#include "steersim/navigation/planner.hpp"

namespace steersim {
namespace {

using navigation::Bends;
using navigation::precise;
using navigation::rounded;

// Lengths are in metres.
constexpr float kMargin = 0.1F;       ///< Kept from corners, where there is room.
constexpr float kTouch = 1e-3F;       ///< Less overlap than this is none.
constexpr float kLeastLeash = 0.04F;  ///< A smaller push is never worth a look.
constexpr float kMostLeash = 2;
constexpr float kMostMended = 0.5F;  ///< A longer jump may have gone past anything.
constexpr float kMostDrift = 3;      ///< Pushed this far aside, another route may be shorter.
constexpr float kDeep = 0.25F;       ///< Of the radius: an overlap to get out of before going on.

float margin_for(float radius) { return radius >= kMargin ? kMargin : 0; }

Guidance straight(Vec2 position, const Rect& area) {
  const Vec2 nearest = area.nearest(position);
  return {nearest, distance(position, nearest)};
}

Guidance aim(const Bends& bends, Vec2 position, const Rect& area) {
  return bends.empty() ? straight(position, area) : bends.aim(position);
}

/// How far either corner of an area has moved, along either axis.
float shift(const Rect& a, const Rect& b) {
  return std::max({std::abs(a.min.x - b.min.x), std::abs(a.min.z - b.min.z),
                   std::abs(a.max.x - b.max.x), std::abs(a.max.z - b.max.z)});
}

}  // namespace

/// What an agent would meet on a straight way. A wall that it already overlaps blocks only a way
/// that goes deeper.
struct Router::View {
  Vec2 way;
  float room = 0;              ///< To spare on either side.
  std::uint32_t tightest = 0;  ///< The wall that leaves least.
  bool deep = false;           ///< Whether the agent is far into a wall.

  bool blocked() const { return room < -kTouch; }
};

Router::Router(const ObstacleMap& obstacles, const Rect& bounds)
    : obstacles_(obstacles), bounds_(bounds) {
  if (!obstacles.walls().empty())
    planner_ = std::make_unique<navigation::Planner>(obstacles, bounds);
}

Router::~Router() = default;

Guidance Router::guide(Route& route, Vec2 position, const Destination& destination) const {
  if (!planner_) return straight(position, destination.area);
  if (route.leash_ < 0 || destination.radius != route.planned_.radius) {
    return plan(route, position, destination);
  }
  const bool passed = route.bends_.turning() && route.bends_.pass(position);
  const Guidance guidance = aim(route.bends_, position, destination.area);

  const Rect& area = destination.area;
  if (area.min != route.planned_.area.min || area.max != route.planned_.area.max) {
    // A destination that moves a little, far ahead, does not change the way to it.
    const float allowed = route.bends_.empty()
                              ? route.leash_
                              : std::clamp(0.05F * guidance.remaining, kLeastLeash, 0.5F);
    if (shift(area, route.planned_.area) > allowed) return plan(route, position, destination);
  }
  const Vec2 moved = position - route.anchor_;
  const bool strayed = std::abs(cross(route.heading_, moved)) > route.leash_ ||
                       dot(route.heading_, moved) < -route.leash_ ||
                       dot(route.heading_, position - guidance.toward) > route.leash_;
  return passed || strayed ? review(route, position, destination) : guidance;
}

Router::View Router::look(Vec2 from, Vec2 to, float radius, float most_room) const {
  View view{to - from, most_room};
  obstacles_.wall_tree().any_along(from, to, radius + most_room, [&](std::uint32_t index) {
    const Wall& wall = obstacles_.walls()[index];
    const Vec2 a = ground(wall.a) - from;
    const Vec2 b = ground(wall.b) - from;
    const float gap = segment_distance({}, view.way, a, b) - wall.radius;
    if (gap - radius >= view.room) return false;
    const float now = length(nearest_on_segment({}, a, b)) - wall.radius;
    view.deep |= now < (1 - kDeep) * radius;
    const float room = gap - std::min(radius, now);
    if (room < view.room) {
      view.room = room;
      view.tightest = index;
    }
    return view.room < -kMostMended;
  });
  return view;
}

Router::View Router::look_ahead(const Route& route, Vec2 position) const {
  const auto& [area, radius] = route.planned_;
  const Vec2 target = route.bends_.empty() ? area.nearest(position) : route.bends_.target(position);
  return look(position, target, radius, route.bends_.turning() ? kMargin : kMostLeash);
}

void Router::tether(Route& route, Vec2 position, const View& view) {
  route.anchor_ = position;
  route.heading_ = view.way == Vec2{} ? Vec2{1, 0} : normalized(view.way);
  route.leash_ = std::max(view.room, kLeastLeash);
}

Guidance Router::review(Route& route, Vec2 position, const Destination& destination) const {
  const float aside = cross(route.heading_, position - route.anchor_);
  if (route.bends_.empty()) {
    route.planned_ = destination;
  } else {
    route.drift_ += aside;
  }
  View view = look_ahead(route, position);
  if (view.blocked() && std::abs(aside) < route.leash_ + kMostMended &&
      mend(route, position, view)) {
    view = look_ahead(route, position);
  }
  if (view.blocked() || view.deep || std::abs(route.drift_) > kMostDrift) {
    return plan(route, position, destination);
  }
  tether(route, position, view);
  return aim(route.bends_, position, destination.area);
}

// Most pushes only put one more corner in the way, and rounding that needs no search.
bool Router::mend(Route& route, Vec2 position, const View& view) const {
  const auto walls = obstacles_.walls();
  const auto off_way = [&](Vec3 end) {
    return distance(ground(end), nearest_on_segment(ground(end), position, position + view.way));
  };
  std::uint32_t corner = view.tightest;
  if (const Wall& wall = walls[corner]; off_way(wall.b) < off_way(wall.a)) {
    obstacles_.wall_tree().for_each_in({ground(wall.b), ground(wall.b)}, [&](std::uint32_t other) {
      if (ground(walls[other].a) == ground(wall.b)) corner = other;
    });
  }
  const auto& [area, radius] = route.planned_;
  const Vec2 centre = ground(walls[corner].a);
  const auto berth = static_cast<float>(planner_->berth(
      {.radius = radius, .margin = margin_for(radius), .fenced = route.fenced_}, corner));
  const Rect swept = Rect::around(centre, berth);
  if (route.fenced_ && shift(bounds_.joined(swept), bounds_) > 0) return false;

  if (route.bends_.empty()) route.bends_ = Bends(area.nearest(position));
  Bends& bends = route.bends_;
  const auto [leaves, joins] =
      bends.add_turn(centre, std::copysign(berth, cross(route.heading_, centre - route.anchor_)));
  return !bends.pass(position) &&
         obstacles_.passable(bends.target(position), leaves, radius * (1 - kDeep)) &&
         obstacles_.passable(leaves, joins, radius - kTouch);
}

Guidance Router::plan(Route& route, Vec2 position, const Destination& destination) const {
  const auto& [area, radius] = destination;
  const Guidance direct = straight(position, area);
  if (!std::isfinite(direct.remaining)) return {position, 0};
  const bool strict = route.planned_.radius < 0 || route.escaping_;
  // One who is pushed over the bounds gains no right to go round the outside.
  route.fenced_ = within_bounds(position, area) ||
                  (route.fenced_ && within_bounds(bounds_.nearest(position), area) &&
                   shift(area, route.planned_.area) < 1);
  route.planned_ = destination;
  route.bends_.clear();
  route.drift_ = 0;
  route.leash_ = -1;
  route.escaping_ =
      radius - obstacles_.clearance(position, radius) > (strict ? kTouch : kDeep * radius);
  if (const View view = look_ahead(route, position);
      !route.escaping_ && !view.blocked() && view.room >= margin_for(radius) && view.room > 0) {
    tether(route, position, view);
    return direct;
  }

  const navigation::Request request{precise(position), area, radius, margin_for(radius),
                                    route.fenced_};
  const navigation::Path path = planner_->plan(request);
  if (!path.turns.empty() || rounded(path.end) != direct.toward) route.bends_ = Bends(path);
  const Vec2 start = rounded(path.start);
  const Guidance onward = aim(route.bends_, start, area);
  if (route.escaping_) {
    const Vec2 out = rounded(planner_->way_out(request));
    return {out, distance(position, out) + onward.remaining};
  }
  route.bends_.pass(position);
  const View view = look_ahead(route, position);
  const float off = distance(position, start);
  if (view.blocked() && off > kTouch) {
    // The path begins a little to one side, and is blocked from here: join it first.
    const Vec2 join =
        start + normalized(onward.toward - start) * std::min(2 * off, onward.remaining);
    return {join, off + onward.remaining};
  }
  tether(route, position, view);
  return aim(route.bends_, position, area);
}

bool Router::within_bounds(Vec2 from, const Rect& area) const {
  return bounds_.nearest(from) == from && bounds_.overlaps(area) && bounds_.size().x > 0 &&
         bounds_.size().z > 0;
}

std::vector<Vec2> Router::shortest_route(Vec2 from, const Destination& destination) const {
  const auto& [area, radius] = destination;
  const Guidance direct = straight(from, area);
  if (!planner_ || !std::isfinite(direct.remaining)) return {from, direct.toward};
  std::vector<Vec2> corners =
      corners_of(planner_->plan({precise(from), area, radius, 0, within_bounds(from, area)}));
  if (corners.front() != from) corners.insert(corners.begin(), from);
  return corners;
}

}  // namespace steersim
