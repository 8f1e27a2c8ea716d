// Presets: files of NAME=VALUE lines that set a module's parameters. A `#` begins a comment.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace steersim {

class ModuleInstance;

/// The presets that come with a module, in alphabetical order.
std::vector<std::string> bundled_preset_names(const std::string& module);

/// The module's bundled preset of that name or, if there is none, the file at that path.
std::filesystem::path find_preset(const std::string& module, const std::string& name_or_file);

/// Sets the parameters that the preset names. A fault is an InputError with file, line and cause.
void apply_preset(ModuleInstance& module, const std::string& name_or_file);

}  // namespace steersim
