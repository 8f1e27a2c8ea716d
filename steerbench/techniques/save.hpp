#pragma once

#include <span>

#include "db/store.hpp"
#include "steerbench/techniques/technique.hpp"

namespace steerbench {

/// Puts the run's score, and each agent's score and main metrics, in the store that `recording` is
/// from. `metrics` is what `measure` gave for it.
void save_results(steerdb::Store& store, const steerdb::Recording& recording,
                  std::span<const AgentMetrics> metrics, const Technique& technique);

}  // namespace steerbench
