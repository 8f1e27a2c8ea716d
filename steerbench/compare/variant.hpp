// A module with settings, as `--modules` gives it: MODULE[:@PRESET][:NAME=VALUE]...
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "steerbench/compare/child.hpp"
#include "steersim/plugin/module_instance.hpp"

namespace steerbench {

struct Variant {
  std::string label;                  ///< As the user typed it.
  std::string library;                ///< Built, if need be.
  std::vector<std::string> settings;  ///< "@PRESET" or "NAME=VALUE", applied in order.
  std::string identity;               ///< A hash of its code and of every parameter's value.
  std::string warnings;               ///< From the compiler.
  std::string library_hash;
  std::string source;  ///< The file that the library was compiled from, if any.
  std::string source_hash;
};

/// Finds the module, and tries it and its settings in a Child. A fault of the user's is an
/// InputError. A module that dies in the attempt is not: its runs will show that.
Variant prepare_variant(const std::string& text, const Timeouts& timeouts);

/// Loads the module into this process, and applies the settings.
std::unique_ptr<steersim::ModuleInstance> instantiate(const Variant& variant);
std::string identity_of(const steersim::ModuleInstance& module);

}  // namespace steerbench
