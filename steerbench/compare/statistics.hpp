// Intervals and tests. docs/comparing.md gives the formulae.
#pragma once

#include <optional>
#include <span>
#include <vector>

namespace steerbench {

struct Estimate {
  double mean = 0;
  /// These are unset if there is only one value.
  std::optional<double> margin;  ///< Half the width of the 95% interval.
  std::optional<double> p;       ///< Two-sided, against a true mean of 0.
};

/// The mean of the groups' means, where a group is one case's values, seed by seed. No group may be
/// empty. A group of one is taken to vary as the larger ones do on average. If there are none, the
/// groups themselves are the sample.
Estimate estimate_mean(std::span<const std::vector<double>> groups);

/// Holm's correction, for several tests made at once.
void correct_for_many_tests(std::span<Estimate* const> estimates);

}  // namespace steerbench
