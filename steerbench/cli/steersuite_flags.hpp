#pragma once

#include <string>
#include <vector>

namespace steerbench {

/// Rewrites SteerSuite's flags as those of `score`. Arguments that do not begin with one of
/// `subcommands` are SteerSuite's whole command, and get its default technique.
std::vector<std::string> translate_steersuite_flags(std::vector<std::string> arguments,
                                                    const std::vector<std::string>& subcommands);

}  // namespace steerbench
