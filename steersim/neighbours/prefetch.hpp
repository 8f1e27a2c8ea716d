#pragma once

#include <steersim/world.hpp>

namespace steersim {

/// For a pass over agents by seat. A large crowd does not fit in the cache, and processors fetch
/// too little ahead by themselves.
inline void prefetch_beyond(const Agent& agent) {
  const char* later = reinterpret_cast<const char*>(&agent) + 32 * sizeof(Agent);
  __builtin_prefetch(later);
  __builtin_prefetch(later + sizeof(Agent) / 2);
}

}  // namespace steersim
