#include "steersim/engine/population.hpp"

#include <algorithm>

namespace steersim {

void Population::reserve(std::size_t count) {
  agents_.reserve(count);
  pursuits_.reserve(count);
  if (with_routes_) routes_.reserve(count);
  present_.reserve(count);
}

std::uint32_t Population::admit(const AgentSpec& spec) {
  if (free_seats_.empty()) {
    free_seats_.push_back(static_cast<std::uint32_t>(agents_.size()));
    agents_.emplace_back();
    pursuits_.emplace_back();
    goal_kinds_.emplace_back();
    if (with_routes_) routes_.emplace_back();
  }
  const std::uint32_t seat = free_seats_.back();
  free_seats_.pop_back();
  const steerdb::AgentEntry& entry = spec.entry;
  agents_[seat] = {.id = next_id_++,
                   .seat = seat,
                   .position = to_vec3(spec.position),
                   .velocity = to_vec3(entry.heading) * spec.speed,
                   .goal = to_vec3(spec.position),
                   .heading = to_vec3(entry.heading),
                   .radius = entry.radius,
                   .mass = entry.mass,
                   .max_speed = entry.max_speed,
                   .push_force = spec.push_force,
                   .group = entry.group,
                   .rank = spec.rank};
  pursuits_[seat] = {.spec = &spec};
  present_.push_back(seat);
  if (entry.group != steerdb::kNoGroup) groups_[entry.group].push_back(seat);
  return seat;
}

std::uint32_t Population::admit(std::unique_ptr<AgentSpec> spec) {
  const std::uint32_t seat = admit(*spec);
  owned_specs_[seat] = std::move(spec);
  return seat;
}

void Population::dismiss(std::span<const std::uint32_t> seats) {
  if (seats.empty()) return;
  for (const std::uint32_t seat : seats) {
    Agent& agent = agents_[seat];
    if (const auto group = groups_.find(agent.group); group != groups_.end()) {
      std::erase(group->second, seat);
      if (group->second.empty()) groups_.erase(group);
    }
    agent.id = STEERSIM_NONE;
    pursuits_[seat] = {};
    owned_specs_.erase(seat);
    free_seats_.push_back(seat);
  }
  std::erase_if(present_, [&](std::uint32_t seat) { return agents_[seat].id == STEERSIM_NONE; });
}

const Agent* Population::find(std::uint32_t id) const {
  const auto seat =
      std::ranges::lower_bound(present_, id, {}, [&](std::uint32_t at) { return agents_[at].id; });
  return seat != present_.end() && agents_[*seat].id == id ? &agents_[*seat] : nullptr;
}

}  // namespace steersim
