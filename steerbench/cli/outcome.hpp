// Warnings about runs that did not end well.
#pragma once

#include <string>

#include "db/recording.hpp"

namespace steerbench {

/// "walk.rec" or "runs.db, run 3".
std::string describe(const steerdb::Recording& recording);

/// Warns of a run that is incomplete, failed or was interrupted.
void warn_if_broken_off(const steerdb::Recording& recording);

void warn_if_agents_remain(const steerdb::Recording& recording);

}  // namespace steerbench
