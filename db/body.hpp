// Rigid bodies, as they are recorded.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "db/scene.hpp"

namespace steerdb {

/// A unit quaternion.
struct Rotation {
  float x = 0;
  float y = 0;
  float z = 0;
  float w = 1;
  bool operator==(const Rotation&) const = default;
};

/// One convex piece of a body, placed relative to the body's centre of mass.
struct BodyPart {
  enum class Shape : std::uint8_t { kSphere, kBox, kCylinder };
  Shape shape = Shape::kBox;
  Point half_size;  ///< A sphere has (r, r, r). A cylinder stands along y: (r, height / 2, r).
  Point offset;
  Rotation rotation;
  bool operator==(const BodyPart&) const = default;
};

/// A body as it enters a run.
struct BodyEntry {
  std::uint32_t id = 0;  ///< Counts from 0 in order of entry.
  std::string name;
  float mass = 1;  ///< kg.
  float friction = 0.5F;
  float restitution = 0;
  std::vector<BodyPart> parts;
  bool operator==(const BodyEntry&) const = default;
};

struct BodyPose {
  std::uint32_t id = 0;
  Point position;  ///< Of the centre of mass.
  Rotation rotation;
  bool operator==(const BodyPose&) const = default;
};

/// Something done to a body from outside the case, while the run was under way.
struct Intervention {
  enum class Kind : std::uint8_t { kAdd, kMove, kThrow };
  Kind kind = Kind::kAdd;
  std::uint32_t frame = 0;  ///< The first frame that shows its effect.
  BodyPose pose;            ///< Which body, and where it was put.
  Point velocity;           ///< m/s.
  Point spin;               ///< rad/s.
  bool operator==(const Intervention&) const = default;
};

}  // namespace steerdb
