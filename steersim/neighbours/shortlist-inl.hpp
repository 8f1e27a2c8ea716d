// The nearest candidates so far, for a batch with one agent in each vector lane.
// Included once for each vector target.
#if defined(STEERSIM_SHORTLIST_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef STEERSIM_SHORTLIST_INL
#undef STEERSIM_SHORTLIST_INL
#else
#define STEERSIM_SHORTLIST_INL
#endif

#include <hwy/highway.h>

#include <algorithm>

#include "steersim/neighbours/sight-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace steersim::HWY_NAMESPACE {

/// A key is a squared distance with its low bits replaced by the candidate's ticket, so one integer
/// comparison orders by distance and then by order of arrival. Each lane keeps its least keys in
/// sorted rows, by min and max alone.
class Shortlist {
 public:
  HWY_INLINE Shortlist(const CrowdIndex& index, std::uint32_t first, const float* range,
                       std::uint32_t most)
      : columns_(index.columns()), flying_(index.flying()), first_(first), most_(most) {
    depth_ = most <= 6 ? 6 : most <= 10 ? 10 : most <= 16 ? 16 : kMaxNeighbours;
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      const I lane = hn::Iota(kI, static_cast<std::int32_t>(i));
      const I slot = lane + hn::Set(kI, static_cast<std::int32_t>(first));
      const auto real = slot < hn::Set(kI, static_cast<std::int32_t>(columns_.count));
      const F reach = load(range + i);
      const F limited = hn::IfThenElseZero(reach > splat(0), hn::Min(reach, splat(1e15F)));
      const I squared = hn::BitCast(kI, limited * limited) & hn::Set(kI, ~kTicket);
      hn::Store(hn::IfThenElseZero(real, squared) | lane, kI, vacant_ + i);
      hn::StoreU(slot, kI, slot_of_ticket_ + i);
    }
    restart({});
  }

  /// Empties the lists. From now on, candidates behind one of `blockers` are turned away.
  HWY_INLINE void restart(std::span<const Wall* const> blockers) {
    blockers_ = blockers;
    tickets_ = kBatch;
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      const I vacant = hn::Load(kI, vacant_ + i);
      for (std::uint32_t row = 0; row < depth_; ++row) hn::Store(vacant, kI, keys_[row] + i);
    }
  }

  /// Only the lanes from `begin` to `end` take the candidates that follow.
  HWY_INLINE void open_lanes(std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      const F lane = hn::Iota(kF, static_cast<float>(i));
      const auto open =
          hn::And(lane >= splat(static_cast<float>(begin)), lane < splat(static_cast<float>(end)));
      hn::Store(hn::IfThenElse(open, load(columns_.x + first_ + i), splat(kAway)), kF, x_ + i);
    }
  }

  /// The span of x in which a strip could still improve some open lane; empty if there is none.
  struct Window {
    float from, to;
    bool empty() const { return from > to; }
  };
  HWY_INLINE Window window(float strip_y, float strip_z) const {
    F from = splat(kAway);
    F to = splat(-kAway);
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      const F x = hn::Load(kF, x_ + i);
      const F off_y = distance_to_band(load(columns_.y + first_ + i), strip_y);
      const F off_z = distance_to_band(load(columns_.z + first_ + i), strip_z);
      const F room = reach_squared(i) - off_y * off_y - off_z * off_z;
      const auto useful = hn::And(room >= splat(0), x < splat(kAway));
      if (hn::AllFalse(kF, useful)) continue;
      const F half = hn::Sqrt(hn::Abs(room));
      from = hn::Min(from, hn::IfThenElse(useful, x - half, from));
      to = hn::Max(to, hn::IfThenElse(useful, x + half, to));
    }
    if (hn::AllTrue(kF, from > to)) return {kAway, -kAway};
    return {hn::GetLane(hn::MinOfLanes(kF, from)), hn::GetLane(hn::MaxOfLanes(kF, to))};
  }

  /// No less than the squared distance of the last place in each list.
  HWY_INLINE F reach_squared(std::uint32_t lane) const {
    return hn::BitCast(kF, hn::Load(kI, keys_[most_ - 1] + lane) | hn::Set(kI, kTicket));
  }

  /// Offers the slots from `begin` to `end` to every open lane.
  HWY_INLINE void offer(std::uint32_t begin, std::uint32_t end) {
    while (begin < end) {
      if (tickets_ > kTicket) reissue_tickets();
      const std::uint32_t stop = std::min(end, begin + (kTicket + 1 - tickets_));
      for (std::uint32_t lane = 0; lane < kBatch; lane += kLanes) offer_to(lane, begin, stop);
      tickets_ += stop - begin;
      begin = stop;
    }
  }

  /// Writes the slots and the counts.
  HWY_INLINE void report(Neighbours& out) const {
    I rows = hn::Zero(kI);
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      const I vacant = hn::Load(kI, vacant_ + i);
      I count = hn::Zero(kI);
      for (std::uint32_t row = 0; row < most_; ++row) {
        count = count - hn::VecFromMask(kI, hn::Load(kI, keys_[row] + i) < vacant);
      }
      hn::StoreU(hn::BitCast(kU, count), kU, out.count + i);
      rows = hn::Max(rows, count);
    }
    out.rows = static_cast<std::uint32_t>(hn::GetLane(hn::MaxOfLanes(kI, rows)));
    for (std::uint32_t row = 0, used = out.rows; row < used; ++row) {
#pragma GCC unroll 8
      for (std::uint32_t i = 0; i < kBatch; ++i) {
        out.row[row].slot[i] = static_cast<std::uint32_t>(slot_of_ticket_[keys_[row][i] & kTicket]);
      }
    }
  }

 private:
  static constexpr std::int32_t kTicket = 0x7ff;
  static constexpr float kAway = 1e18F;

  static HWY_INLINE F distance_to_band(F at, float edge) {
    return hn::Max(hn::Max(splat(edge) - at, at - splat(edge + StripOrder::kWidth)), splat(0));
  }

  HWY_INLINE void offer_to(std::uint32_t lane, std::uint32_t begin, std::uint32_t end) {
    if (!blockers_.empty()) return offer_in_sight(lane, begin, end);
    switch (depth_) {
      case 6:
        return offer_all<6>(lane, begin, end);
      case 10:
        return offer_all<10>(lane, begin, end);
      case 16:
        return offer_all<16>(lane, begin, end);
      default:
        return offer_all<kMaxNeighbours>(lane, begin, end);
    }
  }

  HWY_INLINE I key_of(std::uint32_t lane, std::uint32_t slot, std::uint32_t ticket) {
    const F dx = splat(columns_.x[slot]) - hn::Load(kF, x_ + lane);
    const F dz = splat(columns_.z[slot]) - load(columns_.z + first_ + lane);
    F apart = dx * dx + dz * dz;
    if (flying_) {
      const F dy = splat(columns_.y[slot]) - load(columns_.y + first_ + lane);
      apart = apart + dy * dy;
    }
    slot_of_ticket_[ticket] = static_cast<std::int32_t>(slot);
    const I key = (hn::BitCast(kI, apart) & hn::Set(kI, ~kTicket)) |
                  hn::Set(kI, static_cast<std::int32_t>(ticket));
    const std::uint32_t own_lane = slot - first_;
    if (own_lane >= kBatch) return key;
    const I lanes = hn::Iota(kI, static_cast<std::int32_t>(lane));
    const auto self = lanes == hn::Set(kI, static_cast<std::int32_t>(own_lane));
    return hn::IfThenElse(self, hn::Set(kI, INT32_MAX), key);
  }

  /// The lists stay in registers. Windows are tight, so testing before inserting would not pay.
  template <std::uint32_t kDepth>
  HWY_NOINLINE void offer_all(std::uint32_t lane, std::uint32_t begin, std::uint32_t end) {
    I best[kDepth];
#pragma GCC unroll 16
    for (std::uint32_t row = 0; row < kDepth; ++row) best[row] = hn::Load(kI, keys_[row] + lane);
    for (std::uint32_t slot = begin, ticket = tickets_; slot < end; ++slot, ++ticket) {
      const I key = key_of(lane, slot, ticket);
#pragma GCC unroll 16
      for (std::uint32_t row = kDepth - 1; row > 0; --row) {
        best[row] = hn::Min(best[row], hn::Max(best[row - 1], key));
      }
      best[0] = hn::Min(best[0], key);
    }
#pragma GCC unroll 16
    for (std::uint32_t row = 0; row < kDepth; ++row) hn::Store(best[row], kI, keys_[row] + lane);
  }

  HWY_NOINLINE void offer_in_sight(std::uint32_t lane, std::uint32_t begin, std::uint32_t end) {
    const Points from = load_points(columns_.x, columns_.y, columns_.z, first_ + lane);
    for (std::uint32_t slot = begin, ticket = tickets_; slot < end; ++slot, ++ticket) {
      I key = key_of(lane, slot, ticket);
      auto wanted = hn::RebindMask(kF, key < hn::Load(kI, keys_[most_ - 1] + lane));
      const Points to{splat(columns_.x[slot]), splat(columns_.y[slot]), splat(columns_.z[slot])};
      for (const Wall* wall : blockers_) {
        if (hn::AllFalse(kF, wanted)) break;
        wanted = hn::AndNot(hides(*wall, from, to, flying_), wanted);
      }
      if (hn::AllFalse(kF, wanted)) continue;
      key = hn::IfThenElse(hn::RebindMask(kI, wanted), key, hn::Set(kI, INT32_MAX));
      for (std::uint32_t row = 0; row < most_; ++row) {
        const I held = hn::Load(kI, keys_[row] + lane);
        hn::Store(hn::Min(held, key), kI, keys_[row] + lane);
        key = hn::Max(held, key);
      }
    }
  }

  /// Out of tickets: gives those on the lists the lowest ones, in their present order.
  HWY_NOINLINE void reissue_tickets() {
    std::int32_t kept[kMaxNeighbours * kBatch];
    tickets_ = kBatch;
    for (std::uint32_t row = 0; row < depth_; ++row) {
      for (std::uint32_t i = 0; i < kBatch; ++i) {
        std::int32_t& key = keys_[row][i];
        if (key == vacant_[i]) continue;
        kept[tickets_ - kBatch] = slot_of_ticket_[key & kTicket];
        key = (key & ~kTicket) | static_cast<std::int32_t>(tickets_++);
      }
    }
    std::copy_n(kept, tickets_ - kBatch, slot_of_ticket_ + kBatch);
  }

  alignas(32) std::int32_t keys_[kMaxNeighbours][kBatch];
  /// The key of an empty place: the range squared, with a ticket for the agent's own slot.
  alignas(32) std::int32_t vacant_[kBatch];
  alignas(32) float x_[kBatch];  ///< kAway in the lanes that are not open.
  std::int32_t slot_of_ticket_[kTicket + 1];
  const Columns& columns_;
  std::span<const Wall* const> blockers_;
  bool flying_;
  std::uint32_t first_, most_, depth_, tickets_ = 0;
};

}  // namespace steersim::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
