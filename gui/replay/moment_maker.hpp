// From a run's frames, recorded or live, to what is drawn.
#pragma once

#include <deque>

#include "gui/scene/shot.hpp"
#include "steerbench/metrics/contacts.hpp"
#include "steersim/navigation/router.hpp"

namespace steergui {

inline constexpr double kTrailSeconds = 4;

/// Works out the rest of a cast from its scene and agents, and widens its extent to hold `frame`.
void complete_cast(Cast& cast, const steerdb::Frame& frame);

class MomentMaker {
 public:
  explicit MomentMaker(steerdb::Scene scene);

  void add_bodies(std::span<const steerdb::BodyEntry> bodies) { contacts_.add_bodies(bodies); }
  /// Forgets the frames so far, before a jump.
  void restart();
  /// Takes a frame that leads up to the next moment. `last` if it comes just before that.
  void pass(const steerdb::Frame& frame, bool last);
  /// Throws InputError if the frame holds a number that cannot be drawn.
  std::shared_ptr<const Moment> make(const steerdb::Frame& frame, const Look& look);
  /// Replaces the routes with those that the look shows.
  void plan_routes(Moment& moment, const Look& look);

 private:
  void leave_footprints(const steerdb::Frame& frame);
  std::vector<Vec3> route_of(const steerdb::Frame& frame, std::size_t row);

  steerdb::Scene scene_;
  steerbench::ContactTracker contacts_;
  std::deque<std::shared_ptr<const Footprints>> trail_;
  std::optional<std::int64_t> beat_;  ///< The stretch of time that the last frame fell in.
  Footprints previous_;
  std::optional<steersim::ObstacleMap> obstacles_;  ///< These two are made for the first route.
  std::optional<steersim::Router> router_;
};

}  // namespace steergui
