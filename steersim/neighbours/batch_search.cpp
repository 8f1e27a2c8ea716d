#include "steersim/neighbours/batch_search.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "steersim/neighbours/batch_search.cpp"
#include <hwy/foreach_target.h>

#include "steersim/neighbours/shortlist-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace steersim::HWY_NAMESPACE {
namespace {

/// Where this thread's last search was. The next batch is usually just beside it. These only
/// shorten searches, so any values will do.
struct Hints {
  std::uint32_t strip = 0;
  std::uint32_t slot[8] = {};  ///< By strip number, modulo their count.
};

/// The first slot from `begin` to `end` whose x is past `limit`, or with `kOrAt` at least there.
/// It reads up to a vector beyond `end`, where another column follows.
template <bool kOrAt>
HWY_INLINE std::uint32_t first_past(const float* x, std::uint32_t begin, std::uint32_t end,
                                    float limit) {
  for (; begin < end; begin += kLanes) {
    const F some = load(x + begin);
    const auto at = hn::FindFirstTrue(kF, kOrAt ? some >= splat(limit) : some > splat(limit));
    if (at >= 0) return std::min(begin + static_cast<std::uint32_t>(at), end);
  }
  return end;
}

/// Offers a shortlist every agent that could get onto it, from the nearest strips outward.
class Sweep {
 public:
  HWY_INLINE Sweep(const CrowdIndex& index, Shortlist& list, Hints& hints, std::uint32_t begin,
                   std::uint32_t end)
      : order_(index.order()), list_(list), hints_(hints), columns_(index.columns()), home_(begin) {
    // Those next in order are likely to be near. They shrink the windows from the start.
    constexpr std::uint32_t kHeadStart = 4;
    done_begin_ = begin - std::min(begin, kHeadStart);
    done_end_ = std::min(end + kHeadStart, columns_.count);
    top_z_ = columns_.z[end - 1];
  }

  HWY_INLINE void run(float range) {
    list_.offer(done_begin_, done_end_);
    const auto layers = order_.layers();
    const float y = columns_.y[home_];
    std::size_t own = 0;
    while (own + 1 < layers.size() && layers[own + 1].y <= y) ++own;
    const float reach = range + StripOrder::kWidth;
    for (std::size_t at = own; at < layers.size() && layers[at].y <= y + reach; ++at) {
      sweep_layer(layers[at]);
    }
    for (std::size_t at = own; at > 0 && layers[at].y >= y - reach; --at) {
      sweep_layer(layers[at - 1]);
    }
  }

 private:
  HWY_INLINE void sweep_layer(const StripOrder::Layer& layer) {
    const auto strips = order_.strips();
    std::uint32_t own = hints_.strip;
    if (own < layer.begin || own >= layer.end || home_ < strips[own].begin ||
        home_ >= strips[own].end) {
      own = hints_.strip = order_.first_strip_reaching(layer, columns_.z[home_]);
    }
    std::uint32_t up = own;
    std::uint32_t down = own;
    for (bool rising = true, falling = true; rising || falling;) {
      if (rising) {
        rising = up < layer.end && (sweep_strip(layer, up) || strips[up].z < top_z_);
        ++up;
      }
      if (falling) falling = down > layer.begin && sweep_strip(layer, --down);
    }
  }

  /// False if the strip is too far from every lane.
  HWY_INLINE bool sweep_strip(const StripOrder::Layer& layer, std::uint32_t number) {
    const StripOrder::Strip& strip = order_.strips()[number];
    const Shortlist::Window window = list_.window(layer.y, strip.z);
    if (window.empty()) return false;
    std::uint32_t& begin = hints_.slot[number % std::size(hints_.slot)];
    if (begin < strip.begin || begin > strip.end) begin = strip.begin;
    const float* x = columns_.x;
    const std::uint32_t horizon = begin + 4 * kBatch;
    const bool overshot = begin > strip.begin && x[begin - 1] >= window.from;
    const bool far_short = horizon < strip.end && x[horizon] < window.from;
    begin = overshot || far_short ? order_.first_slot_from(strip, window.from)
                                  : first_past<true>(x, begin, strip.end, window.from);
    const std::uint32_t end = first_past<false>(x, begin, strip.end, window.to);
    list_.offer(begin, std::min(end, done_begin_));
    list_.offer(std::max(begin, done_end_), end);
    return true;
  }

