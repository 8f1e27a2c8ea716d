// One of several parts of some work, for machines that share nothing while they do it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace steerbench {

struct Shard {
  std::uint32_t number = 1;  ///< From 1 to `count`.
  std::uint32_t count = 1;

  /// Whether the item at `place`, counted from 0, is this shard's. Items are dealt out in turn.
  bool owns(std::size_t place) const { return place % count == number - 1; }
};

/// Reads "I/N". Anything else is an InputError.
Shard parse_shard(const std::string& text);

}  // namespace steerbench
