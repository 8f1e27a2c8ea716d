// NLopt's Subplex, which runs Nelder and Mead's simplex on a few axes at a time. It draws no random
// numbers. It first pairs the axes in the order given, and stops for good once its steps are short,
// which on a rough surface is soon. So it is started again and again, with the axes shuffled.
#include "steerbench/studies/tuning_search.hpp"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <steersim/random.hpp>

namespace steerbench {
namespace {

constexpr double kLongStep = 0.3;
constexpr double kShortStep = 0.1;
constexpr double kTolerance = 0.005;

class CubeSearch {
 public:
  CubeSearch(const std::vector<double>& start, const std::vector<double>& grain, std::uint64_t seed,
             const CostAt& cost)
      : grain_(grain), cost_(cost), random_(seed, 2), best_(start), order_(start.size()) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  void run() {
    ask(best_);
    for (int round = 0, fruitless = 0; !ended_; ++round) {
      const double before = least_;
      if (least_ == kWorstCost) {
        ask(anywhere());
        round = -1;
        continue;
      }
      if (fruitless % 3 == 2) {
        descend(anywhere(), kLongStep);
      } else {
        descend(best_, round % 2 == 0 ? kLongStep : kShortStep);
      }
      fruitless = least_ < before ? 0 : fruitless + 1;
    }
  }

 private:
  double ask(const std::vector<double>& point) {
    const std::optional<double> cost = cost_(point);
    ended_ = !cost;
    if (cost && *cost < least_) {
      least_ = *cost;
      best_ = point;
    }
    return cost.value_or(kWorstCost);
  }

  std::vector<double> anywhere() {
    std::vector<double> point(best_.size());
    for (double& place : point) place = random_.uniform();
    return point;
  }

  /// An exception must not pass through NLopt, which is written in C.
  static double on_point(unsigned size, const double* shuffled, double* /*gradient*/, void* data) {
    CubeSearch& self = *static_cast<CubeSearch*>(data);
    double cost = kWorstCost;
    try {
      std::vector<double> point(size);
      for (std::size_t at = 0; at < size; ++at) point[self.order_[at]] = shuffled[at];
      if (!self.ended_) cost = self.ask(point);
    } catch (...) {
      self.thrown_ = std::current_exception();
      self.ended_ = true;
    }
    if (self.ended_) nlopt_force_stop(self.optimiser_.get());
    return cost;
  }

  /// Either way, if both are within the cube.
  double first_step(std::size_t axis, double place, double length) {
    length = std::max(length, grain_[axis]);
    const bool either = place - length >= 0 && place + length <= 1;
    const bool up = either ? (random_.bits() & 1U) != 0 : place < 0.5;
    return up ? length : -length;
  }

  void descend(const std::vector<double>& from, double length) {
    const std::size_t size = order_.size();
    for (std::size_t left = size; left > 1; --left) {
      std::swap(order_[left - 1], order_[random_.bits() % left]);
    }
    std::vector<double> point;
    std::vector<double> steps;
    for (const std::size_t axis : order_) {
      point.push_back(from[axis]);
      steps.push_back(first_step(axis, from[axis], length));
    }
    optimiser_.reset(nlopt_create(NLOPT_LN_SBPLX, static_cast<unsigned>(size)));
    nlopt_opt opt = optimiser_.get();
    const auto check = [](nlopt_result result) {
      if (result >= 0) return;
      throw std::runtime_error(std::string("NLopt failed: ") + nlopt_result_to_string(result));
    };
    check(nlopt_set_min_objective(opt, on_point, this));
    check(nlopt_set_lower_bounds1(opt, 0));
    check(nlopt_set_upper_bounds1(opt, 1));
    check(nlopt_set_initial_step(opt, steps.data()));
    check(nlopt_set_xtol_abs1(opt, kTolerance));
    check(nlopt_set_maxeval(opt, static_cast<int>(20 + 6 * size)));
    double least = 0;
    const nlopt_result result = nlopt_optimize(opt, point.data(), &least);
    if (thrown_) std::rethrow_exception(thrown_);
    if (!ended_) check(result);
  }

  const std::vector<double>& grain_;
  const CostAt& cost_;
  steersim::Random random_;
  std::vector<double> best_;
  double least_ = kWorstCost;
  std::vector<std::size_t> order_;  ///< The axis behind each of NLopt's.
  std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_{nullptr, nlopt_destroy};
  bool ended_ = false;
  std::exception_ptr thrown_;
};

}  // namespace

void search_cube(const std::vector<double>& start, const std::vector<double>& grain,
                 std::uint64_t seed, const CostAt& cost) {
  CubeSearch(start, grain, seed, cost).run();
}

}  // namespace steerbench
