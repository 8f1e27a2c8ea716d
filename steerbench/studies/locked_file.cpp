#include "steerbench/studies/locked_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "db/error.hpp"

namespace steerbench {

LockedFile::LockedFile(const std::filesystem::path& path, int flags)
    : descriptor_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) {
    const std::string cause = std::generic_category().message(errno);
    throw steerdb::InputError(path.string() + ": cannot be written: " + cause);
  }
  // The children of a command that was just killed share its lock, and take a moment to die.
  // Other errors come from file systems that have no locks.
  for (int tries = 0; flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; ++tries) {
    if (tries == 20) {
      close(descriptor_);
      throw steerdb::InputError(path.string() + ": another command is writing to it");
    }
    usleep(100'000);
  }
}

LockedFile::~LockedFile() { close(descriptor_); }

}  // namespace steerbench
