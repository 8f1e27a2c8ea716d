#include "steerbench/grade/roster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>
#include <sstream>

#include "db/error.hpp"
#include "db/text.hpp"
#include "db/text_file.hpp"
#include "steerbench/grade/text.hpp"

namespace steerbench::grade {
namespace {

constexpr std::size_t kMostRosterBytes = std::size_t{64} << 20;

/// Unset if a quote is left open.
std::optional<std::vector<std::string>> roster_cells(const std::string& line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"' && quoted && line[at + 1] == '"') {
      cells.back() += line[++at];
    } else if (line[at] == '"') {
      quoted = !quoted;
    } else if (line[at] == separator && !quoted) {
      cells.emplace_back();
    } else {
      cells.back() += line[at];
    }
  }
  for (std::string& cell : cells) cell = std::string(steerdb::trimmed(cell));
  return quoted ? std::nullopt : std::optional(cells);
}

struct RosterColumn {
  char separator = ',';
  std::size_t place = 0;
};

std::optional<RosterColumn> student_column(const std::string& line) {
  for (const char separator : {',', ';', '\t'}) {
    const auto cells = roster_cells(steerdb::lower_case(line), separator);
    if (!cells) continue;
    const auto found = std::ranges::find(*cells, "student");
    if (found == cells->end()) continue;
    return RosterColumn{separator, static_cast<std::size_t>(found - cells->begin())};
  }
  return {};
}

}  // namespace

std::vector<std::string> read_roster(const std::filesystem::path& file) {
  const std::string type = steerdb::lower_case(file.extension().native());
  const bool table = type == ".csv" || type == ".tsv";
  std::istringstream lines(steerdb::decode_text(steerdb::read_bytes(file, kMostRosterBytes), file));
  std::optional<RosterColumn> column;
  std::set<std::string> names;
  std::string line;
  for (int number = 1; std::getline(lines, line); ++number) {
    const auto refuse = [&](const std::string& cause) {
      throw steerdb::InputError(fmt::format("{}:{}: {}", file.string(), number, cause));
    };
    if (!column && names.empty()) {
      column = student_column(line);
      if (column || table) continue;  // The headings, or a title above them.
    }
    if (column) {
      const auto cells = roster_cells(line, column->separator);
      if (!cells) refuse("a quote is left open");
      line = column->place < cells->size() ? (*cells)[column->place] : "";
    }
    const std::string name = unicode_name(std::string(steerdb::trimmed(line)));
    if (!name.empty() && !names.insert(name).second) {
      refuse(steerdb::excerpt(name) + " is listed twice; two students cannot share a name");
    }
  }
  if (names.empty()) {
    throw steerdb::InputError(file.string() + (table && !column
                                                   ? ":1: no column is headed \"student\""
                                                   : ":1: the roster has no names"));
  }
  return {names.begin(), names.end()};
}

}  // namespace steerbench::grade
