// Whole runs in memory, for tests of the engine and the modules.
#pragma once

#include <string>
#include <vector>

#include "steersim/engine/run.hpp"
#include "steersim/plugin/module_instance.hpp"
#include "steersim/scenario/load.hpp"

namespace steertest {

/// A module, by any name that steersim takes, with "NAME=VALUE" settings.
std::unique_ptr<steersim::ModuleInstance> module(const std::string& name,
                                                 const std::vector<std::string>& settings = {});

steersim::Scenario bundled_case(const std::string& name, const steersim::LoadOptions& options = {});

/// A case from the elements that follow its header. The world is 200 m square.
steersim::Scenario case_of(const std::string& elements, const steersim::LoadOptions& options = {});

// Pieces of XML for `case_of`.
std::string xyz(const std::string& tag, steersim::Vec3 v);
std::string box(float xmin, float xmax, float zmin, float zmax);
std::string seek(steersim::Vec3 target, float speed = 1.3F, float duration = 1000);
std::string agent(steersim::Vec3 position, const std::string& goals, float radius = 0.5F,
                  const std::string& name = "someone");

struct Simulation {
  steerdb::RunResult result;
  std::vector<steerdb::Frame> frames;  ///< Empty unless asked for.
  double collisions = 0;               ///< Per agent, as scored.
  double obstacle_collisions = 0;
  double time = 0;  ///< Mean, per agent.
};

enum class Keep : bool { kTotals, kFrames };

Simulation simulate(const steersim::Scenario& scenario, steersim::Steerer& module,
                    const steersim::RunOptions& options = {}, Keep keep = Keep::kTotals);

/// The trajectory hash with each of 1, 2 and 5 threads, and each vector target of this processor.
/// Crowds of under 512 stay on one thread anyway.
std::vector<std::uint64_t> hashes_by_threads_and_targets(const steersim::Scenario& scenario,
                                                         const std::string& module_name,
                                                         std::uint32_t frames);

/// Calls `action` once with each vector target of this processor in force.
void for_each_vector_target(const std::function<void()>& action);

}  // namespace steertest
