#include "db/trajectories/cells.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "db/text.hpp"
#include "db/trajectories/samples.hpp"

namespace steerdb {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::string_view kMinusSign = "\xE2\x88\x92";

/// With a decimal comma, or a typographer's minus.
std::optional<double> parse_loosely(std::string_view cell) {
  const bool minus = cell.starts_with(kMinusSign);
  std::string pointed(cell.substr(minus ? kMinusSign.size() - 1 : 0));
  if (minus) pointed.front() = '-';
  std::ranges::replace(pointed, ',', '.');
  return parse_number(pointed);
}

/// Such as 1,234, but not 0,234 or 1,23.
bool could_be_thousands(std::string_view cell) {
  cell.remove_prefix(std::min(cell.find_first_of("0123456789,"), cell.size()));
  const std::size_t comma = cell.find(',');
  return comma >= 1 && comma <= 3 && cell.size() == comma + 4 && cell.front() != '0';
}

/// Where the quote that begins `text` is closed. Two in a row stand for one.
std::size_t closing_quote(std::string_view text) {
  std::size_t at = text.find('"', 1);
  while (at != kNowhere && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at;
}

}  // namespace

bool Lines::next() {
  while (!rest_.empty()) {
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
    ++number_;
    if (trimmed(line_).find_first_not_of(" \t,;|\"\x1A") != kNowhere) return true;
  }
  return false;
}

bool Lines::is_comment() const {
  const std::string_view line = trimmed(line_);
  // A spreadsheet's error in the first cell must not hide the row.
  for (const char* error : {"#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"}) {
    if (line.starts_with(error)) return false;
  }
  return line.starts_with('#') || line.starts_with("\"#");
}

bool split_cells(std::string_view line, char separator, Cells& cells) {
  cells.clear();
  const bool blanks = separator == kBlanks;
  const std::string_view ends = blanks ? " \t" : std::string_view(&separator, 1);
  while (true) {
    line.remove_prefix(
        std::min(line.find_first_not_of(separator == '\t' ? " " : " \t"), line.size()));
    if (blanks && (line.empty() || line == "#" || line.starts_with("# "))) return true;
    const std::size_t closed = line.starts_with('"') ? closing_quote(line) : 0;
    if (closed == kNowhere) return false;
    const std::size_t end = line.find_first_of(ends, closed);
    std::string_view cell = trimmed(line.substr(0, end));
    if (closed > 0 && cell.size() == closed + 1) cell = trimmed(cell.substr(1, closed - 1));
    cells.push_back(cell);
    if (end == kNowhere) return true;
    line.remove_prefix(end + 1);
  }
}

bool looks_numeric(std::string_view cell) {
  return !cell.ends_with(',') && parse_loosely(cell).has_value();
}

double NumberReader::read(std::string_view cell, std::string_view column, std::uint32_t line) {
  const bool comma = cell.find(',') != kNowhere;
  const std::optional<double> value =
      comma || cell.starts_with(kMinusSign) ? parse_loosely(cell) : parse_number(cell);
  if (!value) refuse_at(path_, line, fmt::format("{}: {}", column, number_fault(cell)));
  if (!comma && cell.find('.') == kNowhere) return *value;

  Example& same = comma ? comma_ : point_;
  const Example& other = comma ? point_ : comma_;
  if (other.line > 0) {
    refuse_at(path_, line,
              fmt::format("{}: {} has a {}, but {} on line {} has a {}: use one decimal mark, and "
                          "none for thousands",
                          column, excerpt(cell), comma ? "comma" : "point", excerpt(other.cell),
                          other.line, comma ? "point" : "comma"));
  }
  if (same.line == 0) same = {line, std::string(cell)};
  if (comma && !could_be_thousands(cell)) surely_decimal_ = true;
  return *value;
}

void NumberReader::finish() const {
  if (comma_.line == 0 || surely_decimal_ || separator_ == ';') return;
  refuse_at(path_, comma_.line,
            fmt::format("the comma in {} could mark decimals or thousands: write decimal points",
                        excerpt(comma_.cell)));
}

}  // namespace steerdb
