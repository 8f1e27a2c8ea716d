// The folder of a report, which `compare` checks before its runs and `steergui` fills.
#pragma once

#include <filesystem>
#include <string_view>

namespace steerbench {

/// In the head of every report's page, so that a later report knows what it may replace.
inline constexpr std::string_view kReportMark = R"(<meta name="generator" content="SteerKit">)";

/// Makes the folder if it is missing. Throws InputError if it cannot be written to, or if it has an
/// index.html that is not a report.
void prepare_report_folder(const std::filesystem::path& folder);

}  // namespace steerbench
