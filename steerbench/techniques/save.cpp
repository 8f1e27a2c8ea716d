#include "steerbench/techniques/save.hpp"

#include <functional>

namespace steerbench {

void save_results(steerdb::Store& store, const steerdb::Recording& recording,
                  std::span<const AgentMetrics> metrics, const Technique& technique) {
  std::vector<steerdb::Metric> columns;
  const auto add_column = [&](const char* name, auto value_of) {
    steerdb::Metric& column = columns.emplace_back();
    column.name = name;
    for (std::size_t at = 0; at < metrics.size(); ++at) {
      column.values.emplace_back(recording.agents()[at].entry.id,
                                 std::invoke(value_of, metrics[at]));
    }
  };
  for (const MetricField& field : all_metrics()) {
    if (field.saved) add_column(field.name, field.value);
  }
  add_column(technique.name, technique.agent_score);

  const std::int64_t run = recording.run_id().value();
  store.save_metrics(run, columns);
  store.save_scores(run, {{technique.name, run_score(technique, metrics)}});
}

}  // namespace steerbench
