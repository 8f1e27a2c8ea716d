#include "steersim/navigation/bends.hpp"

#include "steersim/navigation/search.hpp"

namespace steersim::navigation {
namespace {

constexpr float kRejoin = 0.4F;    ///< Metres over which an agent inside a circle leaves it.
constexpr float kStride = 0.065F;  ///< Metres; a usual step.

/// An angle, with its cosine and sine.
struct Step {
  double angle;
  Point turn;

  Point signed_like(double side) const { return {turn.x, std::copysign(turn.z, side)}; }
};
constexpr Step kBendStep{kFullTurn / 8, {0.7071067811865476, 0.7071067811865476}};
constexpr Step kCornerStep{0.1, {0.9950041652780258, 0.09983341664682815}};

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

Bends::Bends(const Path& path) : Bends(rounded(path.end)) {
  Point next = path.end;
  double beyond = 0;
  for (std::size_t i = path.turns.size(); i-- > 0;) {
    const auto& [orbit, length] = path.turns[i];
    const double step = kBendStep.angle * std::abs(orbit.radius);
    Point exit = path.exit(i);
    beyond += distance(orbit.touch(exit), next);
    for (int piece = 0; piece == 0 || piece * step < length; ++piece) {
      bends_.push_back({rounded(orbit.centre), static_cast<float>(orbit.radius), rounded(exit),
                        static_cast<float>(beyond + piece * step)});
      exit = rotated(exit, kBendStep.signed_like(-orbit.radius));
    }
    beyond += length;
    next = orbit.touch(path.entry(i));
  }
}

// A bend is passed on crossing a line, however far out, so nobody has to return to a point.
bool Bends::pass(Vec2 position) {
  const std::size_t before = bends_.size();
  while (turning()) {
    const Bend& bend = bends_.back();
    const Vec2 out = position - bend.centre;
    const bool beside_exit = -cross(bend.exit, out) * bend.radius >= bend.radius * bend.radius;
    if (!beside_exit && dot(bend.exit, out) < 0) break;
    bends_.pop_back();
  }
  return bends_.size() < before;
}

Guidance Bends::aim(Vec2 position) const {
  const Bend& bend = bends_.back();
  if (!turning()) return {bend.centre, distance(position, bend.centre)};
  auto [direction, run] = Approach(position, bend.centre, bend.radius);
  const float radius = std::abs(bend.radius);
  const float chord = length_squared(bend.exit - direction);
  const float to_turn = std::sqrt(chord) * (1 + 0.05F * chord);  // Radians, nearly.
  const float stride = std::min(kStride, radius / 8);
  if (run < stride) {
    // A step along the tangent would overshoot, and the next would have to turn twice as far.
    const float lean = std::min((stride - run) * (stride - run) / (2 * radius * stride), to_turn);
    direction = direction + Vec2{-direction.z, direction.x} * std::copysign(lean, bend.radius);
  }
  return {position + direction * std::max(run, kRejoin), run + to_turn * radius + bend.beyond};
}

Vec2 Bends::target(Vec2 position) const {
  if (!turning()) return bends_.back().centre;
  const Approach approach(position, bends_.back().centre, bends_.back().radius);
  return position + approach.direction * approach.run;
}

std::pair<Vec2, Vec2> Bends::add_turn(Vec2 centre, float radius) {
  const Orbit orbit{precise(centre), radius};
  const Point exit = tangent(orbit, {precise(bends_.back().centre), bends_.back().radius});
  const Vec2 leaves = rounded(orbit.touch(exit));
  const Vec2 joins = target(leaves);
  bends_.push_back({centre, radius, rounded(exit), aim(leaves).remaining});
  return {leaves, joins};
}

std::vector<Vec2> corners_of(const Path& path) {
  std::vector<Vec2> corners{rounded(path.start)};
  for (std::size_t i = 0; i < path.turns.size(); ++i) {
    const auto& [orbit, length] = path.turns[i];
    const auto steps = static_cast<int>(length / std::abs(orbit.radius) / kCornerStep.angle);
    Point before = path.entry(i);
    for (int step = 0; step <= steps; ++step) {
      const Point after =
          step < steps ? rotated(before, kCornerStep.signed_like(orbit.radius)) : path.exit(i);
      corners.push_back(rounded(orbit.touch((before + after) * (1 / (1 + dot(before, after))))));
      before = after;
    }
  }
  corners.push_back(rounded(path.end));
  return corners;
}

}  // namespace steersim::navigation
