// Work in a process of its own, so that a module that crashes or hangs takes nothing else with it.
// This guards against accidents. It is no sandbox.
#pragma once

#include <sys/types.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace steerbench {

/// Memory that a child shares with its parent.
struct ChildNotes {
  std::atomic<std::uint64_t> module_calls = 0;  ///< Odd while the module's code is running.
  std::atomic<std::int64_t> run = 0;            ///< Its id in the store, once it has one.
  std::atomic<std::uint32_t> frame = 0;         ///< The one being made.
  std::atomic<std::uint32_t> agents = 0;
  std::atomic<bool> has_criteria = false;
};

/// Marks its scope as time spent in the module.
class ModuleCall {
 public:
  explicit ModuleCall(ChildNotes& notes) : notes_(notes) { ++notes_.module_calls; }
  ~ModuleCall() { ++notes_.module_calls; }
  ModuleCall(const ModuleCall&) = delete;
  ModuleCall& operator=(const ModuleCall&) = delete;

 private:
  ChildNotes& notes_;
};

/// Seconds by the clock.
struct Timeouts {
  double step = 20;   ///< For one call of the module.
  double run = 3600;  ///< For all of the work.
};

struct ChildEnding {
  enum class Kind : std::uint8_t {
    kDone,      ///< `text` is what the work returned.
    kBadInput,  ///< It threw an InputError,
    kError,     ///< or something else.
    kCrashed,
    kHung,
  };
  Kind kind = Kind::kCrashed;
  std::string text;
  int signal = 0;  ///< That ended it, for kCrashed.
};

/// The process is a fork, so the caller must have no other thread and no open store. What it prints
/// goes to standard error. It ends with this object, or with its parent.
class Child {
 public:
  explicit Child(const std::function<std::string(ChildNotes&)>& work);
  ~Child();
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Unset while it is still at work. `seconds` have passed since the last call.
  std::optional<ChildEnding> poll(double seconds, const Timeouts& timeouts);
  const ChildNotes& notes() const;

 private:
  struct Shared;
  [[noreturn]] void serve(const std::function<std::string(ChildNotes&)>& work, pid_t parent);
  void stop();

  Shared* shared_;
  pid_t pid_ = 0;
  double age_ = 0;
  std::uint64_t call_ = 0;
  double call_age_ = 0;
};

/// While one exists, the end of a child wakes `wait` at once.
class ChildWaiter {
 public:
  ChildWaiter();
  ~ChildWaiter();
  ChildWaiter(const ChildWaiter&) = delete;
  ChildWaiter& operator=(const ChildWaiter&) = delete;

  /// Waits a tenth of a second at most. Returns the seconds since the last call, leaving out any
  /// for which this process was suspended.
  double wait();

 private:
  sigset_t old_mask_{};
  struct sigaction old_action_ {};
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

}  // namespace steerbench
