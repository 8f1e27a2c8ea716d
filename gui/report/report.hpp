// steergui report
#pragma once

#include "steersim/command/command_line.hpp"

namespace steergui {

/// Gives the subcommand its options and its action, which needs no display.
void declare_report(steersim::Command command);

}  // namespace steergui
