#include "modules/common/avoidance.hpp"

#include <algorithm>
#include <cstring>

#include "modules/common/limits.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "modules/common/avoidance.cpp"
#include <hwy/foreach_target.h>

#include "modules/common/keep_apart-inl.hpp"
#include "modules/common/velocity_obstacles-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace modules::HWY_NAMESPACE {
namespace {

/// Builds and solves the constraints of the agents from `lane` on, as many as a vector holds.
class Lanes {
 public:
  HWY_INLINE Lanes(Avoidance& batch, std::uint32_t lane)
      : batch_(batch),
        settings_(batch.settings()),
        columns_(batch.crowd().columns()),
        lane_(lane),
        slot_(batch.first() + lane),
        next_(batch.rows.data()),
        position_(load(columns_.x, columns_.z, slot_)),
        velocity_(load(columns_.vx, columns_.vz, slot_)),
        wish_(load(batch.intent.x, batch.intent.z, lane)),
        radius_(load(columns_.radius + slot_) + splat(settings_.margin)),
        limit_(load(batch.intent.speed_limit + lane)),
        rate_(splat(1 / std::max(settings_.horizon, columns_.dt))),
        parting_rate_(splat(1 / std::max(settings_.parting_time, columns_.dt))),
        blocked_(splat(0)) {}

  HWY_INLINE void steer() {
    avoid_walls();
    if (batch_.intent.compulsion != nullptr) obey(*batch_.intent.compulsion);
    const std::size_t hard_count = rows().size();
    avoid_neighbours();
    avoid_bodies();
    lean_right();
    V velocity = solve(rows(), hard_count, limit_, wish_);
    if (settings_.keep_apart) {
      const KeepApart apart{columns_, batch_.neighbours, batch_.first(), lane_};
      velocity = apart.check(velocity, rows().first(hard_count), limit_);
    }
    store(velocity.x, columns_.new_vx + slot_);
    store(velocity.z, columns_.new_vz + slot_);
  }

 private:
  HWY_INLINE std::span<const HalfPlaneRow> rows() const { return {batch_.rows.data(), next_}; }

  HWY_INLINE void avoid_walls() {
    const float horizon = std::max(settings_.wall_horizon, columns_.dt);
    const F radius = load(columns_.radius + slot_) + splat(settings_.margin / 10);
    const F reach = radius + limit_ * splat(horizon);
    F rate = splat(1 / horizon);
    if (const HalfPlaneRow* row = batch_.intent.compulsion; row != nullptr) {
      // Only the wall itself stops someone who is pushed, not the wish to slow down before it.
      rate = pick(load(row->offset + lane_) > splat(kNoConstraint), splat(1 / columns_.dt), rate);
    }
    for (const steersim::Wall& wall : batch_.walls) {
      const WallSighting seen = sight(wall, position_);
      const M near = hn::And(seen.facing, seen.distance < reach);
      if (!any(near)) continue;
      store(miss_wall(wall, seen, position_, velocity_, radius, rate), near, *next_++);
      // Hard constraints must leave standing still possible, so stepping out is only a wish.
      const F depth = hn::Max(radius - seen.distance, splat(0));
      wish_ = pick(near, wish_ + seen.normal * (depth * parting_rate_), wish_);
    }
  }

  /// Adds a hard constraint, weakened to what the walls and the speed limit allow.
  HWY_INLINE void obey(const HalfPlaneRow& row) {
    HalfPlane plane{load(row.x, row.z, lane_), load(row.offset + lane_)};
    const M pressed = plane.offset > splat(0);
    if (any(pressed)) {
      const Solution utmost = optimise<true>(rows(), {}, limit_, wish_, plane.normal, pressed);
      const F possible = pick(utmost.failed, splat(0), dot(plane.normal, utmost.velocity));
      plane.offset = pick(pressed, hn::Min(plane.offset, possible * splat(0.99F)), plane.offset);
    }
    store(plane, *next_++);
  }

  /// Takes `share` of the change of relative velocity that would miss a disc.
  template <class Fallback>
  HWY_INLINE void avoid_disc(V place, V its_velocity, F its_radius, float share, Fallback fallback,
                             M applies) {
    const auto [normal, change] = miss_disc(place - position_, velocity_ - its_velocity,
                                            radius_ + its_radius, rate_, parting_rate_, fallback);
    const F offset =
        pick(applies, dot(normal, velocity_) + change * splat(share), splat(kNoConstraint));
    store({normal, offset}, *next_++);
    blocked_ = hn::Max(blocked_, offset - dot(normal, wish_));
  }

  HWY_INLINE void avoid_neighbours() {
    const steersim::Neighbours& neighbours = batch_.neighbours;
    for (std::uint32_t index = 0, count = neighbours.rows; index < count; ++index) {
      const steersim::NeighbourRow& row = neighbours.row[index];
      const auto fallback = [&]() HWY_ATTR {
        const M later = neighbour_is_later(row, batch_.first(), lane_);
        return V{splat(0), pick(later, splat(-1), splat(1))};
      };
      avoid_disc(load(row.x, row.z, lane_), load(row.vx, row.vz, lane_), load(row.radius + lane_),
                 0.5F, fallback, has_neighbour(neighbours, index, lane_));
    }
  }

