#pragma once

#include "db/recording.hpp"
#include "steerbench/compare/plan.hpp"

namespace steerbench {

struct Assessment;

/// What a scored run counts for in a comparison. Nobody arrives in one that failed.
steerdb::TrialResult trial_result(const steerdb::Recording& recording,
                                  const Assessment& assessment);

/// Runs one of the plan's trials in this process, and saves its run, scores and result. Throws if
/// the fault is not the module's, as when the disk is full or an input has changed.
void run_trial(const Plan& plan, std::size_t index, steerdb::Store& store, ChildNotes& notes);

/// The result of a trial whose module let it down, as far as its notes tell.
steerdb::TrialResult failed_result(steerdb::TrialStatus status, std::string message,
                                   const ChildNotes& notes);

}  // namespace steerbench
