#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <steersim/world.hpp>
#include <unordered_map>
#include <vector>

#include "steersim/navigation/router.hpp"
#include "steersim/scenario/scenario.hpp"

namespace steersim {

/// Where an agent stands with its goals. Modules do not see this.
struct Pursuit {
  double deadline = -1;  ///< When the goal's time is up; negative while it has no goal.
  steerdb::Goal goal;    ///< The current one. Its target follows a moving agent.
  bool missed_any = false;
  const AgentSpec* spec = nullptr;
};

/// The agents present. A seat is reused once its agent has left, so memory follows the crowd and
/// not the length of the run.
class Population {
 public:
  /// Where there are no walls, nobody needs a route.
  explicit Population(bool with_routes) : with_routes_(with_routes) {}

  /// Gives the agent the next id, and returns its seat. `spec` must last until it leaves.
  std::uint32_t admit(const AgentSpec& spec);
  std::uint32_t admit(std::unique_ptr<AgentSpec> spec);
  void dismiss(std::span<const std::uint32_t> seats);
  void reserve(std::size_t count);

  /// By seat. An empty seat has the id STEERSIM_NONE.
  std::span<Agent> agents() { return agents_; }
  std::span<const Agent> agents() const { return agents_; }
  Pursuit& pursuit(std::uint32_t seat) { return pursuits_[seat]; }
  /// That of its pursuit's goal. It stands apart so that most steps need not touch the pursuit.
  steerdb::GoalKind& goal_kind(std::uint32_t seat) { return goal_kinds_[seat]; }
  Route& route(std::uint32_t seat) { return routes_[seat]; }
  void forget_route(std::uint32_t seat) {
    if (with_routes_) routes_[seat] = {};
  }
  /// The seats in use, in ascending order of id.
  std::span<const std::uint32_t> present() const { return present_; }
  /// The seats of a group's members.
  std::span<const std::uint32_t> members(std::int32_t group) const { return groups_.at(group); }
  /// Null if it is not present.
  const Agent* find(std::uint32_t id) const;
  std::uint32_t ever_admitted() const { return next_id_; }

 private:
  bool with_routes_;
  std::vector<Agent> agents_;
  std::vector<Pursuit> pursuits_;
  std::vector<steerdb::GoalKind> goal_kinds_;
  std::vector<Route> routes_;
  std::vector<std::uint32_t> present_;
  std::vector<std::uint32_t> free_seats_;
  std::unordered_map<std::uint32_t, std::unique_ptr<AgentSpec>> owned_specs_;
  std::unordered_map<std::int32_t, std::vector<std::uint32_t>> groups_;
  std::uint32_t next_id_ = 0;
};

}  // namespace steersim
