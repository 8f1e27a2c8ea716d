// Turning a recorded experiment into a test case. docs/realism.md gives the rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/recording.hpp"

namespace steerbench {

struct ExperimentOptions {
  std::string name;                     ///< Of the case.
  std::optional<steerdb::Scene> walls;  ///< In place of the recording's own.
  std::optional<float> radius;          ///< In place of each person's own.
  std::optional<float> free_speed;      ///< Likewise.
};

struct ExperimentCase {
  std::string xml;
  std::size_t people = 0;
  double mean_free_speed = 0;
  std::vector<std::string> warnings;
};

ExperimentCase case_of_experiment(steerdb::Recording& recording, const ExperimentOptions& options);

}  // namespace steerbench
