#include "steersim/engine/detours.hpp"

#include <algorithm>
#include <optional>

namespace steersim {
namespace {

constexpr double kDetourPatience = 3;  ///< Seconds.
constexpr float kLyingStill = 0.1F;    ///< m/s.
/// Metres added to a body's bounding disc, since modules keep a margin from it.
constexpr float kBodyBerth = 0.08F;

std::vector<steerdb::Obstacle> discs_of_still_bodies(std::span<const Body> bodies) {
  std::vector<steerdb::Obstacle> discs;
  for (const Body& body : bodies) {
    if (length(body.velocity) > kLyingStill) continue;
    if (body.position.y - body.radius > kWalkerHeight) continue;
    discs.push_back({.shape = steerdb::Obstacle::Shape::kCircle,
                     .outline = {{body.position.x, body.position.z}},
                     .radius = body.radius + kBodyBerth});
  }
  return discs;
}

bool is_beside(const Agent& agent, const steerdb::Obstacle& disc) {
  return distance(ground(agent.position), ground(disc.outline[0])) < disc.radius + 3 * agent.radius;
}

bool has_route(const Router& router, const Agent& agent, const Destination& destination) {
  const Vec2 end = router.shortest_route(ground(agent.position), destination).back();
  const bool point = destination.area.min == destination.area.max;
  return distance(end, destination.area.nearest(end)) <
         (point ? steerdb::kReachInRadii : 1) * agent.radius;
}

}  // namespace

void Detours::survey(const std::vector<steerdb::Obstacle>& discs) {
  const auto fixed = arena_.obstacles.obstacles();
  if (latest_ && std::ranges::equal(latest_->obstacles.obstacles().subspan(fixed.size()), discs)) {
    return;
  }
  std::vector<steerdb::Obstacle> all(fixed.begin(), fixed.end());
  all.insert(all.end(), discs.begin(), discs.end());
  latest_ = std::make_shared<Survey>(std::move(all), ground(arena_.bounds));
}

void Detours::review(Population& population, const StepState& state) {
  const auto frames = static_cast<std::uint32_t>(std::max(1 / arena_.dt + 0.5F, 1.0F));
  if (state.bodies.empty() || arena_.dimensions == 3 || state.frame % frames != 0) return;
  walkers_.resize(population.agents().size());
  std::optional<std::vector<steerdb::Obstacle>> discs;
  for (const std::uint32_t seat : population.present()) {
    const Agent& agent = population.agents()[seat];
    const steerdb::Goal& goal = population.pursuit(seat).goal;
    if (!is_seek(goal.kind)) continue;
    Walker& walker = walkers_[seat];
    if (!walker.is(agent)) walker = {agent.id, agent.goals_done, 0, 0, kDetourPatience};
    if (walker.route_length == 0 || agent.route_length < walker.route_length - agent.radius) {
      walker.route_length = agent.route_length;
      walker.due = state.time + walker.patience;
    }
    if (state.time < walker.due) continue;

    walker.route_length = 0;
    if (!discs) discs = discs_of_still_bodies(state.bodies);
    if (std::ranges::none_of(*discs, [&](const auto& disc) { return is_beside(agent, disc); })) {
      continue;
    }
    survey(*discs);
    const bool found = has_route(latest_->router, agent, destination_of(agent, goal));
    if (walker.survey) population.forget_route(seat);
    walker.route = {};
    walker.survey = found ? latest_ : nullptr;
    walker.patience = found ? kDetourPatience : 2 * walker.patience;
  }
}

}  // namespace steersim
