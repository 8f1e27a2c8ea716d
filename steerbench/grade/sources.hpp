// Finding the module among all that a student handed in.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace steerbench::grade {

struct Sources {
  /// By relative path. Their includes name each other exactly, however the student spelt them.
  std::map<std::string, std::string> files;
  /// Sets of files to compile, to be tried in turn. Each begins with the module's own file.
  /// Empty if there is nothing to compile.
  std::vector<std::vector<std::string>> attempts;
  bool has_own_module = false;     ///< Other than the starter as it was handed out.
  std::vector<std::string> notes;  ///< For the student and the teacher.

  /// Changes with anything that could change the module.
  std::string hash() const;
};

/// The code that the class was given.
struct GivenCode {
  std::string starter;                          ///< May be empty.
  std::map<std::string, std::string> handouts;  ///< By file name.
};

/// Handouts that are included, but were not handed in, are supplied. Throws BadSubmission.
Sources read_sources(const std::filesystem::path& submission, const GivenCode& given,
                     std::uint32_t limit_mib);

}  // namespace steerbench::grade
