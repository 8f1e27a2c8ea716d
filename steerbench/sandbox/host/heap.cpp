#include <malloc.h>
#include <unistd.h>

#include <cstdlib>

#include "steerbench/sandbox/host/host.hpp"

namespace steerbench {
namespace {

void* volatile last_taken = nullptr;  ///< Or the compiler would drop the calls.

/// Where the part of the heap that is yet to be handed out begins.
std::uintptr_t heap_frontier() {
  return reinterpret_cast<std::uintptr_t>(sbrk(0)) - mallinfo2().keepcost;
}

std::uintptr_t take(std::size_t bytes) {
  last_taken = std::malloc(bytes);
  return reinterpret_cast<std::uintptr_t>(last_taken);
}

}  // namespace

// Highway times the processor as it loads, and what that leaves on the heap differs each time.
void settle_heap() {
  // Of the GNU allocator's blocks: their header, their spacing, and the largest that it caches.
  constexpr std::size_t kHeader = 8;
  constexpr std::size_t kStep = 16;
  constexpr std::size_t kLargestCached = 1040;
  constexpr std::size_t kBoundary = 1 << 20;
  constexpr std::size_t kStride = 64 << 10;
  if (mallinfo2().arena == 0) return;  // It is another allocator.

  malloc_trim(0);
  const std::uintptr_t frontier = heap_frontier();
  for (std::size_t block = kLargestCached; block >= 2 * kStep; block -= kStep) {
    for (std::uintptr_t taken = 1; taken != 0 && taken < frontier;) taken = take(block - kHeader);
  }
  for (std::size_t gap = kBoundary - heap_frontier() % kBoundary; gap >= 2 * kStep;) {
    const std::size_t block = gap >= kStride + 2 * kStep ? kStride : gap;
    take(block - kHeader);
    gap -= block;
  }
  malloc_trim(0);
}

}  // namespace steerbench
