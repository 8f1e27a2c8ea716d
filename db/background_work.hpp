#pragma once

#include <atomic>

namespace steerdb {

/// Marks its scope as keeping a core busy beside the simulation, which then leaves that core to it.
/// A thread that had to share one would hold up all the others at the end of each stage.
class BackgroundWork {
 public:
  BackgroundWork() { count_.fetch_add(1, std::memory_order_relaxed); }
  ~BackgroundWork() { count_.fetch_sub(1, std::memory_order_relaxed); }
  BackgroundWork(const BackgroundWork&) = delete;
  BackgroundWork& operator=(const BackgroundWork&) = delete;

  static bool under_way() { return count_.load(std::memory_order_relaxed) > 0; }

 private:
  static inline std::atomic<int> count_ = 0;
};

}  // namespace steerdb
