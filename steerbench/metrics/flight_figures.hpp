// How fliers used the space round them. docs/flight.md defines the figures.
#pragma once

#include <optional>
#include <span>

#include "steerbench/metrics/figures.hpp"
#include "steerbench/metrics/pair_search.hpp"
#include "steerbench/metrics/vector.hpp"

namespace steerbench {

class FlightFigures : public FigureSource {
 public:
  /// `agents` says when each goal ended, and must outlive this. Those not in it have one goal.
  explicit FlightFigures(std::span<const steerdb::AgentRecord> agents) : records_(agents) {}

  void add(const steerdb::Frame& frame) override;
  std::vector<Figure> figures() const override;

 private:
  struct Flier {
    bool seen = false;
    std::span<const steerdb::GoalResult> results;  ///< Those still to come.
    steerdb::Point origin;                         ///< Where its present goal began.
    std::optional<Vector> way;  ///< Unit vector toward that goal; zero if it was there already.
    double vertical = 0;        ///< The greatest so far.
    double sideways = 0;
    double time_above = 0;
    std::uint32_t row = 0;  ///< In the latest frame.
    bool above = false;
  };

  void follow(const steerdb::Frame& frame, std::uint32_t row);
  void mark_those_above(const steerdb::Frame& frame);

  std::span<const steerdb::AgentRecord> records_;
  std::vector<Flier> fliers_;  ///< By id.
  PairSearch search_;
  steerdb::Frame squashed_;
  std::vector<AgentPair> pairs_;
};

}  // namespace steerbench
