// The peaks and windowed figures of one agent's motion. No score needs them.
#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "steerbench/metrics/motion.hpp"

namespace steerbench {

inline constexpr std::size_t kWindowSteps = 60;

/// An amount that each step adds to. The window's figures keep their defaults until it is full.
struct Series {
  double total = 0;
  double rate = 0;  ///< The latest step's amount, per second.
  double max_rate = 0;
  double window = 0;  ///< The total of the latest window.
  double max_window = 0;
  double min_window = std::numeric_limits<double>::infinity();
};

struct MotionProfile {
  Series turning;  ///< Of the heading, in degrees.
  Series distance;
  Series speed_change;
  Series velocity_change;
  Vector acceleration;  ///< In the latest step.

  double window_time = 0;
  /// Between the ends of the window's first and last steps.
  double window_displacement = 0;
  /// How often, within the window, each turned by more than a right angle between two steps.
  int velocity_reversals = 0;
  int acceleration_reversals = 0;
};

class Profiler {
 public:
  /// Takes each frame in which the agent is present.
  void add(steerdb::Point position, steerdb::Point heading, double dt);
  const MotionProfile& profile() const { return profile_; }

 private:
  struct Sample {
    steerdb::Point position;
    double dt = 0;
    double turning = 0;
    double distance = 0;
    double speed_change = 0;
    double velocity_change = 0;
    bool velocity_reversed = false;
    bool acceleration_reversed = false;
  };

  void sum_window();

  Motion motion_;
  steerdb::Point heading_;
  Step last_step_;
  std::vector<Sample> window_;  ///< Oldest first.
  MotionProfile profile_;
};

}  // namespace steerbench
