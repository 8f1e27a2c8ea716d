#pragma once

#include "db/recording.hpp"
#include "steerbench/compare/plan.hpp"

namespace steerbench {

struct Assessment;
struct TrialOrder;
class Channel;

/// What a scored run counts for in a comparison. Nobody arrives in one that failed.
steerdb::TrialResult trial_result(const steerdb::Recording& recording,
                                  const Assessment& assessment);

/// Plays one of the plan's trials in this process, for `record_trials` to save. Throws if the fault
/// is not the module's, as when an input has changed.
void play_trial(const Plan& plan, const TrialOrder& trial, Channel& channel, ChildNotes& notes);

[[noreturn]] void changed_meanwhile(const std::string& what);

/// The result of a trial whose module let it down, as far as its notes tell.
steerdb::TrialResult failed_result(steerdb::TrialStatus status, std::string message,
                                   const ChildNotes& notes);

}  // namespace steerbench
