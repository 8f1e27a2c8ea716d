#include "steerbench/techniques/save.hpp"

namespace steerbench {

void save_results(steerdb::Store& store, const steerdb::Recording& recording,
                  std::span<const AgentMetrics> metrics, const Technique& technique) {
  steerdb::Findings findings{.scores = {{technique.name, run_score(technique, metrics)}},
                             .agent_scores = {{technique.name, {}}}};
  for (std::size_t at = 0; at < metrics.size(); ++at) {
    const std::uint32_t id = recording.agents()[at].entry.id;
    const AgentMetrics& m = metrics[at];
    findings.agent_scores[0].second.emplace_back(id, technique.agent_score(m));
    findings.metrics.push_back({id, m.collisions, m.obstacle_collisions, m.time, m.energy,
                                m.acceleration, m.effort, m.distance});
  }
  store.save_findings(recording.run_id().value(), findings);
}

}  // namespace steerbench
