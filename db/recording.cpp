#include "db/recording.hpp"

#include "db/error.hpp"
#include "db/file_kind.hpp"
#include "db/rec_reader.hpp"
#include "db/store.hpp"

namespace steerdb {

std::unique_ptr<Recording> open_recording(const std::filesystem::path& file,
                                          std::optional<std::int64_t> run) {
  const FileKind kind = identify_file(file).kind;
  if (kind == FileKind::kEmpty) throw InputError(file.string() + ": the file is empty");
  if (kind == FileKind::kOther)
    throw InputError(file.string() + ": neither a store nor a .rec file");
  if (kind != FileKind::kRec) return Store(file, Store::Access::kRead).open_run(run);
  if (run) throw InputError(file.string() + ": a .rec file holds one run, which has no number");
  return open_rec(file);
}

}  // namespace steerdb
