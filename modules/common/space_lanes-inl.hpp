// Arithmetic in space with one agent in each vector lane.
// Included once for each vector target.
#if defined(MODULES_SPACE_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MODULES_SPACE_LANES_INL
#undef MODULES_SPACE_LANES_INL
#else
#define MODULES_SPACE_LANES_INL
#endif

#include "modules/common/barriers.hpp"
#include "modules/common/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace modules::HWY_NAMESPACE {

struct V3 {
  F x, y, z;
};

HWY_INLINE V3 splat3(steersim::Vec3 v) { return {splat(v.x), splat(v.y), splat(v.z)}; }
HWY_INLINE V3 load(const float* x, const float* y, const float* z, std::uint32_t at) {
  return {load(x + at), load(y + at), load(z + at)};
}
HWY_INLINE void store(V3 v, float* x, float* y, float* z, std::uint32_t at) {
  store(v.x, x + at);
  store(v.y, y + at);
  store(v.z, z + at);
}
HWY_INLINE V3 load(const VectorRow& row, std::uint32_t lane) {
  return load(row.x, row.y, row.z, lane);
}
HWY_INLINE void store(V3 v, VectorRow& row, std::uint32_t lane) {
  store(v, row.x, row.y, row.z, lane);
}

HWY_INLINE V3 operator+(V3 a, V3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
HWY_INLINE V3 operator-(V3 a, V3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
HWY_INLINE V3 operator*(V3 v, F s) { return {v.x * s, v.y * s, v.z * s}; }
HWY_INLINE F dot(V3 a, V3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
HWY_INLINE V3 cross(V3 a, V3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
HWY_INLINE V3 pick(M mask, V3 yes, V3 no) {
  return {pick(mask, yes.x, no.x), pick(mask, yes.y, no.y), pick(mask, yes.z, no.z)};
}
HWY_INLINE F length(V3 v) { return hn::Sqrt(dot(v, v)); }
HWY_INLINE F inverse(F positive) { return splat(1) / hn::Max(positive, splat(kTiny)); }

/// `v`, shortened where it is longer than `limit`.
HWY_INLINE V3 clamped(V3 v, F limit) {
  return v * hn::Min(splat(1), limit / hn::Max(length(v), splat(kTiny)));
}

/// At a right angle to `v`, and no longer: level and to its right or, if `v` is upright, along z.
/// Opposite vectors give opposite answers.
HWY_INLINE V3 right_of(V3 v) {
  const M upright = v.x * v.x + v.z * v.z < splat(1e-4F) * v.y * v.y;
  return pick(upright, V3{splat(0), hn::Neg(v.z), v.y}, V3{hn::Neg(v.z), splat(0), v.x});
}

/// The way in which to leave a neighbour who is on the very same spot.
HWY_INLINE V3 parting_way(const steersim::NeighbourRow& row, std::uint32_t first,
                          std::uint32_t lane) {
  return {splat(0), splat(0), pick(neighbour_is_later(row, first, lane), splat(-1), splat(1))};
}

/// The velocities v with dot(normal, v) >= offset. The normal has unit length.
struct HalfSpace {
  V3 normal;
  F offset;

  HWY_INLINE F violation(V3 velocity) const { return offset - dot(normal, velocity); }
};

HWY_INLINE HalfSpace load(const HalfSpaceRow& row, std::uint32_t lane) {
  return {load(row.normal, lane), load(row.offset + lane)};
}

HWY_INLINE void store(const HalfSpace& space, M applies, HalfSpaceRow& row, std::uint32_t lane) {
  store(space.normal, row.normal, lane);
  store(pick(applies, space.offset, splat(-1e9F)), row.offset + lane);
}

}  // namespace modules::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
