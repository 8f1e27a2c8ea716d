// Ways of turning metrics into one number.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "steerbench/metrics/metrics.hpp"

namespace steerbench {

/// A run's score is the mean of its agents' scores.
struct Technique {
  const char* name;
  bool higher_is_better;
  double (*agent_score)(const AgentMetrics&);
  /// What --details prints, for a run and for one agent. Whole lines.
  std::string (*run_details)(std::span<const AgentMetrics>);
  std::string (*agent_details)(const AgentMetrics&);
};

inline constexpr const char* kDefaultTechnique = "composite02";

std::span<const Technique> all_techniques();

/// In any letter case. Throws InputError, listing the names, if there is no such technique.
const Technique& find_technique(std::string_view name);

/// There must be at least one agent.
double run_score(const Technique& technique, std::span<const AgentMetrics> agents);

}  // namespace steerbench
