#include "steerbench/compare/report_folder.hpp"

#include "db/atomic_file.hpp"
#include "db/error.hpp"
#include "db/text_file.hpp"

namespace steerbench {

void prepare_report_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    throw steerdb::InputError(folder.string() + ": cannot be made a folder: " + error.message());
  }
  const std::filesystem::path page = folder / "index.html";
  const steerdb::AtomicFile trial(page);
  if (std::filesystem::is_regular_file(page, error) &&
      steerdb::read_bytes(page).find(kReportMark) == std::string::npos) {
    throw steerdb::InputError(page.string() +
                              ": it is not a report, and would be lost; choose another folder");
  }
}

}  // namespace steerbench
