#include "steersim/engine/wishes.hpp"

#include <algorithm>

namespace steersim {
namespace {

using steerdb::GoalKind;

constexpr float kFlowRange = 5;
constexpr std::uint32_t kFlowNeighbours = 10;

bool ever_flows(const AgentSpec& spec) {
  return std::ranges::count(spec.entry.goals, GoalKind::kFlowWithCrowd, &steerdb::Goal::kind) > 0;
}

}  // namespace

Wishes::Wishes(const Scenario& scenario, const Arena& arena, bool plan_routes) : arena_(arena) {
  if (plan_routes && !arena.obstacles.walls().empty()) {
    router_.emplace(arena.obstacles, ground(arena.bounds));
    if (arena.dimensions == 3) flights_.emplace(arena.obstacles, *router_, arena.bounds);
  }
  if (std::ranges::any_of(scenario.agents, ever_flows) ||
      std::ranges::any_of(scenario.emitters, ever_flows, &Emitter::agent)) {
    crowd_.emplace(arena.obstacles, arena.dimensions);
  }
}

inline Vec3 Wishes::seek(Agent& agent, const steerdb::Goal& goal, Route& route) const {
  Vec3 course = agent.goal - agent.position;
  if (flights_) {
    course = flights_->course(agent);
  } else if (router_) {
    const Vec2 here = ground(agent.position);
    const Rect area = goal.kind == GoalKind::kSeekRegion ? ground(goal.region)
                                                         : Rect::around(ground(agent.goal), 0);
    const Guidance guidance = router_->guide(route, here, {area, agent.radius});
    course = raised(normalized(guidance.toward - here) * guidance.remaining);
  }
  agent.route_length = length(course);
  // Slow down for the last step, so as not to overshoot.
  return course * (agent.route_length > agent.desired_speed * arena_.dt
                       ? agent.desired_speed / agent.route_length
                       : 1 / arena_.dt);
}

Vec3 Wishes::direction(const Agent& agent, const steerdb::Goal& goal) const {
  Vec3 way;
  switch (goal.kind) {
    case GoalKind::kFlowDirection:
      return to_vec3(goal.target);
    case GoalKind::kFleePoint:
    case GoalKind::kFleeAgent:
      way = agent.position - to_vec3(goal.target);
      break;
    case GoalKind::kFlowWithCrowd:
      for (const std::uint32_t seat : crowd_->neighbours(agent.seat, kFlowRange, kFlowNeighbours)) {
        way += crowd_->columns().agents[seat].velocity;
      }
      break;
    default:
      return {};
  }
  return length_squared(way) > 1e-6F ? way : agent.heading;
}

void Wishes::update(Population& population) {
  const auto agents = population.agents();
  const auto present = population.present();
  if (flights_) flights_->make_room(agents.size());
  if (crowd_) crowd_->update(agents, arena_.workers);
  const auto wish_for = [&](std::uint32_t begin, std::uint32_t end) {
    for (const std::uint32_t seat : present.subspan(begin, end - begin)) {
      Agent& agent = agents[seat];
      const steerdb::Goal& goal = population.pursuit(seat).goal;
      if (is_seek(goal.kind)) {
        agent.preferred_velocity = seek(agent, goal, population.route(seat));
      } else {
        agent.preferred_velocity = normalized(direction(agent, goal)) * agent.desired_speed;
        agent.goal = agent.position + agent.preferred_velocity;
        agent.route_length = 0;
      }
    }
  };
  arena_.workers.split(static_cast<std::uint32_t>(present.size()), Workers::kLightGrain, wish_for);
}

}  // namespace steersim
