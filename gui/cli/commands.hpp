#pragma once

#include "steersim/command/command_line.hpp"

namespace steergui {

void declare_window(steersim::Command program);
void declare_snapshot(steersim::Command command);
void declare_export(steersim::Command command);

}  // namespace steergui
