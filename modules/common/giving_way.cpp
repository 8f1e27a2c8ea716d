#include "modules/common/giving_way.hpp"

#include <algorithm>
#include <atomic>
#include <limits>

namespace modules {
namespace {

using steersim::Vec3;

/// An agent is stuck while it makes less than this share of the progress it would like.
constexpr float kCrawl = 0.04F;
/// Seconds over which an agent takes up giving way, and drops it. Faster, it would shake.
constexpr float kEasing = 0.7F;
constexpr float kPersistence = 2;     ///< Seconds.
constexpr float kReviewTime = 0.25F;  ///< Seconds between looks at who is stuck.
constexpr float kRetreatPace = 0.6F;  ///< Of the desired speed.
/// A claim reaches across a gap of this many radii, and at most this many agents in a row.
constexpr float kClaimGap = 0.6F;
constexpr std::uint32_t kClaimHops = 12;
/// Ranks this close, in metres, are settled by id. A claim is a step old when it is read, so two
/// equals could otherwise each take the other for the leader.
constexpr float kDeadHeat = 0.2F;
/// No more than this many agents fit round another.
constexpr std::uint32_t kAdjacent = 6;

/// Those who want to go nowhere give way to everyone.
float rank_of(const steersim::Agent& agent) {
  if (length_squared(agent.preferred_velocity) < 1e-4F) return std::numeric_limits<float>::max();
  return agent.route_length > 0 ? agent.route_length : 1e6F + static_cast<float>(agent.id);
}

}  // namespace

void GivingWay::declare(steersim::Parameters& parameters) {
  parameters.add("patience", patience_, 0, 60, "s",
                 "time stuck before others are asked to give way; 0 for never");
}

void GivingWay::prepare(const steersim::Crowd& crowd) {
  claims_.swap(next_claims_);
  alert_.swap(next_alert_);
  moods_.resize(crowd.seat_count());
  claims_.resize(crowd.seat_count());
  next_claims_.resize(crowd.seat_count());
  alert_.resize(crowd.seat_count());
  next_alert_.assign(crowd.seat_count(), 0);
  const auto frames = static_cast<std::uint32_t>(std::max(kReviewTime / crowd.dt + 0.5F, 1.0F));
  reviewed_time_ = crowd.frame % frames == 0 ? static_cast<float>(frames) * crowd.dt : 0;
}

inline void GivingWay::review(const steersim::Columns& columns, std::uint32_t slot,
                              Mood& mood) const {
  const float x = columns.preferred_x[slot];
  const float z = columns.preferred_z[slot];
  const float progress = columns.vx[slot] * x + columns.vz[slot] * z;
  if (std::abs(progress) < kCrawl * (x * x + z * z)) {
    // A claim outlasts the standstill for a while, or the others would close in again at once.
    mood.stuck = mood.stuck > patience_ ? patience_ + kPersistence : mood.stuck + reviewed_time_;
  } else {
    mood.stuck = mood.stuck > patience_ ? mood.stuck - reviewed_time_ : 0;
  }
}

inline GivingWay::Claim GivingWay::strongest_claim_on(
    const steersim::Crowd& crowd, std::uint32_t first, std::uint32_t lane,
    const steersim::Neighbours& neighbours) const {
  const steersim::Columns& columns = crowd.columns();
  const std::uint32_t slot = first + lane;
  Claim strongest;
  for (std::uint32_t index = 0; index < std::min(neighbours.count[lane], kAdjacent); ++index) {
    const steersim::NeighbourRow& row = neighbours.row[index];
    const Claim& claim = claims_[columns.seat[row.slot[lane]]];
    if (claim.hops == 0 || claim.frame + 1 != crowd.frame) continue;
    const Vec3 offset{columns.x[slot] - row.x[lane], 0, columns.z[slot] - row.z[lane]};
    const float contact = columns.radius[slot] + row.radius[lane];
    const float reach = contact + kClaimGap * row.radius[lane];
    if (length_squared(offset) > reach * reach || dot(offset, claim.direction) <= 0) continue;
    const bool contested = strongest.hops > 0;
    const float lead = (contested ? strongest.rank : rank_of(crowd.agent(slot))) - claim.rank;
    const std::uint32_t rival = contested ? strongest.claimant : columns.id[slot];
    if (std::abs(lead) < kDeadHeat ? claim.claimant >= rival : lead < 0) continue;
    // Dead ahead, step to the claimant's left: each then keeps to its own right.
    const Vec3 right = right_of(claim.direction);
    const Vec3 aside = dot(offset, right) > 0.05F * contact ? right : -right;
    strongest = {normalized(normalized(offset) + aside * 0.5F), claim.rank, claim.claimant,
                 claim.hops};
  }
  return strongest;
}

GivingWay::Claim GivingWay::respond(const steersim::Crowd& crowd, std::uint32_t slot, Claim claim,
                                    Mood& mood) const {
  const float ease = std::min(crowd.dt / kEasing, 1.0F);
  if (claim.hops > 0) {
    mood.retreat += (claim.direction - mood.retreat) * (mood.yielding > 0 ? ease : 1);
    mood.yielding = std::min(mood.yielding + ease, 1.0F);
    --claim.hops;
    return claim;
  }
  mood.yielding = std::max(mood.yielding - ease, 0.0F);
  if (mood.stuck <= patience_) return {};
  const steersim::Agent& agent = crowd.agent(slot);
  return {normalized(agent.preferred_velocity), rank_of(agent), agent.id, kClaimHops};
}

void GivingWay::alert(std::uint32_t seat) {
  std::atomic_ref(next_alert_[seat]).store(1, std::memory_order_relaxed);
}

void GivingWay::adjust(const steersim::Crowd& crowd, std::uint32_t first,
                       const steersim::Neighbours& neighbours, float* wish_x, float* wish_z) {
  if (patience_ == 0) return;
  const steersim::Columns& columns = crowd.columns();
  for (std::uint32_t lane = 0; lane < std::min(steersim::kBatch, crowd.size() - first); ++lane) {
    const std::uint32_t slot = first + lane;
    const std::uint32_t seat = columns.seat[slot];
    if (reviewed_time_ == 0 && alert_[seat] == 0) continue;
    Mood& mood = moods_[seat];
    if (mood.owner != columns.id[slot]) mood = {.owner = columns.id[slot]};
    if (reviewed_time_ > 0) review(columns, slot, mood);
    if (alert_[seat] == 0 && mood.stuck <= patience_) continue;

    Claim& claim = next_claims_[seat];
    claim = respond(crowd, slot, strongest_claim_on(crowd, first, lane, neighbours), mood);
    claim.frame = crowd.frame;
    const Vec3 retreat =
        mood.retreat * (kRetreatPace * std::max(columns.desired_speed[slot], 1.0F));
    wish_x[lane] += (retreat.x - wish_x[lane]) * mood.yielding;
    wish_z[lane] += (retreat.z - wish_z[lane]) * mood.yielding;

    if (mood.yielding > 0 || claim.hops > 0) alert(seat);
    if (claim.hops == 0) continue;
    for (std::uint32_t index = 0; index < std::min(neighbours.count[lane], kAdjacent); ++index) {
      alert(columns.seat[neighbours.row[index].slot[lane]]);
    }
  }
}

}  // namespace modules
