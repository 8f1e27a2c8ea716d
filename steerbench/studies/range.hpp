#pragma once

#include <string>
#include <string_view>

namespace steerbench {

/// Both ends belong to it.
struct Range {
  double low = 0;
  double high = 0;
};

/// Reads "LOW:HIGH", or one number for both. A fault is an InputError that begins with `what`.
Range parse_range(std::string_view text, const std::string& what);

/// As `parse_range` reads it.
std::string range_text(Range range);

}  // namespace steerbench
