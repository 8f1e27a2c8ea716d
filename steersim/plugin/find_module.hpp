#pragma once

#include <string>
#include <vector>

#include "steersim/plugin/compile.hpp"

namespace steersim {

/// In alphabetical order.
std::vector<std::string> builtin_module_names();

/// The library for what a user typed: a built-in name, a shared library, or a source file, which
/// is compiled. A bare name is looked for among the built-in modules and then in `folders`.
CompiledModule find_module(const std::string& module, const std::vector<std::string>& folders = {});

}  // namespace steersim
