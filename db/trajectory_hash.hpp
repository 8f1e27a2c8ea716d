#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "db/frame.hpp"

namespace steerdb {

/// A fingerprint of where everything was in each frame: equal hashes mean equal bits.
/// docs/store.md defines it, and it never changes.
class TrajectoryHash {
 public:
  TrajectoryHash();
  ~TrajectoryHash();
  TrajectoryHash(TrajectoryHash&&) noexcept;
  TrajectoryHash& operator=(TrajectoryHash&&) noexcept;

  void add(const Frame& frame);
  /// Of the frames added so far.
  std::uint64_t value() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Sixteen hexadecimal digits, the form in which hashes are shown and stored.
std::string hash_text(std::uint64_t hash);

}  // namespace steerdb
