#pragma once

#include <memory>
#include <span>

#include "db/run.hpp"
#include "steersim/engine/options.hpp"
#include "steersim/plugin/steerer.hpp"
#include "steersim/scenario/scenario.hpp"

namespace steersim {

/// One run. It owns state, goals, routing, arrival and time; the module only answers with
/// velocities. It never repairs a collision, because that is what is being scored.
class Engine {
 public:
  /// Makes frame 0. `scenario` and `module` must outlive the engine.
  Engine(const Scenario& scenario, Steerer& module, const RunOptions& options = {});
  ~Engine();

  /// Makes the next frame. If the module fails there is none, and `result` says why.
  void step();
  /// Whether the run has ended, for any reason.
  bool done() const;

  /// The latest frame, and what began or ended in it.
  const steerdb::Frame& frame() const;
  const steerdb::FrameEvents& events() const;
  /// The run so far. Its outcome is kIncomplete until it is done.
  steerdb::RunResult result() const;
  /// By seat, as the next step will start from them. An empty seat has the id STEERSIM_NONE.
  std::span<const Agent> agents() const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace steersim
