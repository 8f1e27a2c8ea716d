// Vector types for the search, and whether a wall stands between points, lane by lane.
// Included once for each vector target.
#if defined(STEERSIM_SIGHT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef STEERSIM_SIGHT_INL
#undef STEERSIM_SIGHT_INL
#else
#define STEERSIM_SIGHT_INL
#endif

#include <hwy/highway.h>

#include "steersim/neighbours/crowd_index.hpp"

HWY_BEFORE_NAMESPACE();
namespace steersim::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
inline constexpr hn::CappedTag<float, kBatch> kF;
inline constexpr hn::CappedTag<std::int32_t, kBatch> kI;
inline constexpr hn::CappedTag<std::uint32_t, kBatch> kU;
inline constexpr auto kLanes = static_cast<std::uint32_t>(hn::MaxLanes(kF));
using F = decltype(hn::Zero(kF));
using I = decltype(hn::Zero(kI));
using M = decltype(hn::FirstN(kF, 0));

HWY_INLINE F splat(float value) { return hn::Set(kF, value); }
HWY_INLINE F load(const float* from) { return hn::LoadU(kF, from); }

struct Points {
  F x, y, z;
};

HWY_INLINE Points load_points(const float* x, const float* y, const float* z, std::uint32_t at) {
  return {load(x + at), load(y + at), load(z + at)};
}

/// As `blocks_sight`.
HWY_INLINE M hides(const Wall& wall, const Points& from, const Points& to, bool flying) {
  const F zero = splat(0);
  const F ax = splat(wall.a.x) - from.x;
  const F az = splat(wall.a.z) - from.z;
  const F sx = to.x - from.x;
  const F sz = to.z - from.z;
  M hidden;
  if (wall.radius > 0) {
    const F full = hn::Max(sx * sx + sz * sz, splat(1e-30F));
    const F share = hn::Min(hn::Max(ax * sx + az * sz, zero), full) / full;
    const F off_x = ax - sx * share;
    const F off_z = az - sz * share;
    hidden = off_x * off_x + off_z * off_z < splat(wall.radius * wall.radius);
  } else {
    const F along_x = splat(wall.b.x - wall.a.x);
    const F along_z = splat(wall.b.z - wall.a.z);
    const F bx = splat(wall.b.x) - from.x;
    const F bz = splat(wall.b.z) - from.z;
    const F sides = (along_x * az - along_z * ax) * (along_x * (az - sz) - along_z * (ax - sx));
    const F ends = (sx * az - sz * ax) * (sx * bz - sz * bx);
    hidden = hn::And(sides < zero, ends <= zero);
  }
  if (!flying) return hidden;
  return hn::And(hidden, hn::And(hn::Max(from.y, to.y) <= splat(wall.top),
                                 hn::Min(from.y, to.y) >= splat(wall.bottom)));
}

}  // namespace steersim::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
