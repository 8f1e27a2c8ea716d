#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

#include "steerbench/sandbox/sandbox.hpp"

namespace steerbench {

[[noreturn]] inline void throw_sandbox_error(const std::string& deed, int error = errno) {
  throw SandboxError("cannot " + deed + ": " + std::generic_category().message(error));
}

/// Owns an open file, under a number above those that a child is given, so that handing several
/// down never overwrites one.
class Descriptor {
 public:
  Descriptor() = default;
  /// Takes the result of a call that opens a file. If that failed, throws "cannot `deed`".
  Descriptor(int opened, const std::string& deed) {
    constexpr int kLowest = 16;
    if (opened < 0) throw_sandbox_error(deed);
    number_ = fcntl(opened, F_DUPFD_CLOEXEC, kLowest);
    const int error = errno;
    close(opened);
    if (number_ < 0) throw_sandbox_error(deed, error);
  }
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  /// Negative if there is none.
  int get() const { return number_; }

 private:
  int number_ = -1;
};

}  // namespace steerbench
