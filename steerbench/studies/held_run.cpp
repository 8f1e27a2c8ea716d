#include "steerbench/studies/held_run.hpp"

namespace steerbench {

void HeldRun::append(const steerdb::Frame& frame, const steerdb::FrameEvents& events) {
  frames_.push_back(frame);
  for (const steerdb::AgentEntry& entry : events.entries) {
    if (entry.id >= agents_.size()) agents_.resize(entry.id + std::size_t{1});
    agents_[entry.id] = {.entry = entry, .first_frame = frame.index};
  }
  for (const auto& end : events.goal_ends) {
    agents_.at(end.agent).results.push_back({frame.index, end.met});
  }
  for (const auto& exit : events.exits) {
    agents_.at(exit.agent).last_frame = frame.index;
    agents_.at(exit.agent).arrived = exit.arrived;
  }
  bodies_.insert(bodies_.end(), events.bodies.begin(), events.bodies.end());
  acts_.insert(acts_.end(), events.interventions.begin(), events.interventions.end());
}

}  // namespace steerbench
