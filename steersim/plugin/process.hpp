#pragma once

#include <string>
#include <vector>

namespace steersim {

struct ProcessResult {
  int status = 0;      ///< 128 + N after signal N.
  std::string output;  ///< Standard output and standard error together.
};

/// Runs a program from PATH, without a shell, and waits. Throws if it cannot be started.
ProcessResult run_process(std::vector<std::string> command);

}  // namespace steersim
