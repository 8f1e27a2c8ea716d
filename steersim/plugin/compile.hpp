// Turning a user's source file into a shared library.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace steersim {

/// The compiler (CXX, or g++) and the flags for any module. Sources and output are to be added.
std::vector<std::string> module_compiler_command();

struct CompiledModule {
  std::filesystem::path library;
  std::string warnings;  ///< From the compiler, if it had to run.
};

/// Compiles `source` unless the cache holds the result for it and every header it includes, as
/// they are now. The compiler's errors come back as an InputError.
CompiledModule compile_module(const std::filesystem::path& source);

}  // namespace steersim
