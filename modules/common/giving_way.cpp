#include "modules/common/giving_way.hpp"

#include <algorithm>
#include <limits>

namespace modules {
namespace {

using steersim::Vec3;

/// An agent is stuck while it makes less than this share of the progress it would like.
constexpr float kCrawl = 0.04F;
/// Seconds over which an agent takes up giving way, and drops it. Faster, it would shake.
constexpr float kEasing = 0.7F;
constexpr float kPersistence = 2;  ///< Seconds.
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
  moods_.resize(crowd.seat_count());
  next_claims_.resize(crowd.seat_count());
  next_claiming_.resize(crowd.seat_count());
  claims_.swap(next_claims_);
  claiming_.swap(next_claiming_);
  next_claims_.resize(crowd.seat_count());
  next_claiming_.assign(crowd.seat_count(), 0);
  any_claim_ = any_next_claim_.exchange(false);
}

inline bool GivingWay::impatient(const steersim::Columns& columns, std::uint32_t slot,
                                 Mood& mood) const {
  const float x = columns.preferred_x[slot];
  const float z = columns.preferred_z[slot];
  const float progress = columns.vx[slot] * x + columns.vz[slot] * z;
  if (std::abs(progress) < kCrawl * (x * x + z * z)) {
    // A claim outlasts the standstill for a while, or the others would close in again at once.
    mood.stuck = mood.stuck > patience_ ? patience_ + kPersistence : mood.stuck + columns.dt;
  } else {
    mood.stuck = mood.stuck > patience_ ? mood.stuck - columns.dt : 0;
  }
  return mood.stuck > patience_;
}

inline GivingWay::Claim GivingWay::strongest_claim_on(
    const steersim::Crowd& crowd, std::uint32_t first, std::uint32_t lane,
    const steersim::Neighbours& neighbours) const {
  const steersim::Columns& columns = crowd.columns();
  const std::uint32_t slot = first + lane;
  Claim strongest;
  for (std::uint32_t index = 0; index < std::min(neighbours.count[lane], kAdjacent); ++index) {
    const steersim::NeighbourRow& row = neighbours.row[index];
    const std::uint32_t seat = columns.seat[row.slot[lane]];
    if (claiming_[seat] == 0) continue;
    const Claim& claim = claims_[seat];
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

void GivingWay::adjust(const steersim::Crowd& crowd, std::uint32_t first,
                       const steersim::Neighbours& neighbours, float* wish_x, float* wish_z) {
  if (patience_ == 0) return;
  const steersim::Columns& columns = crowd.columns();
  for (std::uint32_t lane = 0; lane < std::min(steersim::kBatch, crowd.size() - first); ++lane) {
    const std::uint32_t slot = first + lane;
    Mood& mood = moods_[columns.seat[slot]];
    if (mood.owner != columns.id[slot]) mood = {.owner = columns.id[slot]};
    const bool fed_up = impatient(columns, slot, mood);
    if (!any_claim_ && !fed_up && mood.yielding == 0) continue;

    Claim claim = any_claim_ ? strongest_claim_on(crowd, first, lane, neighbours) : Claim{};
    const float ease = crowd.dt / kEasing;
    if (claim.hops > 0) {
      mood.retreat +=
          (claim.direction - mood.retreat) * (mood.yielding > 0 ? std::min(ease, 1.0F) : 1);
      mood.yielding = std::min(mood.yielding + ease, 1.0F);
      --claim.hops;
    } else {
      mood.yielding = std::max(mood.yielding - ease, 0.0F);
      if (fed_up) {
        const steersim::Agent& agent = crowd.agent(slot);
        claim = {normalized(agent.preferred_velocity), rank_of(agent), agent.id, kClaimHops};
      }
    }
    const Vec3 retreat = mood.retreat * (0.6F * std::max(columns.desired_speed[slot], 1.0F));
    wish_x[lane] += (retreat.x - wish_x[lane]) * mood.yielding;
    wish_z[lane] += (retreat.z - wish_z[lane]) * mood.yielding;
    if (claim.hops == 0) continue;
    next_claims_[columns.seat[slot]] = claim;
    next_claiming_[columns.seat[slot]] = 1;
    if (!any_next_claim_.load(std::memory_order_relaxed)) any_next_claim_ = true;
  }
}

}  // namespace modules
