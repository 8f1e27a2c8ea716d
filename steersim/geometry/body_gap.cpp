#include "steersim/geometry/body_gap.hpp"

#include <algorithm>
#include <numbers>

#include "steersim/geometry/vec2.hpp"

namespace steersim {
namespace {

using steerdb::BodyPart;

/// A signed distance from a surface, and the direction in which it grows.
struct Away {
  float distance;
  Vec3 normal;
};

Vec3 direction_or_x(Vec3 v) { return length_squared(v) > 0 ? normalized(v) : Vec3{1, 0, 0}; }

/// From how far a point is past each of some faces that are at right angles to one another.
Away away_from_faces(std::initializer_list<Away> faces) {
  Vec3 outside;
  Away least_deep = *faces.begin();
  for (const Away& face : faces) {
    outside += face.normal * std::max(face.distance, 0.0F);
    if (face.distance > least_deep.distance) least_deep = face;
  }
  return length_squared(outside) > 0 ? Away{length(outside), normalized(outside)} : least_deep;
}

/// `p` is in the part's own frame.
Away away_from(const BodyPart& part, Vec3 p) {
  const auto face = [](float at, float half, Vec3 axis) {
    return Away{std::abs(at) - half, at < 0 ? -axis : axis};
  };
  const Away cap = face(p.y, part.half_size.y, {0, 1, 0});
  switch (part.shape) {
    case BodyPart::Shape::kBox:
      return away_from_faces(
          {face(p.x, part.half_size.x, {1, 0, 0}), face(p.z, part.half_size.z, {0, 0, 1}), cap});
    case BodyPart::Shape::kCylinder: {
      const Vec3 level{p.x, 0, p.z};
      return away_from_faces({{length(level) - part.half_size.x, direction_or_x(level)}, cap});
    }
    case BodyPart::Shape::kSphere:
      break;
  }
  return {length(p) - part.half_size.x, direction_or_x(p)};
}

BodyGap part_gap(const Pillar& agent, const BodyPart& part, const steerdb::BodyPose& pose) {
  const auto to_part = [&](Vec3 v) {
    return rotated(inverse(part.rotation), rotated(inverse(pose.rotation), v));
  };
  const Vec3 centre = to_vec3(pose.position) + rotated(pose.rotation, to_vec3(part.offset));
  const Vec3 base = to_part(agent.base - centre);
  const Vec3 up = to_part({0, 1, 0});

  // The distance is convex along the agent's axis, so bisect on the sign of its slope. Starting
  // level with the part's centre puts a contact with an upright face at mid-height.
  float low = 0;
  float high = agent.height;
  float height = std::clamp(centre.y - agent.base.y, low, high);
  Away away = away_from(part, base + up * height);
  for (int round = 0; round < 14; ++round) {
    const float slope = dot(away.normal, up);
    if (std::abs(slope) < 1e-4F) break;
    (slope > 0 ? high : low) = height;
    if (low == high) break;
    height = (low + high) / 2;
    away = away_from(part, base + up * height);
  }
  const Vec3 normal = rotated(pose.rotation, rotated(part.rotation, away.normal));
  return {away.distance - agent.radius, agent.base + Vec3{0, height, 0} - normal * away.distance,
          normal};
}

float reach_of(const BodyPart& part) {
  const Vec3 half = to_vec3(part.half_size);
  if (part.shape == BodyPart::Shape::kSphere) return half.x;
  return length(part.shape == BodyPart::Shape::kBox ? half : Vec3{half.x, half.y, 0});
}

}  // namespace

Vec3 rotated(const steerdb::Rotation& rotation, Vec3 v) {
  const Vec3 axis{rotation.x, rotation.y, rotation.z};
  const Vec3 twice = cross(axis, v) * 2;
  return v + twice * rotation.w + cross(axis, twice);
}

float volume_of(const BodyPart& part) {
  constexpr float kPi = std::numbers::pi_v<float>;
  const float product = part.half_size.x * part.half_size.y * part.half_size.z;
  if (part.shape == BodyPart::Shape::kBox) return 8 * product;
  return (part.shape == BodyPart::Shape::kSphere ? 4 * kPi / 3 : 2 * kPi) * product;
}

float bounding_radius(std::span<const BodyPart> parts) {
  float radius = 0;
  for (const BodyPart& part : parts) {
    const Vec3 offset = to_vec3(part.offset);
    if (part.shape != BodyPart::Shape::kBox) {
      radius = std::max(radius, length(offset) + reach_of(part));
      continue;
    }
    const Vec3 local = rotated(inverse(part.rotation), offset);
    const Vec3 outward{std::abs(local.x), std::abs(local.y), std::abs(local.z)};
    radius = std::max(radius, length(outward + to_vec3(part.half_size)));
  }
  return radius;
}

BodyGap body_gap(const Pillar& agent, std::span<const BodyPart> parts,
                 const steerdb::BodyPose& pose) {
  BodyGap nearest = part_gap(agent, parts.front(), pose);
  for (const BodyPart& part : parts.subspan(1)) {
    const BodyGap gap = part_gap(agent, part, pose);
    if (gap.gap < nearest.gap) nearest = gap;
  }
  return nearest;
}

}  // namespace steersim
