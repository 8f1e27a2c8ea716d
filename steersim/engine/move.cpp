#include "steersim/engine/move.hpp"

#include <atomic>
#include <mutex>

namespace steersim {
namespace {

/// Slower than this, in m/s, an agent keeps its heading.
constexpr float kStanding = 1e-3F;

/// False if the velocity is not finite.
bool move(Agent& agent, Vec3 answer, const Arena& arena) {
  Vec3 velocity{answer.x, arena.dimensions == 3 ? answer.y : 0, answer.z};
  float speed = length(velocity);
  if (!std::isfinite(speed + answer.y)) {
    if (!is_finite(answer)) return false;
    velocity = normalized(velocity * 1e-20F) * agent.max_speed;  // It was too large to square.
    speed = agent.max_speed;
  }
  if (speed > kStanding) agent.heading = velocity * (1 / speed);
  agent.velocity = speed > agent.max_speed ? velocity * (agent.max_speed / speed) : velocity;
  agent.position += agent.velocity * arena.dt;
  return true;
}

}  // namespace

std::uint32_t move_agents(Population& population, const Answers& answers, const Arena& arena) {
  const auto agents = population.agents();
  const auto present = population.present();
  std::uint32_t culprit = STEERSIM_NONE;
  std::mutex mutex;
  const auto move_some = [&](std::uint32_t begin, std::uint32_t end) {
    for (const std::uint32_t seat : present.subspan(begin, end - begin)) {
      if (move(agents[seat], answers.velocities[seat], arena)) continue;
      const std::scoped_lock lock(mutex);
      culprit = std::min(culprit, agents[seat].id);
    }
  };
  arena.workers.split(static_cast<std::uint32_t>(present.size()), Workers::kLightGrain, move_some);
  return culprit;
}

void write_agents(const Population& population, std::span<const float> forces, const Arena& arena,
                  steerdb::Frame& frame) {
  const auto agents = population.agents();
  const auto present = population.present();
  frame.ids.resize(present.size());
  frame.positions.resize(present.size());
  frame.radii.resize(present.size());
  frame.goals.resize(present.size());
  frame.forces.resize(present.size());
  std::atomic<bool> any_force = false;
  const auto write_some = [&](std::uint32_t begin, std::uint32_t end) {
    bool pressed = false;
    for (std::uint32_t row = begin; row < end; ++row) {
      const Agent& agent = agents[present[row]];
      frame.ids[row] = agent.id;
      frame.positions[row] = to_point(agent.position);
      frame.radii[row] = agent.radius;
      frame.goals[row] = to_point(agent.goal);
      const float force = agent.seat < forces.size() ? forces[agent.seat] : 0;
      frame.forces[row] = std::isfinite(force) ? std::max(0.0F, force) : 0;
      pressed |= frame.forces[row] > 0;
    }
    if (pressed) any_force = true;
  };
  arena.workers.split(static_cast<std::uint32_t>(present.size()), Workers::kLightGrain, write_some);
  if (!any_force) frame.forces.clear();
}

}  // namespace steersim
