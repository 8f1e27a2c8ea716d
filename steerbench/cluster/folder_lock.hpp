#pragma once

#include <filesystem>

namespace steerbench {

/// Makes the folder if it is missing, and waits until no other process, on any machine, holds its
/// lock. On a file system without locks it does not wait.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);
  ~FolderLock();
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;

 private:
  int descriptor_;
};

}  // namespace steerbench
