// The optimiser. The only user of NLopt.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace steerbench {

/// The cost of a point that is of no use at all. Every other is lower.
inline constexpr double kWorstCost = 1e18;

/// Unset to end the search. Only the order of costs matters.
using CostAt = std::function<std::optional<double>(std::span<const double> point)>;

/// Looks for the least cost in the unit cube, first at `start`, until `cost` ends the search or
/// throws. No first step along an axis is shorter than its `grain`. The points that it asks for
/// follow from the arguments and the costs so far, and from nothing else.
void search_cube(const std::vector<double>& start, const std::vector<double>& grain,
                 std::uint64_t seed, const CostAt& cost);

}  // namespace steerbench
