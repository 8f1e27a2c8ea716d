// The exponential function, the same on every vector target. Highway's own fuses multiplies and
// adds where the processor can, and so differs in the last bit.
// Included once for each vector target.
#if defined(MODULES_DECAY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MODULES_DECAY_INL
#undef MODULES_DECAY_INL
#else
#define MODULES_DECAY_INL
#endif

#include "modules/common/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace modules::HWY_NAMESPACE {

/// exp(-x) for x >= 0, to 1 part in 100,000. It is 0 from x = 20 on.
HWY_INLINE F decay(F x) {
  const F halvings = hn::Min(x, splat(20)) * splat(1.44269504F);
  const auto whole = hn::ConvertTo(kI, halvings + splat(0.5F));
  const F rest = (hn::ConvertTo(kF, whole) - halvings) * splat(0.69314718F);
  F series = splat(1.0F / 120);
  for (const float term : {1.0F / 24, 1.0F / 6, 0.5F, 1.0F, 1.0F})
    series = series * rest + splat(term);
  const F scale = hn::BitCast(kF, hn::ShiftLeft<23>(hn::Set(kI, 127) - whole));
  return pick(x < splat(20), series * scale, splat(0));
}

}  // namespace modules::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
