#include "steerbench/compare/statistics.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <numeric>

namespace steerbench {
namespace {

double mean_of(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double sample_variance(std::span<const double> values) {
  const double mean = mean_of(values);
  double sum = 0;
  for (const double value : values) sum += (value - mean) * (value - mean);
  return sum / static_cast<double>(values.size() - 1);
}

Estimate by_students_t(double mean, double variance, double freedom) {
  const double error = std::sqrt(variance);
  if (!(error > 0 && freedom > 0)) return {mean, 0.0, mean == 0 ? 1.0 : 0.0};
  using Doubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const boost::math::students_t_distribution<double, Doubles> t(freedom);
  return {mean, error * quantile(t, 0.975), 2 * cdf(complement(t, std::abs(mean) / error))};
}

}  // namespace

Estimate estimate_mean(std::span<const std::vector<double>> groups) {
  std::vector<double> means;
  double singles = 0;
  for (const auto& group : groups) {
    means.push_back(mean_of(group));
    if (group.size() == 1) singles += 1;
  }
  if (means.empty()) return {};
  const double mean = mean_of(means);
  const auto count = static_cast<double>(means.size());
  // Groups that do not vary say nothing of how a single value might.
  const auto is_constant = [](const auto& group) {
    return std::ranges::min(group) == std::ranges::max(group);
  };
  if (singles > 0 && std::ranges::all_of(groups, is_constant)) {
    if (count == 1) return {mean};
    return by_students_t(mean, sample_variance(means) / count, count - 1);
  }

  // Welch and Satterthwaite's degrees of freedom for a weighted sum of variances.
  double variance = 0;
  double unsureness = 0;
  for (const auto& group : groups) {
    if (group.size() == 1) continue;
    const auto size = static_cast<double>(group.size());
    const double share =
        sample_variance(group) * (1 / size + singles / (count - singles)) / (count * count);
    variance += share;
    unsureness += share * share / (size - 1);
  }
  return by_students_t(mean, variance, unsureness > 0 ? variance * variance / unsureness : 0);
}

void correct_for_many_tests(std::span<Estimate* const> estimates) {
  std::vector<double*> values;
  for (Estimate* estimate : estimates) {
    if (estimate->p) values.push_back(&*estimate->p);
  }
  std::ranges::stable_sort(values, {}, [](const double* p) { return *p; });
  double least = 0;
  for (std::size_t left = values.size(); double* p : values) {
    *p = least = std::clamp(*p * static_cast<double>(left--), least, 1.0);
  }
}

}  // namespace steerbench
