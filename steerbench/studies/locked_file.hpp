#pragma once

#include <filesystem>

namespace steerbench {

/// An open file or folder that no other process has locked. The lock ends with the process.
class LockedFile {
 public:
  /// `flags` are those of open(2). Throws an InputError if it cannot be opened, or is in use.
  LockedFile(const std::filesystem::path& path, int flags);
  ~LockedFile();
  LockedFile(const LockedFile&) = delete;
  LockedFile& operator=(const LockedFile&) = delete;

  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

}  // namespace steerbench
