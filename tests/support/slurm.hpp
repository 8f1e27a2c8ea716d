// A real Slurm of one node, for tests.
#pragma once

#include <sys/types.h>

#include <cstdlib>
#include <functional>
#include <string>
#include <vector>

#include "tests/support/files.hpp"

namespace steertest {

/// Has a configuration, a key and ports of its own, on 127.0.0.1, and four CPUs. It sets
/// SLURM_CONF, so that every Slurm command of this process uses it. Its daemons and jobs are killed
/// when it is destroyed, or when this process dies. Make it before any thread or store.
class PrivateSlurm {
 public:
  /// Why it cannot run on this machine; empty if it can.
  static std::string obstacle();

  /// `settings` are more lines for slurm.conf, such as "MaxArraySize=4".
  explicit PrivateSlurm(const std::string& settings = "");
  ~PrivateSlurm();
  PrivateSlurm(const PrivateSlurm&) = delete;
  PrivateSlurm& operator=(const PrivateSlurm&) = delete;

  /// Until no job is queued or running.
  void wait_until_idle() const;
  /// Throws, with the daemons' logs, if `condition` does not come true within three minutes.
  void wait_until(const std::function<bool()>& condition) const;

  /// The daemons, and all that they have started.
  std::vector<pid_t> processes() const;
  /// The TCP and UDP addresses on which those listen, such as "127.0.0.1:40000".
  std::vector<std::string> listening() const;

 private:
  bool start(const std::string& settings);
  void stop();
  std::string logs() const;

  TempFolder folder_;
  pid_t keeper_ = 0;
  int lifeline_ = -1;
};

}  // namespace steertest

/// Skips the test, visibly, where Slurm is absent. With STEER_REQUIRE_SLURM set, it fails instead.
#define REQUIRE_SLURM()                                                            \
  if (const std::string why = steertest::PrivateSlurm::obstacle(); !why.empty()) { \
    if (std::getenv("STEER_REQUIRE_SLURM") != nullptr) FAIL() << why;              \
    GTEST_SKIP() << why;                                                           \
  }
