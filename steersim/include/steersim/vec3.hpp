#pragma once

#include <cmath>

namespace steersim {

/// A point or a vector, in metres. The ground is the x-z plane and y is up.
struct Vec3 {
  float x = 0;
  float y = 0;
  float z = 0;

  bool operator==(const Vec3&) const = default;
  constexpr Vec3& operator+=(Vec3 v) { return *this = {x + v.x, y + v.y, z + v.z}; }
  constexpr Vec3& operator-=(Vec3 v) { return *this = {x - v.x, y - v.y, z - v.z}; }
  constexpr Vec3& operator*=(float s) { return *this = {x * s, y * s, z * s}; }
  constexpr Vec3& operator/=(float s) { return *this = {x / s, y / s, z / s}; }
};

constexpr Vec3 operator+(Vec3 a, Vec3 b) { return a += b; }
constexpr Vec3 operator-(Vec3 a, Vec3 b) { return a -= b; }
constexpr Vec3 operator-(Vec3 v) { return {-v.x, -v.y, -v.z}; }
constexpr Vec3 operator*(Vec3 v, float s) { return v *= s; }
constexpr Vec3 operator*(float s, Vec3 v) { return v *= s; }
constexpr Vec3 operator/(Vec3 v, float s) { return v /= s; }

constexpr float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
constexpr float length_squared(Vec3 v) { return dot(v, v); }
inline float length(Vec3 v) { return std::sqrt(dot(v, v)); }
inline float distance(Vec3 a, Vec3 b) { return length(a - b); }

/// The unit vector along `v`, or zero if `v` is zero.
inline Vec3 normalized(Vec3 v) {
  const float size = length(v);
  return size > 0 ? v / size : Vec3{};
}

/// `v`, shortened if it is longer than `limit`.
inline Vec3 clamped(Vec3 v, float limit) {
  const float size = length(v);
  return size > limit ? v * (limit / size) : v;
}

/// The level direction to the right of someone who faces along `v`. Facing +x, it is +z.
constexpr Vec3 right_of(Vec3 v) { return {-v.z, 0, v.x}; }

inline bool is_finite(Vec3 v) {
  return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

}  // namespace steersim
