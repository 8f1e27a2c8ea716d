#pragma once

#include <cstdint>
#include <vector>

#include "db/frame.hpp"

namespace steerdb {

/// Which way agents face: as the frame says, or else the way they last moved. One that has yet to
/// move faces as it entered.
class HeadingTracker {
 public:
  /// `agents` is in ascending order of id, and must outlive the tracker.
  explicit HeadingTracker(const std::vector<AgentRecord>& agents) : agents_(&agents) {}

  /// Takes frames in order. The result is parallel to `frame.ids`, and valid until the next call.
  const std::vector<Point>& update(const Frame& frame);

 private:
  Point entry_heading(std::uint32_t id) const;
  void derive(const Frame& frame);

  const std::vector<AgentRecord>* agents_;
  std::vector<std::uint32_t> ids_;
  std::vector<Point> positions_;
  std::vector<Point> headings_;
  std::vector<Point> next_;
};

}  // namespace steerdb
