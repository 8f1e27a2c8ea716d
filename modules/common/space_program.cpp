// The linear program of ORCA in three dimensions, solved for a different agent in each vector lane.
//
// Each lane takes next the constraint that it violates most. The new optimum lies on that
// constraint's boundary, where those taken before make a linear program in two dimensions.
#include "modules/common/space_program.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "modules/common/space_program.cpp"
#include <hwy/foreach_target.h>

#include "modules/common/linear_program-inl.hpp"
#include "modules/common/space_lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace modules::HWY_NAMESPACE {
namespace {

/// The problems of the agents from `lane` on, as many as a vector holds.
class SpaceProgram {
 public:
  using Rows = std::span<const HalfSpaceRow>;

  HWY_INLINE SpaceProgram(std::uint32_t lane, F limit, V3 wish)
      : lane_(lane), limit_(limit), wish_(wish) {}

  HWY_INLINE V3 solve(Rows rows, std::size_t hard_count) const {
    const Answer best = optimum<false>(rows, {}, wish_, all_lanes());
    if (!any(best.failed)) return best.velocity;
    return pick(best.failed, compromise(rows.first(hard_count), rows.subspan(hard_count), best),
                best.velocity);
  }

 private:
  struct Answer {
    V3 velocity;
    M failed;
  };

  /// The constraint that a velocity violates most, of those violated by more than at first.
  struct Breach {
    HalfSpace space;
    F by;
  };

  HWY_INLINE static Breach no_breach(F threshold) {
    return {{splat3({1, 0, 0}), splat(0)}, threshold};
  }

  HWY_INLINE Breach worst_of(Rows rows, V3 velocity, Breach worst) const {
    for (const HalfSpaceRow& row : rows) {
      const HalfSpace other = load(row, lane_);
      const F by = other.violation(velocity);
      const M worse = by > worst.by;
      worst = {{pick(worse, other.normal, worst.space.normal),
                pick(worse, other.offset, worst.space.offset)},
               hn::Max(by, worst.by)};
    }
    return worst;
  }

  /// The optimum on the boundary of `space`, within `others`.
  template <bool kFarthest>
  HWY_INLINE Answer on_boundary(const HalfSpace& space, std::span<const HalfSpace> others,
                                V3 direction, M live) const {
    const V3 n = space.normal;
    const V3 skew = pick(hn::Abs(n.y) < splat(0.7F), V3{hn::Neg(n.z), splat(0), n.x},
                         V3{splat(0), hn::Neg(n.z), n.y});
    const V3 across = skew * inverse(length(skew));
    const V3 along = cross(n, across);
    const V3 centre = n * space.offset;
    const F room = limit_ * limit_ - space.offset * space.offset;

    HalfPlaneRow traces[kMostRounds];
    for (std::size_t i = 0; i < others.size(); ++i) {
      const V slope{dot(others[i].normal, across), dot(others[i].normal, along)};
      const F size = length(slope);
      const M parallel = size < splat(1e-5F);
      const F scale = inverse(size);
      const F shortfall = others[i].violation(centre);
      store(HalfPlane{pick(parallel, V{splat(1), splat(0)}, slope * scale),
                      pick(parallel, splat(-kNoConstraint), shortfall * scale)},
            hn::Or(hn::Not(parallel), shortfall > splat(kSlack)), traces[i]);
    }
    const F radius = hn::Sqrt(hn::Abs(room));
    const V wish{dot(wish_, across), dot(wish_, along)};
    V aim = wish;
    if constexpr (kFarthest) {
      // Where the whole boundary is as good, the wish decides.
      aim = {dot(direction, across), dot(direction, along)};
      aim = pick(dot(aim, aim) > splat(1e-8F), aim * inverse(length(aim)),
                 clamped(wish, radius) * inverse(radius));
    }
    const Solution flat = optimise<kFarthest>({traces, others.size()}, {}, radius, wish, aim, live);
    return {centre + across * flat.velocity.x + along * flat.velocity.z,
            hn::And(live, hn::Or(flat.failed, room < splat(0)))};
  }

  /// Nearest to the wish or, with `kFarthest`, farthest along `direction`.
  template <bool kFarthest>
  HWY_INLINE Answer optimum(Rows first, Rows second, V3 direction, M live) const {
    Answer best{kFarthest ? direction * limit_ : clamped(wish_, limit_), no_lanes()};
    // Twice the slack on a boundary, so that what passed there is not taken again here.
    const F slack = splat(2 * kSlack) * hn::Max(limit_, splat(2));
    HalfSpace taken[kMostRounds];
    for (std::uint32_t round = 0; round < kMostRounds; ++round) {
      const Breach worst =
          worst_of(second, best.velocity, worst_of(first, best.velocity, no_breach(slack)));
      live = hn::And(live, worst.by > slack);
      if (!any(live)) return best;
      const Answer next = on_boundary<kFarthest>(worst.space, {taken, round}, direction, live);
      taken[round] = worst.space;
      live = hn::AndNot(next.failed, live);
      best = {pick(live, next.velocity, best.velocity), hn::Or(best.failed, next.failed)};
    }
    return {best.velocity, hn::Or(best.failed, live)};
  }

  /// As `least_violating` does on the ground, for the lanes in which `start` failed.
  HWY_NOINLINE V3 compromise(Rows hard, Rows soft, const Answer& start) const {
    HalfSpace taken[kMostRounds];
    HalfSpaceRow no_worse[kMostRounds];
    M live = start.failed;
    V3 safe = splat3({});
    F allowed = splat(kNoConstraint / 2);
    for (std::uint32_t round = 0; round < kMostRounds; ++round) {
      const Breach worst = worst_of(soft, round == 0 ? start.velocity : safe, no_breach(allowed));
      live = hn::And(live, worst.by > allowed);
      if (!any(live)) break;

      const HalfSpace& space = taken[round] = worst.space;
      for (std::uint32_t earlier = 0; earlier < round; ++earlier) {
        const V3 between = taken[earlier].normal - space.normal;
        const F size = length(between);
        const F scale = inverse(size);
        store({between * scale, (taken[earlier].offset - space.offset) * scale},
              size > splat(1e-4F), no_worse[earlier], lane_);
      }
      const Answer next = optimum<true>(hard, {no_worse, round}, space.normal, live);
      live = hn::AndNot(next.failed, live);  // Only rounding fails here. The last answer stands.
      safe = pick(live, next.velocity, safe);
      allowed = space.violation(safe) + splat(20 * kSlack);
    }
    return safe;
  }

  std::uint32_t lane_;
  F limit_;
  V3 wish_;
};

}  // namespace

void solve_batch_in_space(std::span<const HalfSpaceRow> rows, std::size_t hard_count,
                          const float* speed_limits, VectorRow& velocities) {
  for (std::uint32_t lane = 0; lane < steersim::kBatch; lane += kLanes) {
    const SpaceProgram program(lane, load(speed_limits + lane), load(velocities, lane));
    store(program.solve(rows, hard_count), velocities, lane);
  }
}

}  // namespace modules::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace modules {

HWY_EXPORT(solve_batch_in_space);

void solve_in_space(std::span<const HalfSpaceRow> rows, std::size_t hard_count,
                    const float* speed_limits, VectorRow& velocities) {
  HWY_DYNAMIC_DISPATCH(solve_batch_in_space)(rows, hard_count, speed_limits, velocities);
}

}  // namespace modules
#endif
