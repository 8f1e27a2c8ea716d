// From agents by seat to columns by slot.
#pragma once

#include "steersim/neighbours/crowd_index.hpp"

namespace steersim {

struct Sizes {
  float largest_radius = 0;
  bool alike = true;  ///< All have the radius and the mass of the agent in slot 0.
};

/// Fills the batches that hold the slots from `begin` to `end`, and sets their answers to 0.
Sizes fill_columns(const Columns& columns, std::span<const StripOrder::Place> places,
                   std::uint32_t begin, std::uint32_t end, CrowdIndex::Track* tracks);

/// For the same batches, once their columns are filled.
void fill_builds(const Columns& columns, std::uint32_t begin, std::uint32_t end,
                 CrowdIndex::Build* builds);

}  // namespace steersim
