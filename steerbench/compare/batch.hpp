// Running a plan's trials side by side, each in a process of its own.
#pragma once

#include <filesystem>
#include <functional>
#include <span>
#include <vector>

#include "steerbench/compare/plan.hpp"

namespace steerbench {

/// The places of the trials that have no result, or a failure if those are to be tried again.
/// Trials that share a key are listed once.
std::vector<std::size_t> missing_trials(const steerdb::Comparison& comparison, bool retry_failed);

struct BatchOptions {
  std::filesystem::path store;
  std::uint32_t jobs = 0;  ///< At once; 0 for one on each core.
  /// Told how many are done, at least ten times a second. False stops those under way, which stay
  /// missing.
  std::function<bool(std::size_t)> carry_on;
};

/// Saves a result for each of those trials. The caller must have no other thread and no open store,
/// though `carry_on` may open one for as long as it runs.
/// So that a trial costs no more in a large plan, the plan's trials, jobs and cases are put away
/// meanwhile. They come back without their results, and not at all after an exception.
void run_batch(Plan& plan, std::span<const std::size_t> trials, const BatchOptions& options);

/// Those that this process may use.
std::size_t usable_cores();

/// Whether a signal that ended a run may have come from outside, and not from its module.
bool may_be_sent(int signal);

}  // namespace steerbench
