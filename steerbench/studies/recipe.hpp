// What a family of generated cases is made from. docs/generating.md explains it.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "steerbench/studies/range.hpp"

namespace steerbench {

/// The order is part of every case's random stream, so a new kind goes last.
enum class Family : std::uint8_t { kOpen, kCrossing, kCorridor, kDoorway, kRooms };

inline constexpr std::array kFamilyNames{"open", "crossing", "corridor", "doorway", "rooms"};

/// Metres between two agents at the start, at least.
inline constexpr float kStartGap = 0.1F;

struct Recipe {
  std::vector<Family> families{Family::kOpen, Family::kCrossing, Family::kCorridor,
                               Family::kDoorway, Family::kRooms};
  std::uint64_t seed = 2;
  Range agents{2, 12};
  Range density{0.3, 1.2};  ///< Agents a square metre, where they start.
  Range obstacles{0, 4};    ///< Walls do not count.
  Range door_width{1, 2};
  Range radius{0.2, 0.3};
  Range speed{1.1, 1.5};
};

struct RecipeRange {
  const char* flag;
  Range Recipe::*range;
  Range limits;
  bool whole;
  const char* help;
};

inline constexpr std::array kRecipeRanges{
    RecipeRange{"--agents", &Recipe::agents, {2, 1000}, true, "Agents in a case"},
    RecipeRange{"--density",
                &Recipe::density,
                {0.05, 10},
                false,
                "Agents a square metre, where they start"},
    RecipeRange{"--obstacles", &Recipe::obstacles, {0, 200}, true, "Obstacles, besides walls"},
    RecipeRange{"--door-width", &Recipe::door_width, {0.4, 20}, false, "In metres"},
    RecipeRange{"--radius", &Recipe::radius, {0.1, 1}, false, "Of each agent, in metres"},
    RecipeRange{"--speed", &Recipe::speed, {0.2, 5}, false, "Of each agent, in m/s"},
};

/// Those named, once each and in their own order. An unknown name is an InputError.
std::vector<Family> families_named(const std::vector<std::string>& names);

/// Throws an InputError if a range is beyond its limits, or contradicts another.
void check_recipe(const Recipe& recipe);

/// Every option, as `steerbench generate` takes them.
std::string recipe_options(const Recipe& recipe);

}  // namespace steerbench
