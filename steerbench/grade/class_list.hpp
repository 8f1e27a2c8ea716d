// Who is in the class, and what each handed in.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace steerbench::grade {

// What the output folder holds besides the students' folders, none of which gets these names.
inline constexpr const char* kGradesFile = "grades.csv";
inline constexpr const char* kSummaryFile = "summary.html";
inline constexpr const char* kTeacherFolder = "teacher";
inline constexpr const char* kWorkFolder = ".steerbench-grade";

struct Student {
  std::string name;
  std::string folder;                          ///< Unique in any letter case.
  std::vector<std::filesystem::path> entries;  ///< Newest first. Empty for an absentee.
  bool off_roster = false;
};

struct ClassList {
  std::vector<Student> students;  ///< In order of name.
  std::vector<std::string> warnings;
};

/// A student for each source file, folder or archive in `submissions`, and for each name in the
/// roster, if one is given. The results may be going to `out` among the submissions.
ClassList list_class(const std::filesystem::path& submissions, const std::filesystem::path& roster,
                     const std::filesystem::path& out = {});

/// A class of one, named after `submission`.
ClassList single_student(const std::filesystem::path& submission);

}  // namespace steerbench::grade
