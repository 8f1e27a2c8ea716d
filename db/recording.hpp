#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

#include "db/frame.hpp"
#include "db/run.hpp"

namespace steerdb {

/// A recorded run, whatever file it came from. Frames are read on demand, so memory does not grow
/// with their number. Damage is reported by InputError. Not for use by two threads at once.
class Recording {
 public:
  virtual ~Recording() = default;

  /// The file that it is read from; empty if there is none.
  virtual std::filesystem::path file() const { return {}; }
  /// The run's id in its store; unset for a file that is not a store.
  virtual std::optional<std::int64_t> run_id() const = 0;
  /// What the file does not say keeps its default.
  virtual const RunSetup& setup() const = 0;
  virtual const RunResult& result() const = 0;
  /// In ascending order of id.
  virtual const std::vector<AgentRecord>& agents() const = 0;
  virtual const std::vector<BodyEntry>& bodies() const = 0;
  virtual const std::vector<Intervention>& interventions() const = 0;

  /// Frame 0 included.
  virtual std::uint32_t frame_count() const = 0;
  /// Any frame, though reading in order is fastest. Valid until the next call.
  virtual const Frame& frame(std::uint32_t index) = 0;
};

/// Opens a store or a .rec, told apart by content. `run` defaults to a store's newest.
std::unique_ptr<Recording> open_recording(const std::filesystem::path& file,
                                          std::optional<std::int64_t> run = {});

}  // namespace steerdb