  const StripOrder& order_;
  Shortlist& list_;
  Hints& hints_;
  const Columns& columns_;
  std::uint32_t home_, done_begin_, done_end_;
  float top_z_;
};

/// Sweeps once for each run of lanes that lie close together: most often once for all.
HWY_NOINLINE void fill_shortlist(const CrowdIndex& index, std::uint32_t first, float range,
                                 Shortlist& list) {
  thread_local Hints hints;
  const auto places = index.order().places();
  const std::uint32_t last = std::min(first + kBatch, index.columns().count);
  for (std::uint32_t begin = first, end = first; begin < last; begin = end) {
    for (++end; end < last; ++end) {
      const StripOrder::Place& a = places[end - 1];
      const StripOrder::Place& b = places[end];
      if (b.strip - a.strip > 2 || std::abs(b.x - a.x) > 4 * range) break;
    }
    list.open_lanes(begin - first, end - first);
    Sweep(index, list, hints, begin, end).run(range);
  }
}

#if HWY_TARGET != HWY_SCALAR
/// Four floats from the record of `slots[0]` in the first block of 128 bits, of `slots[4]` in the
/// next.
template <class D>
HWY_INLINE hn::Vec<D> load_blocks(D d, const float* fields, const std::uint32_t* slots) {
  constexpr std::size_t kStride = sizeof(CrowdIndex::Record) / sizeof(float);
  if constexpr (hn::MaxLanes(D()) == 4) {
    return hn::Load(d, fields + kStride * slots[0]);
  } else {
    const hn::Half<D> half;
    return hn::Combine(d, load_blocks(half, fields, slots + 4), load_blocks(half, fields, slots));
  }
}
#endif

/// Turns four consecutive fields of the records of `slots` into four columns.
HWY_INLINE void transpose(const float* fields, const std::uint32_t* slots, float* a, float* b,
                          float* c, float* d) {
#if HWY_TARGET == HWY_SCALAR
  const float* record = fields + sizeof(CrowdIndex::Record) / sizeof(float) * slots[0];
  *a = record[0];
  *b = record[1];
  *c = record[2];
  *d = record[3];
#else
  const F r0 = load_blocks(kF, fields, slots);
  const F r1 = load_blocks(kF, fields, slots + 1);
  const F r2 = load_blocks(kF, fields, slots + 2);
  const F r3 = load_blocks(kF, fields, slots + 3);
  const F even_low = hn::InterleaveLower(kF, r0, r2);
  const F odd_low = hn::InterleaveLower(kF, r1, r3);
  const F even_high = hn::InterleaveUpper(kF, r0, r2);
  const F odd_high = hn::InterleaveUpper(kF, r1, r3);
  hn::StoreU(hn::InterleaveLower(kF, even_low, odd_low), kF, a);
  hn::StoreU(hn::InterleaveUpper(kF, even_low, odd_low), kF, b);
  hn::StoreU(hn::InterleaveLower(kF, even_high, odd_high), kF, c);
  hn::StoreU(hn::InterleaveUpper(kF, even_high, odd_high), kF, d);
#endif
}

HWY_NOINLINE void write_rows(const CrowdIndex& index, const Shortlist& list, Neighbours& out) {
  list.report(out);
  const auto* fields = reinterpret_cast<const float*>(index.records());
  for (NeighbourRow& row : std::span(out.row, out.rows)) {
    for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
      transpose(fields, row.slot + i, row.x + i, row.z + i, row.vx + i, row.vz + i);
      if (!index.alike()) {
        transpose(fields + 4, row.slot + i, row.y + i, row.vy + i, row.radius + i, row.mass + i);
        continue;
      }
      hn::StoreU(splat(0), kF, row.y + i);
      hn::StoreU(splat(0), kF, row.vy + i);
      hn::StoreU(splat(index.records()->radius), kF, row.radius + i);
      hn::StoreU(splat(index.records()->mass), kF, row.mass + i);
    }
  }
}

HWY_INLINE bool hides_any(const CrowdIndex& index, std::uint32_t first, const Wall& wall,
                          const Neighbours& found) {
  const Columns& columns = index.columns();
  for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
    const Points from = load_points(columns.x, columns.y, columns.z, first + i);
    M hidden = hn::FirstN(kF, 0);
    for (const NeighbourRow& row : std::span(found.row, found.rows)) {
      const M behind = hides(wall, from, load_points(row.x, row.y, row.z, i), index.flying());
      const auto real = hn::LoadU(kU, row.slot + i) != hn::Iota(kU, first + i);
      hidden = hn::Or(hidden, hn::And(behind, hn::RebindMask(kF, real)));
    }
    if (!hn::AllFalse(kF, hidden)) return true;
  }
  return false;
}

/// The walls within `range` that have some agent of the batch on their open side.
HWY_INLINE void walls_facing(const CrowdIndex& index, std::uint32_t first, const float* range,
                             std::vector<const Wall*>& walls) {
  const ObstacleMap& map = index.obstacles();
  const Columns& columns = index.columns();
  walls.clear();
  index.for_each_near_batch(map.wall_tree(), first, range, [&](std::uint32_t item) {
    const Wall& wall = map.walls()[item];
    for (std::uint32_t slot = first; slot < first + kBatch; ++slot) {
      if (dot(Vec3{columns.x[slot], 0, columns.z[slot]} - wall.a, wall.normal) < 0) continue;
      walls.push_back(&wall);
      break;
    }
  });
}

}  // namespace

/// Walls seldom hide a near neighbour, so the search first ignores them, and then checks.
void search(const CrowdIndex& index, std::uint32_t first, const float* range, std::uint32_t most,
            Neighbours& out) {
  const float longest = *std::max_element(range, range + kBatch);
  Shortlist list(index, first, range, most);
  fill_shortlist(index, first, longest, list);
  write_rows(index, list, out);
  if (index.obstacles().walls().empty() || out.rows == 0) return;

  float reach[kBatch];
  for (std::uint32_t i = 0; i < kBatch; i += kLanes) {
    hn::StoreU(hn::Sqrt(list.reach_squared(i)), kF, reach + i);
  }
  thread_local std::vector<const Wall*> walls;
  walls_facing(index, first, reach, walls);
  for (const Wall* wall : walls) {
    if (!hides_any(index, first, *wall, out)) continue;
    walls_facing(index, first, range, walls);
    list.restart(walls);
    fill_shortlist(index, first, longest, list);
    write_rows(index, list, out);
    return;
  }
}

}  // namespace steersim::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steersim {

HWY_EXPORT(search);

void find_batch_neighbours(const CrowdIndex& index, std::uint32_t first, const float* range,
                           std::uint32_t most, Neighbours& out) {
  if (most == 0) {
    std::fill_n(out.count, kBatch, 0);
    out.rows = 0;
    return;
  }
  HWY_DYNAMIC_DISPATCH(search)(index, first, range, std::min(most, kMaxNeighbours), out);
}

}  // namespace steersim
#endif
