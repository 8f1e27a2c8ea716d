// The text of the scripts that Slurm runs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace steerbench {

struct JobScript {
  std::vector<std::string> directives;  ///< Defaults for sbatch. They hold no text of the user's.
  std::vector<std::string> arguments;   ///< For sbatch, the script's own file last.
  std::vector<std::string> command;     ///< Run in the folder that is current now.
  std::uint32_t shards = 0;             ///< If above 0, the command ends with --shard I/N.
  struct Log {
    std::string folder;
    std::string name;  ///< No text of the user's. %a stands for the task's number.
  };
  std::optional<Log> log;  ///< Set if the script must open its log itself.

  std::string text() const;
};

}  // namespace steerbench
