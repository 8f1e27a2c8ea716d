#include "steerbench/techniques/technique.hpp"

#include <fmt/core.h>

#include <array>

#include "db/error.hpp"
#include "db/text.hpp"
#include "steerbench/techniques/steersuite.hpp"

namespace steerbench {

std::span<const Technique> all_techniques() {
  static const std::array table{kComposite01, kComposite02, kCompositePle, kEnergyEfficiency,
                                kAccelerationEfficiency};
  return table;
}

const Technique& find_technique(std::string_view name) {
  std::string names;
  for (const Technique& technique : all_techniques()) {
    if (steerdb::equal_ignoring_case(name, technique.name)) return technique;
    names += fmt::format("{}{}", names.empty() ? "" : ", ", technique.name);
  }
  throw steerdb::InputError(fmt::format("there is no technique '{}'; choose from {}", name, names));
}

double run_score(const Technique& technique, std::span<const AgentMetrics> agents) {
  double sum = 0;
  for (const AgentMetrics& agent : agents) sum += technique.agent_score(agent);
  return sum / static_cast<double>(agents.size());
}

}  // namespace steerbench
