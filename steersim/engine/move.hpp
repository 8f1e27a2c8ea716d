#pragma once

#include "steersim/engine/population.hpp"
#include "steersim/plugin/steerer.hpp"

namespace steersim {

/// Moves each agent by its answer, slowed to its maximum speed. Returns the lowest id whose answer
/// was not finite, or STEERSIM_NONE.
std::uint32_t move_agents(Population& population, const Answers& answers, const Arena& arena);

/// Writes the agents' columns of a frame. `forces` is by seat, and may be short.
void write_agents(const Population& population, std::span<const float> forces, const Arena& arena,
                  steerdb::Frame& frame);

}  // namespace steersim
