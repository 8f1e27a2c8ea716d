#pragma once

namespace steergui {

/// The whole life of a live run's process, which alone loads the module. What the module prints
/// goes to standard error. Returns the exit status.
int serve_live_run();

}  // namespace steergui
