#include "steersim/engine/spawner.hpp"

#include "steersim/scenario/load.hpp"

namespace steersim {

Spawner::Spawner(const Scenario& scenario, const ObstacleMap& obstacles)
    : scenario_(scenario), obstacles_(obstacles), emitters_(scenario.emitters.size()) {}

void Spawner::spawn(Population& population) {
  for (std::size_t index = 0; index < emitters_.size(); ++index) {
    EmitterState& state = emitters_[index];
    if (population.find(state.last_id) != nullptr) continue;
    state.last_id = population.ever_admitted();
    population.admit(
        std::make_unique<AgentSpec>(emitted_agent(scenario_, obstacles_, index, state.emitted++)));
  }
}

}  // namespace steersim
