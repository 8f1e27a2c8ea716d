// Recording and scoring trials that other processes play. Opening a store and preparing its
// statements costs more than a small run does, so one process does this for many trials.
#pragma once

#include <filesystem>

#include "steerbench/compare/channel.hpp"
#include "steerbench/compare/child.hpp"

namespace steerbench {

/// The work of a Child. Saves the run, scores and result of each trial that arrives, acknowledges
/// it, and wakes the parent's ChildWaiter. Returns when the channel is closed, leaving any run that
/// was under way incomplete, and its id in `notes`.
void record_trials(const std::filesystem::path& store, Channel& channel, ChildNotes& notes);

}  // namespace steerbench
