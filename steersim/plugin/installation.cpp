#include "steersim/plugin/installation.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>

namespace steersim {
namespace fs = std::filesystem;

namespace {

fs::path from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

fs::path home() {
  const fs::path chosen = from_environment("STEERKIT_HOME");
  return chosen.empty() ? fs::read_symlink("/proc/self/exe").parent_path().parent_path() : chosen;
}

}  // namespace

fs::path program_folder() { return home() / "bin"; }
fs::path builtin_module_folder() { return home() / "lib/steerkit/modules"; }
fs::path public_header_folder() { return home() / "include"; }
fs::path bundled_case_folder() { return home() / "share/steerkit/testcases"; }
fs::path bundled_preset_folder() { return home() / "share/steerkit/presets"; }

fs::path cache_folder() {
  fs::path base = from_environment("XDG_CACHE_HOME");
  if (base.empty()) base = from_environment("HOME") / ".cache";
  fs::path folder = fs::absolute(base / "steerkit");
  std::error_code ignored;
  fs::create_directories(folder, ignored);
  if (access(folder.c_str(), W_OK) != 0) {
    throw std::runtime_error(fmt::format(
        "cannot write compiled modules to {}: set XDG_CACHE_HOME to a folder of your own",
        folder.string()));
  }
  return folder;
}

}  // namespace steersim
