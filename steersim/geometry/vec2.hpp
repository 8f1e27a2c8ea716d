// Points and rectangles on the ground.
#pragma once

#include <algorithm>
#include <cmath>
#include <steersim/vec3.hpp>

#include "db/scene.hpp"

namespace steersim {

struct Vec2 {
  float x = 0;
  float z = 0;
  bool operator==(const Vec2&) const = default;
};

constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.z + b.z}; }
constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.z - b.z}; }
constexpr Vec2 operator-(Vec2 v) { return {-v.x, -v.z}; }
constexpr Vec2 operator*(Vec2 v, float s) { return {v.x * s, v.z * s}; }
constexpr Vec2 operator/(Vec2 v, float s) { return {v.x / s, v.z / s}; }
constexpr float dot(Vec2 a, Vec2 b) { return a.x * b.x + a.z * b.z; }
/// Positive when `b` is turned from `a` the way that +z is turned from +x.
constexpr float cross(Vec2 a, Vec2 b) { return a.x * b.z - a.z * b.x; }
constexpr float length_squared(Vec2 v) { return dot(v, v); }
inline float length(Vec2 v) { return std::sqrt(dot(v, v)); }
inline float distance(Vec2 a, Vec2 b) { return length(a - b); }
inline Vec2 normalized(Vec2 v) {
  const float size = length(v);
  return size > 0 ? v / size : Vec2{};
}

constexpr Vec2 ground(Vec3 v) { return {v.x, v.z}; }
constexpr Vec2 ground(steerdb::Point p) { return {p.x, p.z}; }
constexpr Vec2 ground(steerdb::GroundPoint p) { return {p.x, p.z}; }
constexpr Vec3 raised(Vec2 v, float y = 0) { return {v.x, y, v.z}; }
constexpr Vec3 to_vec3(steerdb::Point p) { return {p.x, p.y, p.z}; }
constexpr steerdb::Point to_point(Vec3 v) { return {v.x, v.y, v.z}; }

struct Rect {
  Vec2 min;
  Vec2 max;

  static constexpr Rect spanning(Vec2 a, Vec2 b) { return Rect{a, a}.joined({b, b}); }
  static constexpr Rect around(Vec2 centre, float reach) {
    return Rect{centre, centre}.grown(reach);
  }
  constexpr Rect grown(float by) const { return {min - Vec2{by, by}, max + Vec2{by, by}}; }
  constexpr Rect joined(const Rect& other) const {
    return {{std::min(min.x, other.min.x), std::min(min.z, other.min.z)},
            {std::max(max.x, other.max.x), std::max(max.z, other.max.z)}};
  }
  constexpr bool overlaps(const Rect& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z &&
           other.min.z <= max.z;
  }
  constexpr Vec2 nearest(Vec2 p) const {
    return {std::clamp(p.x, min.x, max.x), std::clamp(p.z, min.z, max.z)};
  }
  constexpr Vec2 centre() const { return (min + max) * 0.5F; }
  constexpr Vec2 size() const { return max - min; }
};

constexpr Rect ground(const steerdb::Box& box) { return {ground(box.min), ground(box.max)}; }

}  // namespace steersim
