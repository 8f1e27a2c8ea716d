#pragma once

#include <utility>
#include <vector>

#include "db/recording.hpp"

namespace steerbench {

/// A run that is recorded into memory, for one that is scored once and thrown away.
class HeldRun final : public steerdb::FrameSink, public steerdb::Recording {
 public:
  explicit HeldRun(steerdb::RunSetup setup) : setup_(std::move(setup)) {}

  void append(const steerdb::Frame& frame, const steerdb::FrameEvents& events) override;
  void finish(const steerdb::RunResult& result) override { result_ = result; }

  std::optional<std::int64_t> run_id() const override { return {}; }
  const steerdb::RunSetup& setup() const override { return setup_; }
  const steerdb::RunResult& result() const override { return result_; }
  const std::vector<steerdb::AgentRecord>& agents() const override { return agents_; }
  const std::vector<steerdb::BodyEntry>& bodies() const override { return bodies_; }
  const std::vector<steerdb::Intervention>& interventions() const override { return acts_; }
  std::uint32_t frame_count() const override { return static_cast<std::uint32_t>(frames_.size()); }
  const steerdb::Frame& frame(std::uint32_t index) override { return frames_.at(index); }

 private:
  steerdb::RunSetup setup_;
  steerdb::RunResult result_;
  std::vector<steerdb::AgentRecord> agents_;
  std::vector<steerdb::BodyEntry> bodies_;
  std::vector<steerdb::Intervention> acts_;
  std::vector<steerdb::Frame> frames_;
};

}  // namespace steerbench
