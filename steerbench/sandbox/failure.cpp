#include "steerbench/sandbox/failure.hpp"

#include <array>

namespace steerbench {
namespace {

struct KindWords {
  std::string_view name, summary;
};

constexpr std::array<KindWords, 10> kKindWords{{
    {"compile-error", "The code did not compile."},
    {"crash", "The module crashed."},
    {"time-out", "The module ran out of time."},
    {"out-of-memory", "The module ran out of memory."},
    {"early-exit", "The module ended its process before the run was over."},
    {"too-much-output", "The module printed too much."},
    {"forbidden-call", "The module asked the system for something that is not allowed."},
    {"module-error", "The module threw an exception, or could not start on this case."},
    {"non-finite-velocity", "The module gave a velocity that is infinite or not a number."},
    {"bad-answer", "The module gave an answer that the engine cannot use."},
}};

/// The bytes in the printable character at the start of `text`, or 0 if there is none.
std::size_t printable_length(std::string_view text) {
  const auto byte = [&](std::size_t at) -> std::uint32_t {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0;
  };
  const std::uint32_t lead = byte(0);
  if (lead < 0x80) return (lead >= ' ' && lead != 0x7F) || lead == '\n' || lead == '\t' ? 1 : 0;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  std::uint32_t code = lead & (0x7FU >> length);
  for (std::size_t at = 1; at < length; ++at) {
    if ((byte(at) & 0xC0) != 0x80) return 0;
    code = code << 6 | (byte(at) & 0x3F);
  }
  constexpr std::array<std::uint32_t, 3> kLeast{0xA0, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code >= kLeast[length - 2] && code <= 0x10FFFF && !surrogate ? length : 0;
}

}  // namespace

std::string_view name_of(FailureKind kind) {
  return kKindWords.at(static_cast<std::size_t>(kind)).name;
}

std::string_view summary_of(FailureKind kind) {
  return kKindWords.at(static_cast<std::size_t>(kind)).summary;
}

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::size_t length = printable_length(bytes);
    if (length > 0) {
      text += bytes.substr(0, length);
    } else if (bytes.front() != '\r') {
      text += "\uFFFD";
    }
    bytes.remove_prefix(length > 0 ? length : 1);
  }
  return text;
}

}  // namespace steerbench
