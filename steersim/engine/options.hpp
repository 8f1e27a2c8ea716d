#pragma once

#include <cstdint>

namespace steersim {

struct RunOptions {
  double fps = 20;               ///< Steps a second.
  std::uint32_t max_frames = 0;  ///< Steps; 0 for no limit but the time.
  double max_time = 1200;        ///< Simulated seconds.
  std::uint32_t threads = 0;     ///< 0 for one on each core. It never changes the result.
  bool drawing = false;          ///< Keep the module's debug lines.
  bool plan_routes = true;       ///< If not, preferred velocities point straight at the goals.
};

}  // namespace steersim
