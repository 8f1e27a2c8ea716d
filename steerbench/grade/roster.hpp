#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace steerbench::grade {

/// The names in a roster: one on each line or, in a .csv or .tsv file, the column headed "student".
std::vector<std::string> read_roster(const std::filesystem::path& file);

}  // namespace steerbench::grade
