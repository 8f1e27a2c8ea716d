// The readers that are fuzzed. The fuzzer and the ordinary tests feed them alike.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace steertest {

struct FuzzTarget {
  const char* name;
  /// Returns whether the reader accepted the bytes. Throws if it neither refused them properly nor
  /// gave a sound result.
  bool (*feed)(std::string_view bytes);
  /// Inputs that it accepts, made from the project's own files.
  std::vector<std::string> (*seeds)();
  bool is_text = false;
};

std::span<const FuzzTarget> fuzz_targets();
const FuzzTarget& fuzz_target(std::string_view name);

}  // namespace steertest
