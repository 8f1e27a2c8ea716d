#pragma once

#include <sched.h>

namespace steerbench {

/// Keeps this thread, and whatever it starts meanwhile, on one core. The engine and a module take
/// turns, and waking an idle core for each turn would take as long as the step. If the system
/// refuses, that costs only time.
class OnOneCore {
 public:
  /// `core` is from sched_getcpu.
  explicit OnOneCore(int core) {
    cpu_set_t one{};
    if (core < 0 || core >= CPU_SETSIZE || sched_getaffinity(0, sizeof all_, &all_) != 0) return;
    CPU_SET(static_cast<unsigned>(core), &one);
    held_ = sched_setaffinity(0, sizeof one, &one) == 0;
  }
  ~OnOneCore() {
    if (held_) sched_setaffinity(0, sizeof all_, &all_);
  }
  OnOneCore(const OnOneCore&) = delete;
  OnOneCore& operator=(const OnOneCore&) = delete;

 private:
  cpu_set_t all_{};
  bool held_ = false;
};

}  // namespace steerbench
