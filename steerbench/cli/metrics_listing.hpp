#pragma once

#include <span>
#include <vector>

#include "db/headings.hpp"
#include "steerbench/metrics/metrics.hpp"
#include "steerbench/metrics/profile.hpp"

namespace steerbench {

/// What --metrics prints, in SteerSuite's layout.
class MetricsListing {
 public:
  /// `listed` is a part of `all`, which must outlive the listing.
  MetricsListing(const std::vector<steerdb::AgentRecord>& all,
                 std::span<const steerdb::AgentRecord> listed)
      : listed_(listed), profilers_(listed.size()), headings_(all) {}

  void add(const steerdb::Frame& frame);
  /// The figures so far. `metrics` has the totals of the listed agents.
  void print(std::span<const AgentMetrics> metrics) const;

 private:
  std::span<const steerdb::AgentRecord> listed_;
  std::vector<Profiler> profilers_;
  steerdb::HeadingTracker headings_;
};

}  // namespace steerbench
