#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "steerbench/sandbox/sandbox.hpp"

namespace steerbench {

/// Where a library's debugging information says that its author's files are.
inline constexpr std::string_view kSourceFolder = "/src";

/// "FILE:LINE" for the first of these offsets into a library that is in its author's own code, or
/// nothing. The library is a stranger's, so addr2line reads it in the sandbox.
std::string source_line(const std::filesystem::path& library,
                        std::span<const std::uint64_t> offsets, const Sandbox& sandbox);

}  // namespace steerbench
