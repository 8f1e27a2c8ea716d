// Drawing a case's walls, obstacles and agents at random. Nothing here says that it is a good one.
//
// A seed must give the same layout everywhere. So there is no trigonometry, whose last bit differs
// between libraries, and no expression makes two draws, whose order differs between compilers.
#pragma once

#include <optional>
#include <steersim/random.hpp>
#include <string>
#include <vector>

#include "steerbench/people/case_text.hpp"
#include "steerbench/studies/recipe.hpp"

namespace steerbench {

/// One case's values, from its recipe's ranges.
struct CaseFigures {
  Family family = Family::kOpen;
  int agents = 0;
  float density = 0;
  int obstacles = 0;
  float door_width = 0;
  Range radius;
  Range speed;
};

struct Layout {
  steerdb::Scene scene;
  std::vector<Walker> walkers;
  std::string summary;  ///< Such as "Two streams cross".
};

CaseFigures draw_figures(const Recipe& recipe, Family family, steersim::Random& random);

/// Unset if an obstacle or a goal found no room.
std::optional<Layout> draw_layout(const CaseFigures& figures, steersim::Random& random);

}  // namespace steerbench
