// How far an agent is from the true shape of a rigid body.
#pragma once

#include <span>
#include <steersim/world.hpp>

#include "db/body.hpp"

namespace steersim {

/// The points within `radius` of a vertical line that rises `height` from `base`.
struct Pillar {
  Vec3 base;
  float height = 0;
  float radius = 0;
};

/// The space that an agent takes up. A flier is a sphere.
inline Pillar pillar_of(Vec3 position, float radius, int dimensions) {
  const bool tall = dimensions == 2 && radius < kWalkerHeight;
  return {position, tall ? kWalkerHeight - radius : 0, radius};
}

struct BodyGap {
  float gap = 0;  ///< Between the surfaces; negative if they overlap.
  Vec3 point;     ///< On the body.
  Vec3 normal;    ///< Unit vector from the body toward the agent.
};

Vec3 rotated(const steerdb::Rotation& rotation, Vec3 v);
inline steerdb::Rotation inverse(const steerdb::Rotation& q) { return {-q.x, -q.y, -q.z, q.w}; }

inline steerdb::BodyPose pose_of(const Body& body) {
  const auto [x, y, z, w] = body.rotation;
  return {body.id, {body.position.x, body.position.y, body.position.z}, {x, y, z, w}};
}

float volume_of(const steerdb::BodyPart& part);

/// The radius of a sphere about the centre of mass that holds every part.
float bounding_radius(std::span<const steerdb::BodyPart> parts);

/// For the nearest of the parts, of which there must be at least one.
BodyGap body_gap(const Pillar& agent, std::span<const steerdb::BodyPart> parts,
                 const steerdb::BodyPose& pose);

}  // namespace steersim
