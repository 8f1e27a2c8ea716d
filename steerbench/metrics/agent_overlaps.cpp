#include "steerbench/metrics/agent_overlaps.hpp"

#include <algorithm>
#include <numeric>

#include "steerbench/metrics/vector.hpp"

namespace steerbench {

void AgentOverlaps::find(const steerdb::Frame& frame, std::vector<Overlap>& found) {
  if (frame.ids.size() < 2) return;
  bounds_.resize(std::max(bounds_.size(), std::size_t{frame.ids.back()} + 1));
  rows_.resize(bounds_.size(), kAbsent);
  if (!all_within_bounds(frame)) search(frame);

  for (std::uint32_t row = 0; row < frame.ids.size(); ++row) rows_[frame.ids[row]] = row;
  for (const AgentPair pair : pairs_) {
    const std::uint32_t a = rows_[pair.first];
    const std::uint32_t b = rows_[pair.second];
    if (a == kAbsent || b == kAbsent) continue;
    const Vector apart = between(frame.positions[a], frame.positions[b]);
    const double reach = double{frame.radii[a]} + frame.radii[b];
    if (dot(apart, apart) >= reach * reach) continue;
    const double depth = reach - length(apart);
    if (depth <= kContactDepth) continue;
    found.emplace_back() = {a, {Party::Kind::kAgent, pair.second}, static_cast<float>(depth)};
    found.emplace_back() = {b, {Party::Kind::kAgent, pair.first}, static_cast<float>(depth)};
  }
  for (const std::uint32_t id : frame.ids) rows_[id] = kAbsent;
}

bool AgentOverlaps::all_within_bounds(const steerdb::Frame& frame) const {
  for (std::size_t row = 0; row < frame.ids.size(); ++row) {
    const Bound& bound = bounds_[frame.ids[row]];
    const Vector moved = between(bound.centre, frame.positions[row]);
    const double slack = double{bound.radius} - frame.radii[row];
    if (bound.search != searches_ || slack <= 0 || dot(moved, moved) > slack * slack) return false;
  }
  return true;
}

void AgentOverlaps::search(const steerdb::Frame& frame) {
  const double total = std::accumulate(frame.radii.begin(), frame.radii.end(), 0.0);
  const auto mean_radius =
      static_cast<float>(std::max(total / static_cast<double>(frame.ids.size()), kContactDepth));
  // Several steps at a walk. The cap keeps a giant from widening the search round everyone else.
  const float margin = std::min(mean_radius, 0.5F);
  search_.find(frame, mean_radius, margin, pairs_);
  ++searches_;
  for (std::size_t row = 0; row < frame.ids.size(); ++row) {
    bounds_[frame.ids[row]] = {frame.positions[row], frame.radii[row] + margin, searches_};
  }
}

}  // namespace steerbench
