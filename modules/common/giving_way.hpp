#pragma once

#include <steersim/crowd.hpp>
#include <steersim/parameters.hpp>
#include <vector>

namespace modules {

/// Breaks deadlocks: rings, arches at doors, and meetings in passages one agent wide.
///
/// An agent who has been stuck for a while claims right of way. Those in its path who have farther
/// to go wish to step back and aside, and pass the claim on to whoever is then in their path. Only
/// wishes change, so this can cause no collision.
class GivingWay {
 public:
  void declare(steersim::Parameters& parameters);

  /// Call once in each step, before any thread calls `adjust`.
  void prepare(const steersim::Crowd& crowd);
  /// Changes the wishes of those in the batch who should give way.
  void adjust(const steersim::Crowd& crowd, std::uint32_t first,
              const steersim::Neighbours& neighbours, float* wish_x, float* wish_z);

 private:
  struct Claim {
    steersim::Vec3 direction;
    float rank = 0;  ///< The first claimant's route length. The lowest goes first.
    std::uint32_t claimant = 0;
    std::uint32_t hops = 0;   ///< How many more agents it may reach. 0: there is no claim.
    std::uint32_t frame = 0;  ///< When it was made. It holds for the next frame alone.
  };
  struct Mood {
    std::uint32_t owner = STEERSIM_NONE;
    float stuck = 0;     ///< Seconds.
    float yielding = 0;  ///< From 0 to 1: how far the retreat has replaced its own wish.
    steersim::Vec3 retreat;
  };

  void review(const steersim::Columns& columns, std::uint32_t slot, Mood& mood) const;
  Claim strongest_claim_on(const steersim::Crowd& crowd, std::uint32_t first, std::uint32_t lane,
                           const steersim::Neighbours& neighbours) const;
  /// Takes up or drops giving way, given the claim on an agent. Returns the one that it makes.
  Claim respond(const steersim::Crowd& crowd, std::uint32_t slot, Claim claim, Mood& mood) const;
  void alert(std::uint32_t seat);

  float patience_ = 4;
  float reviewed_time_ = 0;  ///< The seconds that this step's review covers; 0 if there is none.
  // By seat. Claims are read in the step after they are made, so that all decide from one state.
  std::vector<Mood> moods_;
  std::vector<Claim> claims_, next_claims_;
  std::vector<std::uint8_t> alert_, next_alert_;  ///< Who is in or beside a dispute. Few are.
};

}  // namespace modules
