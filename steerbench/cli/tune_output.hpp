// What tuning found, as text, JSON and a preset.
#pragma once

#include <string>

#include "steerbench/studies/tuning.hpp"

namespace steerbench {

/// How a preset that `tune` wrote begins.
inline constexpr std::string_view kTunedMark = "# Written by steerbench tune";

std::string tuning_text(const Tuning& tuning, const std::string& preset);
std::string tuning_preset(const Tuning& tuning);
void print_tuning_json(const Tuning& tuning, const TuningOptions& options,
                       const std::string& preset);

}  // namespace steerbench
