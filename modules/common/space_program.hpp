#pragma once

#include <span>

#include "modules/common/barriers.hpp"

namespace modules {

/// Replaces each of a batch's `velocities` by the nearest that is within its speed limit and all
/// `rows`. Where there is none, the first `hard_count` rows are kept, and the largest violation of
/// the others is made least. Standing still must satisfy those hard rows.
void solve_in_space(std::span<const HalfSpaceRow> rows, std::size_t hard_count,
                    const float* speed_limits, VectorRow& velocities);

}  // namespace modules
