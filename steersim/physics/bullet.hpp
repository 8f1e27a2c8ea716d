// Bullet, and conversions to and from it. Only this folder's own files include this.
#pragma once

#include <btBulletDynamicsCommon.h>

#include <memory>
#include <span>
#include <steersim/vec3.hpp>
#include <vector>

#include "db/body.hpp"

namespace steersim {

inline btVector3 to_bullet(Vec3 v) { return {v.x, v.y, v.z}; }
inline btVector3 to_bullet(steerdb::Point p) { return {p.x, p.y, p.z}; }
inline btTransform to_bullet(steerdb::Point p, const steerdb::Rotation& q) {
  return btTransform(btQuaternion(q.x, q.y, q.z, q.w).normalized(), to_bullet(p));
}
inline Vec3 from_bullet(const btVector3& v) {
  return {static_cast<float>(v.x()), static_cast<float>(v.y()), static_cast<float>(v.z())};
}

/// A shape in its place.
struct PlacedShape {
  std::unique_ptr<btCollisionShape> shape;
  btTransform place = btTransform::getIdentity();
};

/// Convex pieces that make up an obstacle.
std::vector<PlacedShape> pieces_of(const steerdb::Obstacle& obstacle);

/// A body's shape. Bullet wants it along its principal axes of inertia.
struct BodyShape {
  explicit BodyShape(const steerdb::BodyEntry& entry);

  std::vector<PlacedShape> parts;
  PlacedShape whole;  ///< Its place is that of Bullet's frame within the body's own.
  btVector3 inertia;
  double thickness = 0;  ///< The least half size of its stoutest part.
};

}  // namespace steersim
