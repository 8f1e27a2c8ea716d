// Shell completion. The scripts in packaging/ know no flag or name: at each Tab they run
// `PROGRAM --complete WORD...`, which answers from the program's own declarations.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace steersim {

inline constexpr const char* kCompleteArgument = "--complete";

struct OptionOutline {
  std::string name;  ///< "--flag", or a bare word for a positional argument.
  std::string help;
  /// As --help shows it, and the guide to what is offered: MODULE, CASE, FOLDER, "a|b" and so on.
  std::string value_name;
  std::string default_value;
  bool takes_value = false;
  bool numeric = false;
  bool many = false;  ///< It takes all the words up to the next flag.
  char separator = '\0';
};

struct CommandOutline {
  std::string name;
  std::string help;
  std::vector<OptionOutline> options;
  std::vector<CommandOutline> subcommands;
};

/// `words` are those after the program's name, and the last is unfinished. The first line of the
/// answer says what the shell should add of its own: `files`, `folders` or `nothing`. Each other
/// line is a whole word, a tab and a description. No code but a built-in module's is ever loaded.
std::string completions(const CommandOutline& program, std::span<const std::string> words);

}  // namespace steersim