  /// A body will not move aside, so the agent takes the whole of the avoidance.
  HWY_INLINE void avoid_bodies() {
    for (const steersim::Body& body : batch_.bodies) {
      if (body.position.y - body.radius > steersim::kWalkerHeight) continue;
      const V place = splat(body.position) - position_;
      const F reach = splat(settings_.range + body.radius);
      const M near = dot(place, place) < reach * reach;
      if (!any(near)) continue;
      const auto fallback = []() HWY_ATTR { return V{splat(0), splat(1)}; };
      avoid_disc(splat(body.position), splat(body.velocity), splat(body.radius), 1, fallback, near);
    }
  }

  /// Turns the wish to the right, the more the more it is blocked, so that no meeting is symmetric.
  HWY_INLINE void lean_right() {
    const F keenness = splat(0.75F) + agent_fraction(columns_, slot_) * splat(0.5F);
    const F share = hn::Min(blocked_ / hn::Max(length(wish_), splat(kTiny)), splat(1));
    const F lean = (share + share * share) * keenness * splat(settings_.side_bias / 2);
    wish_ = (wish_ + right_of(wish_) * lean) * (splat(1) / hn::Sqrt(splat(1) + lean * lean));
  }

  Avoidance& batch_;
  const AvoidanceSettings& settings_;
  const steersim::Columns& columns_;
  std::uint32_t lane_, slot_;
  HalfPlaneRow* next_;
  V position_, velocity_, wish_;
  F radius_, limit_, rate_, parting_rate_;
  F blocked_;  ///< By how much the wish violates the worst of the discs' constraints.
};

}  // namespace

void choose_velocities(Avoidance& batch) {
  for (std::uint32_t lane = 0; lane < steersim::kBatch; lane += kLanes) Lanes(batch, lane).steer();
}

}  // namespace modules::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace modules {

using steersim::kBatch;

HWY_EXPORT(choose_velocities);

void AvoidanceSettings::declare(steersim::Parameters& parameters) {
  parameters.add("neighbours", neighbours, 0, steersim::kMaxNeighbours, "",
                 "how many of the nearest agents are avoided");
  parameters.add("range", range, 0.5, 50, "m", "how far away agents and bodies are noticed");
  parameters.add("horizon", horizon, 0.1, 20, "s", "how far ahead agents and bodies are avoided");
  parameters.add("wall_horizon", wall_horizon, 0.05, 10, "s", "how far ahead walls are avoided");
  parameters.add("margin", margin, 0, 1, "m", "gap kept from agents; a tenth of it from walls");
  parameters.add("parting_time", parting_time, 0.01, 5, "s", "time taken to undo an overlap");
  parameters.add("keep_apart", keep_apart, "whether to stop short of an overlap, even in a crush");
  parameters.add("hurry", hurry, 1, 3, "", "top speed, as a multiple of the desired speed");
  parameters.add("side_bias", side_bias, -2, 2, "",
                 "how far a blocked agent leans right (negative: left), as a slope");
}

void Avoidance::look(std::uint32_t first) {
  first_ = first;
  const steersim::Columns& columns = crowd_.columns();
  // Local arrays overlap no column, so the compiler can use vectors.
  float limit[kBatch];
  float range[kBatch];
  for (std::size_t i = 0; i < kBatch; ++i) {
    limit[i] = speed_limit(columns, first + i, settings_.hurry);
    range[i] = search_range(columns, first + i, settings_.range, limit[i]);
  }
  std::memcpy(intent.x, columns.preferred_x + first, sizeof intent.x);
  std::memcpy(intent.z, columns.preferred_z + first, sizeof intent.z);
  std::memcpy(intent.speed_limit, limit, sizeof limit);
  intent.compulsion = nullptr;
  crowd_.batch_neighbours(first, range, static_cast<std::uint32_t>(settings_.neighbours),
                          neighbours);
  crowd_.batch_bodies(first, range, bodies);
}

void Avoidance::choose() {
  const float horizon = std::max(settings_.wall_horizon, crowd_.dt);
  float reach[kBatch];
  for (std::size_t i = 0; i < kBatch; ++i) {
    reach[i] =
        crowd_.columns().radius[first_ + i] + settings_.margin + intent.speed_limit[i] * horizon;
  }
  crowd_.batch_walls(first_, reach, walls);
  const std::size_t needed = walls.size() + 1 + neighbours.rows + bodies.size();
  if (rows.size() < needed) rows.resize(needed + steersim::kMaxNeighbours);
  HWY_DYNAMIC_DISPATCH(choose_velocities)(*this);
}

}  // namespace modules
#endif
