#include "db/headings.hpp"

#include <algorithm>
#include <cmath>

namespace steerdb {
namespace {

Point direction_or(const Point& from, const Point& to, const Point& otherwise) {
  const double x = double{to.x} - from.x;
  const double y = double{to.y} - from.y;
  const double z = double{to.z} - from.z;
  const double length = std::sqrt(x * x + y * y + z * z);
  if (length == 0) return otherwise;
  const double scale = 1 / length;
  return {static_cast<float>(x * scale), static_cast<float>(y * scale),
          static_cast<float>(z * scale)};
}

}  // namespace

const std::vector<Point>& HeadingTracker::update(const Frame& frame) {
  if (frame.headings.empty()) {
    derive(frame);
  } else {
    headings_ = frame.headings;
  }
  ids_ = frame.ids;
  positions_ = frame.positions;
  return headings_;
}

Point HeadingTracker::entry_heading(std::uint32_t id) const {
  const auto found = std::ranges::lower_bound(
      *agents_, id, {}, [](const AgentRecord& agent) { return agent.entry.id; });
  const bool known = found != agents_->end() && found->entry.id == id;
  return known ? found->entry.heading : AgentEntry{}.heading;
}

void HeadingTracker::derive(const Frame& frame) {
  next_.resize(frame.ids.size());
  std::size_t old = 0;
  for (std::size_t i = 0; i < frame.ids.size(); ++i) {
    while (old < ids_.size() && ids_[old] < frame.ids[i]) ++old;
    const bool stayed = old < ids_.size() && ids_[old] == frame.ids[i];
    next_[i] = stayed ? direction_or(positions_[old], frame.positions[i], headings_[old])
                      : entry_heading(frame.ids[i]);
  }
  headings_.swap(next_);
}

}  // namespace steerdb
