#pragma once

#include <cstddef>
#include <cstdint>

namespace steerbench {

/// Bytes from one process to another, through memory that both inherit from the maker. Unlike a
/// buffered pipe, it seldom needs a system call and loses nothing when the writer dies.
/// It has one writer at a time, and one reader.
class Channel {
 public:
  /// Thrown by `read` at the end.
  struct Closed {};

  Channel();
  ~Channel();
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  /// Waits while it is full. The reader sees the bytes within a tenth of a second.
  void write(const void* bytes, std::size_t size);
  /// Has the reader see them now.
  void flush();
  /// Says that no more will be written.
  void close();

  void read(void* bytes, std::size_t size);

  /// Counts the pieces of work that the reader has completed.
  void acknowledge();
  std::uint64_t acknowledged() const;

 private:
  struct Ring;
  Ring* ring_;
};

}  // namespace steerbench
