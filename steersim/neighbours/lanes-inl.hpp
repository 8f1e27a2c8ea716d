// The vector types of the search, and the turning of records into columns.
// Included once for each vector target.
#if defined(STEERSIM_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef STEERSIM_LANES_INL
#undef STEERSIM_LANES_INL
#else
#define STEERSIM_LANES_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <steersim/crowd.hpp>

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
HWY_INLINE I splat(std::int32_t value) { return hn::Set(kI, value); }
HWY_INLINE F load(const float* from) { return hn::LoadU(kF, from); }
HWY_INLINE void store(F value, float* to) { hn::StoreU(value, kF, to); }
HWY_INLINE void store(I value, std::uint32_t* to) { hn::StoreU(hn::BitCast(kU, value), kU, to); }
HWY_INLINE bool any(M mask) { return !hn::AllFalse(kF, mask); }

struct Points {
  F x, y, z;
};

HWY_INLINE Points load_points(const float* x, const float* y, const float* z, std::ptrdiff_t at) {
  return {load(x + at), load(y + at), load(z + at)};
}

struct Four {
  F a, b, c, d;
};

#if HWY_TARGET == HWY_SCALAR
/// Four consecutive floats for each lane, as four columns. `address(lane)` tells where they are.
template <class Address>
HWY_INLINE Four load_fours(Address address) {
  const float* from = address(0U);
  return {load(from), load(from + 1), load(from + 2), load(from + 3)};
}

/// The reverse.
template <class Address>
HWY_INLINE void store_fours(const Four& columns, Address address) {
  float* to = address(0U);
  for (const F column : {columns.a, columns.b, columns.c, columns.d}) store(column, to++);
}
#else
/// Within each block of four lanes.
HWY_INLINE Four transposed(const Four& rows) {
  const F even_low = hn::InterleaveLower(kF, rows.a, rows.c);
  const F odd_low = hn::InterleaveLower(kF, rows.b, rows.d);
  const F even_high = hn::InterleaveUpper(kF, rows.a, rows.c);
  const F odd_high = hn::InterleaveUpper(kF, rows.b, rows.d);
  return {hn::InterleaveLower(kF, even_low, odd_low), hn::InterleaveUpper(kF, even_low, odd_low),
          hn::InterleaveLower(kF, even_high, odd_high),
          hn::InterleaveUpper(kF, even_high, odd_high)};
}

template <class D, class Address>
HWY_INLINE hn::Vec<D> load_blocks(D d, const Address& address, std::uint32_t lane) {
  if constexpr (hn::MaxLanes(D()) == 4) {
    return hn::LoadU(d, address(lane));
  } else {
    const hn::Half<D> half;
    return hn::Combine(d, load_blocks(half, address, lane + 4), load_blocks(half, address, lane));
  }
}

template <class D, class Address>
HWY_INLINE void store_blocks(D d, hn::Vec<D> value, const Address& address, std::uint32_t lane) {
  if constexpr (hn::MaxLanes(D()) == 4) {
    hn::StoreU(value, d, address(lane));
  } else {
    const hn::Half<D> half;
    store_blocks(half, hn::LowerHalf(half, value), address, lane);
    store_blocks(half, hn::UpperHalf(half, value), address, lane + 4);
  }
}

template <class Address>
HWY_INLINE Four load_fours(Address address) {
  return transposed({load_blocks(kF, address, 0), load_blocks(kF, address, 1),
                     load_blocks(kF, address, 2), load_blocks(kF, address, 3)});
}

template <class Address>
HWY_INLINE void store_fours(const Four& columns, Address address) {
  const Four rows = transposed(columns);
  store_blocks(kF, rows.a, address, 0);
  store_blocks(kF, rows.b, address, 1);
  store_blocks(kF, rows.c, address, 2);
  store_blocks(kF, rows.d, address, 3);
}
#endif

}  // namespace steersim::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
