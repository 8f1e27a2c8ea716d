// The limits on rigid bodies, and what follows from their shapes.
#pragma once

#include <span>
#include <steersim/random.hpp>

#include "steersim/scenario/bodies.hpp"
#include "steersim/scenario/xml.hpp"

namespace steersim {

namespace limits {
inline constexpr Range kBodies{"rigid bodies", 0, 1e5};
inline constexpr Range kBodyParts{"the parts of a body", 1, 256};
inline constexpr Range kBodySize{"the sizes of bodies", 0.01, 1000, "m"};
inline constexpr Range kBodyVelocity{"the velocities of bodies", -100, 100, "m/s"};
inline constexpr Range kBodySpin{"spins", -100, 100, "rad/s"};
inline constexpr Range kFriction{"friction", 0, 10};
inline constexpr Range kRestitution{"restitution", 0, 1};
}  // namespace limits

/// Turns about x, then y, then z, by the right-hand rule.
steerdb::Rotation rotation_by_degrees(steerdb::Point degrees);

/// Makes the parts' offsets relative to their centre of mass, and returns where that was.
steerdb::Point centre_parts(std::span<steerdb::BodyPart> parts);

/// Raised, if need be, so that no part is below the ground.
BodyState above_ground(BodyState state, std::span<const steerdb::BodyPart> parts);

/// Uniform within `spread` either side of zero, along each axis.
inline Vec3 drawn_within(Vec3 spread, Random& random) {
  return {random.uniform(-spread.x, spread.x), random.uniform(-spread.y, spread.y),
          random.uniform(-spread.z, spread.z)};
}

}  // namespace steersim
