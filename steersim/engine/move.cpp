#include "steersim/engine/move.hpp"

#include <atomic>
#include <mutex>

#include "steersim/neighbours/prefetch.hpp"

namespace steersim {
namespace {

/// Slower than this, in m/s, an agent keeps its heading.
constexpr float kStanding = 1e-3F;

/// False if the velocity is not finite.
inline bool move(Agent& agent, Vec3 answer, bool flying, float dt) {
  Vec3 velocity{answer.x, flying ? answer.y : 0, answer.z};
  float speed = length(velocity);
  if (!std::isfinite(speed + answer.y)) {
    if (!is_finite(answer)) return false;
    velocity = normalized(velocity * 1e-20F) * agent.max_speed;  // It was too large to square.
    speed = agent.max_speed;
  }
  if (speed > kStanding) agent.heading = velocity * (1 / speed);
  if (speed > agent.max_speed) velocity *= agent.max_speed / speed;
  agent.velocity = velocity;
  agent.position += velocity * dt;
  return true;
}

}  // namespace

std::uint32_t move_agents(Population& population, const Answers& answers, const Arena& arena) {
  const auto agents = population.agents();
  const auto present = population.present();
  std::uint32_t culprit = STEERSIM_NONE;
  std::mutex mutex;
  const auto move_some = [&, agents](std::uint32_t begin, std::uint32_t end) {
    const bool flying = arena.dimensions == 3;
    const float dt = arena.dt;
    const Vec3* const velocities = answers.velocities.data();
    for (const std::uint32_t seat : present.subspan(begin, end - begin)) {
      prefetch_beyond(agents[seat]);
      if (move(agents[seat], velocities[seat], flying, dt)) [[likely]]
        continue;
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
  const auto count = static_cast<std::uint32_t>(present.size());
  frame.ids.resize(count);
  frame.positions.resize(count);
  frame.radii.resize(count);
  frame.goals.resize(count);
  const auto force_on = [forces](std::uint32_t seat) {
    return seat < forces.size() && forces[seat] > 0 && std::isfinite(forces[seat]) ? forces[seat]
                                                                                   : 0;
  };
  std::atomic<bool> any_force = false;
  const auto write_some = [&, agents, present, force_on](std::uint32_t begin, std::uint32_t end) {
    const std::span ids(frame.ids);
    const std::span positions(frame.positions);
    const std::span radii(frame.radii);
    const std::span goals(frame.goals);
    bool pressed = false;
    for (std::uint32_t row = begin; row < end; ++row) {
      const Agent& agent = agents[present[row]];
      prefetch_beyond(agent);
      ids[row] = agent.id;
      positions[row] = to_point(agent.position);
      radii[row] = agent.radius;
      goals[row] = to_point(agent.goal);
      if (force_on(agent.seat) > 0) pressed = true;
    }
    if (pressed) any_force = true;
  };
  arena.workers.split(count, Workers::kLightGrain, write_some);
  frame.forces.resize(any_force ? count : 0);
  if (!any_force) return;
  arena.workers.split(count, Workers::kLightGrain, [&](std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t row = begin; row < end; ++row) frame.forces[row] = force_on(present[row]);
  });
}

}  // namespace steersim
