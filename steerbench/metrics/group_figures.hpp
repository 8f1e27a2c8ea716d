// How well groups keep together, under any module. docs/formations.md defines the figures.
#pragma once

#include <memory>
#include <span>

#include "steerbench/metrics/figures.hpp"

namespace steerbench {

/// Gives no figures for a run without groups.
std::unique_ptr<FigureSource> group_figures(std::span<const steerdb::AgentRecord> agents,
                                            const steerdb::Scene& scene);

}  // namespace steerbench
