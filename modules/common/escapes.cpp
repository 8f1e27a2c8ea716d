#include "modules/common/escapes.hpp"

#include <algorithm>

namespace modules {

const Prisms& Escapes::prisms(const steersim::World& world) {
  if (!prisms_) prisms_.emplace(world);
  return *prisms_;
}

void Escapes::steer(const steersim::Crowd& crowd) {
  if (crowd.wall_count() == 0) return;
  const steersim::Columns& columns = crowd.columns();
  const std::uint32_t examined = next_id_;
  for (std::uint32_t slot = 0; slot < crowd.size(); ++slot) {
    if (columns.id[slot] < examined) continue;
    next_id_ = std::max(next_id_, columns.id[slot] + 1);
    captives_.push_back({columns.seat[slot], columns.id[slot]});
  }
  std::erase_if(captives_, [&](const Captive& captive) {
    const steersim::Agent& agent = crowd.agent_in_seat(captive.seat);
    return agent.id != captive.id || !prisms(crowd).hold(agent.position);
  });
  for (const Captive& captive : captives_) {
    const steersim::Agent& agent = crowd.agent_in_seat(captive.seat);
    // A longer step could carry it on through some other wall.
    crowd.set_velocity(crowd.slot_of(agent),
                       clamped(agent.preferred_velocity, agent.radius / crowd.dt));
  }
}

}  // namespace modules
