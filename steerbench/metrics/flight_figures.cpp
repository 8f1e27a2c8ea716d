#include "steerbench/metrics/flight_figures.hpp"

#include <algorithm>
#include <utility>

namespace steerbench {
namespace {

/// How far down a flier's wash reaches, in sums of its own radius and the other's.
constexpr float kWashDepth = 5;

}  // namespace

void FlightFigures::add(const steerdb::Frame& frame) {
  if (frame.ids.empty()) return;
  fliers_.resize(std::max(fliers_.size(), std::size_t{frame.ids.back()} + 1));
  for (std::uint32_t row = 0; row < frame.ids.size(); ++row) fliers_[frame.ids[row]].row = row;
  mark_those_above(frame);
  for (std::uint32_t row = 0; row < frame.ids.size(); ++row) follow(frame, row);
}

void FlightFigures::follow(const steerdb::Frame& frame, std::uint32_t row) {
  const std::uint32_t id = frame.ids[row];
  const steerdb::Point position = frame.positions[row];
  Flier& flier = fliers_[id];
  if (std::exchange(flier.above, false) && flier.seen) flier.time_above += frame.dt;
  const auto goal_ends = [&] {
    return !flier.results.empty() && flier.results.front().frame <= frame.index;
  };
  if (!flier.seen) {
    const auto record = std::ranges::lower_bound(
        records_, id, {}, [](const steerdb::AgentRecord& agent) { return agent.entry.id; });
    if (record != records_.end() && record->entry.id == id) flier.results = record->results;
    flier.seen = true;
    flier.origin = position;
  } else if (flier.way || !goal_ends()) {  // A goal of one step never shows in the frames.
    // A goal that is not a place shows in the frames only after its first step.
    if (!flier.way) {
      const Vector way =
          row < frame.goals.size() ? between(flier.origin, frame.goals[row]) : Vector{};
      flier.way = length(way) > 0 ? way * (1 / length(way)) : way;
    }
    const Vector gone = between(flier.origin, position);
    const Vector off = gone - *flier.way * dot(gone, *flier.way);
    flier.vertical = std::max(flier.vertical, std::abs(off.y));
    flier.sideways = std::max(flier.sideways, length({off.x, 0, off.z}));
  }
  while (goal_ends()) {
    flier.results = flier.results.subspan(1);
    flier.origin = position;
    flier.way.reset();
  }
}

/// With heights divided by kWashDepth, the wash lies within a sphere 1.5 times as wide.
void FlightFigures::mark_those_above(const steerdb::Frame& frame) {
  squashed_.ids = frame.ids;
  squashed_.positions = frame.positions;
  squashed_.radii = frame.radii;
  for (steerdb::Point& position : squashed_.positions) position.y /= kWashDepth;
  double total = 0;
  for (float& radius : squashed_.radii) total += radius *= 1.5F;
  const auto typical = static_cast<float>(total / static_cast<double>(frame.ids.size()));
  search_.find(squashed_, std::max(typical, 1e-3F), 0, pairs_);

  for (const AgentPair pair : pairs_) {
    Flier& first = fliers_[pair.first];
    Flier& second = fliers_[pair.second];
    const Vector apart = between(frame.positions[first.row], frame.positions[second.row]);
    const double width = double{frame.radii[first.row]} + frame.radii[second.row];
    const double level = length({apart.x, 0, apart.z});
    const double height = std::abs(apart.y);
    if (level < width && height > level && height <= kWashDepth * width) {
      (apart.y > 0 ? second : first).above = true;
    }
  }
}

std::vector<Figure> FlightFigures::figures() const {
  const auto count = static_cast<double>(std::ranges::count(fliers_, true, &Flier::seen));
  if (count == 0) return {};
  const auto mean_of = [&](double Flier::*member) {
    double sum = 0;
    for (const Flier& flier : fliers_) sum += flier.*member;
    return sum / count;
  };
  return {{"vertical_deviation", "vertical deviation", "m", mean_of(&Flier::vertical)},
          {"sideways_deviation", "sideways deviation", "m", mean_of(&Flier::sideways)},
          {"time_above", "time directly above another", "s", mean_of(&Flier::time_above)}};
}

}  // namespace steerbench
