#include "steerbench/compare/channel.hpp"

#include <semaphore.h>
#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstring>
#include <ctime>
#include <new>

namespace steerbench {
namespace {

constexpr std::size_t kRingBytes = std::size_t{1} << 20U;
/// Each side wakes the other on passing the end of a part.
constexpr std::size_t kRingPartBytes = kRingBytes / 4;

class Bell {
 public:
  Bell() { sem_init(&semaphore_, 1, 0); }

  void ring() {
    int unheard = 0;
    sem_getvalue(&semaphore_, &unheard);
    if (unheard <= 0) sem_post(&semaphore_);
  }

  /// For a tenth of a second at most.
  void wait() {
    constexpr long kSecond = 1'000'000'000;
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    const long nanoseconds = now.tv_nsec + kSecond / 10;
    const timespec until{now.tv_sec + nanoseconds / kSecond, nanoseconds % kSecond};
    sem_clockwait(&semaphore_, CLOCK_MONOTONIC, &until);
  }

 private:
  sem_t semaphore_{};
};

/// How many of `wanted` bytes lie between `place` and the end of its part.
std::size_t within_part(std::uint64_t place, std::size_t wanted) {
  return std::min<std::size_t>(wanted, kRingPartBytes - place % kRingPartBytes);
}

}  // namespace

struct Channel::Ring {
  static constexpr std::size_t kCacheLine = 64;
  alignas(kCacheLine) std::atomic<std::uint64_t> written = 0;
  alignas(kCacheLine) std::atomic<std::uint64_t> taken = 0;
  std::atomic<std::uint64_t> acknowledged = 0;
  std::atomic<bool> closed = false;
  Bell has_bytes;
  Bell has_room;
  std::array<char, kRingBytes> bytes;  ///< Left untouched, so that only what is used takes memory.
};

Channel::Channel() {
  void* memory =
      mmap(nullptr, sizeof(Ring), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  ring_ = new (memory) Ring;
}

Channel::~Channel() { munmap(ring_, sizeof(Ring)); }

void Channel::write(const void* bytes, std::size_t size) {
  for (const char* next = static_cast<const char*>(bytes); size > 0;) {
    const std::uint64_t place = ring_->written.load(std::memory_order_relaxed);
    const std::size_t count = within_part(place, size);
    while (place + count - ring_->taken > kRingBytes) ring_->has_room.wait();
    std::memcpy(&ring_->bytes[place % kRingBytes], next, count);
    ring_->written.store(place + count, std::memory_order_release);
    if ((place + count) % kRingPartBytes == 0) flush();
    next += count;
    size -= count;
  }
}

void Channel::flush() { ring_->has_bytes.ring(); }

void Channel::close() {
  ring_->closed = true;
  flush();
}

void Channel::read(void* bytes, std::size_t size) {
  for (char* next = static_cast<char*>(bytes); size > 0;) {
    const bool closed = ring_->closed;
    const std::uint64_t place = ring_->taken.load(std::memory_order_relaxed);
    const std::size_t count =
        std::min<std::size_t>(within_part(place, size), ring_->written - place);
    if (count == 0) {
      if (closed) throw Closed{};
      ring_->has_bytes.wait();
      continue;
    }
    std::memcpy(next, &ring_->bytes[place % kRingBytes], count);
    ring_->taken.store(place + count, std::memory_order_release);
    if ((place + count) % kRingPartBytes == 0) ring_->has_room.ring();
    next += count;
    size -= count;
  }
}

void Channel::acknowledge() { ++ring_->acknowledged; }
std::uint64_t Channel::acknowledged() const { return ring_->acknowledged; }

}  // namespace steerbench
