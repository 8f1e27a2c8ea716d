#include "steerbench/metrics/profile.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "steersim/geometry/vec2.hpp"

namespace steerbench {
namespace {

steersim::Vec3 unit(steersim::Vec3 v) { return v * (1 / length(v)); }

/// The cosine is rounded as SteerSuite rounds it, with `from` scaled to unit length twice. That is
/// worth up to 0.03 degrees a step, and totals would not be comparable without it.
double degrees_between(steerdb::Point from, steerdb::Point to) {
  const double cosine = dot(unit(unit(steersim::to_vec3(from))), unit(steersim::to_vec3(to)));
  if (!std::isfinite(cosine)) return 0;  // One of them is no direction.
  return std::acos(std::clamp(cosine, -1.0, 1.0)) * 180 / std::numbers::pi;
}

void add_amount(Series& series, double amount, double dt) {
  series.total += amount;
  series.rate = amount / dt;
  series.max_rate = std::max(series.max_rate, series.rate);
}

void set_window(Series& series, double total) {
  series.window = total;
  series.max_window = std::max(series.max_window, total);
  series.min_window = std::min(series.min_window, total);
}

}  // namespace

void Profiler::add(steerdb::Point position, steerdb::Point heading, double dt) {
  const steerdb::Point last_heading = std::exchange(heading_, heading);
  const std::optional<Step> step = motion_.move_to(position, dt);
  if (!step) return;
  const double speed = length(step->velocity);
  const Sample sample{
      .position = position,
      .dt = dt,
      .turning = degrees_between(last_heading, heading),
      .distance = speed * dt,
      .speed_change = window_.empty() ? 0 : std::abs(speed - length(last_step_.velocity)),
      .velocity_change = length(step->velocity_change),
      .velocity_reversed = dot(step->velocity, last_step_.velocity) < 0,
      .acceleration_reversed = dot(step->velocity_change, last_step_.velocity_change) < 0};
  last_step_ = *step;

  add_amount(profile_.turning, sample.turning, dt);
  add_amount(profile_.distance, sample.distance, dt);
  add_amount(profile_.speed_change, sample.speed_change, dt);
  add_amount(profile_.velocity_change, sample.velocity_change, dt);
  profile_.acceleration = step->velocity_change * (1 / dt);

  if (window_.size() == kWindowSteps) window_.erase(window_.begin());
  window_.push_back(sample);
  if (window_.size() == kWindowSteps) sum_window();
}

/// Sums afresh, since a running sum would carry its rounding into quiet windows.
void Profiler::sum_window() {
  Sample sum;
  for (const Sample& sample : window_) {
    sum.dt += sample.dt;
    sum.turning += sample.turning;
    sum.distance += sample.distance;
    sum.speed_change += sample.speed_change;
    sum.velocity_change += sample.velocity_change;
  }
  set_window(profile_.turning, sum.turning);
  set_window(profile_.distance, sum.distance);
  set_window(profile_.speed_change, sum.speed_change);
  set_window(profile_.velocity_change, sum.velocity_change);
  profile_.window_time = sum.dt;
  profile_.window_displacement = length(between(window_.front().position, window_.back().position));

  // The oldest sample compares itself with a step outside the window.
  const auto count = [&](bool Sample::*reversed) {
    return static_cast<int>(std::ranges::count(window_.begin() + 1, window_.end(), true, reversed));
  };
  profile_.velocity_reversals = count(&Sample::velocity_reversed);
  profile_.acceleration_reversals = count(&Sample::acceleration_reversed);
}

}  // namespace steerbench
