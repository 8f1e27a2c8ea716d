#include "steersim/scenario/body_shape.hpp"

#include <numbers>

#include "steersim/geometry/body_gap.hpp"
#include "steersim/geometry/vec2.hpp"

namespace steersim {
namespace {

/// How far a part reaches from its own centre along a unit vector of its own frame.
float extent_along(const steerdb::BodyPart& part, Vec3 way) {
  const steerdb::Point half = part.half_size;
  if (part.shape == steerdb::BodyPart::Shape::kSphere) return half.x;
  const float across = part.shape == steerdb::BodyPart::Shape::kBox
                           ? half.x * std::abs(way.x) + half.z * std::abs(way.z)
                           : half.x * length(ground(way));
  return across + half.y * std::abs(way.y);
}

}  // namespace

steerdb::Rotation rotation_by_degrees(steerdb::Point degrees) {
  const auto half_turn = [](double angle) {
    const double half = angle * std::numbers::pi / 360;
    return std::pair{std::sin(half), std::cos(half)};
  };
  const auto [sx, cx] = half_turn(degrees.x);
  const auto [sy, cy] = half_turn(degrees.y);
  const auto [sz, cz] = half_turn(degrees.z);
  return {static_cast<float>(sx * cy * cz - cx * sy * sz),
          static_cast<float>(cx * sy * cz + sx * cy * sz),
          static_cast<float>(cx * cy * sz - sx * sy * cz),
          static_cast<float>(cx * cy * cz + sx * sy * sz)};
}

steerdb::Point centre_parts(std::span<steerdb::BodyPart> parts) {
  float total = 0;
  for (const auto& part : parts) total += volume_of(part);
  Vec3 centre;
  for (const auto& part : parts) centre += to_vec3(part.offset) * (volume_of(part) / total);
  for (auto& part : parts) part.offset = to_point(to_vec3(part.offset) - centre);
  return to_point(centre);
}

BodyState above_ground(BodyState state, std::span<const steerdb::BodyPart> parts) {
  const Vec3 down = rotated(inverse(state.rotation), {0, -1, 0});
  for (const auto& part : parts) {
    const float depth =
        dot(to_vec3(part.offset), down) + extent_along(part, rotated(inverse(part.rotation), down));
    state.position.y = std::max(state.position.y, depth);
  }
  return state;
}

}  // namespace steersim
