// The messages between the grader and a module's process. Each is its length and then its fields.
//
// The grader sends a setup and then steps, and each step gets answers. Those are copied through a
// socket and not shared, so nothing can change after it has been checked.
#pragma once

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "steersim/plugin/steerer.hpp"

namespace steerbench {

using MessageLength = std::uint64_t;

class GarbledMessage : public std::runtime_error {
 public:
  GarbledMessage() : std::runtime_error("a garbled message") {}
};

/// Reads a message of `least` to `most` bytes after its length; a short one takes a single call.
/// `read(bytes, size)` returns how many it got, or 0 to give up, and then this returns false.
template <class Read>
bool receive_message(std::string& message, std::size_t least, std::size_t most, Read read) {
  message.resize(sizeof(MessageLength) + least);
  for (std::size_t have = 0; have < message.size();) {
    const std::size_t got = read(message.data() + have, message.size() - have);
    if (got == 0) return false;
    have += got;
    if (have < sizeof(MessageLength)) continue;
    MessageLength length = 0;
    std::memcpy(&length, message.data(), sizeof length);
    if (length < least || length > most) throw GarbledMessage();
    message.resize(sizeof length + length);
  }
  return true;
}

/// How many of each thing one step's answers may hold.
struct AnswerQuota {
  static constexpr std::size_t kLabelBytes = 64;

  explicit AnswerQuota(std::size_t seat_count)
      : seats(seat_count),
        pushes(4096 + 64 * seats),
        lines(std::min<std::size_t>(4096 + 64 * seats, 1 << 18)),
        labels(std::min<std::size_t>(64 + 4 * seats, 1 << 18)) {}

  /// Of answers that are only velocities and forces.
  std::size_t least_bytes() const {
    return sizeof(std::uint32_t) + 5 * sizeof(std::size_t) +
           seats * (sizeof(steersim::Vec3) + sizeof(float));
  }
  /// There is room for one push too many, which is how the grader learns that there were.
  std::size_t most_bytes() const {
    return least_bytes() + (pushes + 1) * sizeof(steersim::Push) +
           lines * sizeof(steerdb::DebugLine) + labels * (kLabelBytes + 16);
  }

  std::size_t seats, pushes, lines, labels;
};

class MessageWriter {
 public:
  /// Replaces what `bytes` held.
  explicit MessageWriter(std::string& bytes) : bytes_(bytes) {
    bytes_.assign(sizeof(MessageLength), '\0');
  }
  ~MessageWriter() {
    const MessageLength length = bytes_.size() - sizeof(MessageLength);
    std::memcpy(bytes_.data(), &length, sizeof length);
  }
  MessageWriter(const MessageWriter&) = delete;
  MessageWriter& operator=(const MessageWriter&) = delete;

  template <class... T>
  void values(const T&... value) {
    (append(&value, 1), ...);
  }
  template <class List>
  void list(const List& items) {
    values(items.size());
    append(items.data(), items.size());
  }
  /// For items that are more than their bytes.
  template <class List, class Write>
  void list(const List& items, Write write) {
    values(items.size());
    for (const auto& item : items) write(item);
  }

 private:
  template <class T>
  void append(const T* first, std::size_t count) {
    static_assert(std::is_trivially_copyable_v<T>);
    if (count > 0) bytes_.append(reinterpret_cast<const char*>(first), count * sizeof(T));
  }

  std::string& bytes_;
};

/// Has the members of MessageWriter, so that one function can describe a message to both. Throws
/// GarbledMessage sooner than read past the end or make a list longer than the message.
class MessageReader {
 public:
  explicit MessageReader(std::string_view bytes) : bytes_(bytes.substr(sizeof(MessageLength))) {}

  template <class... T>
  void values(T&... value) {
    (take(&value, 1), ...);
  }
  template <class List>
  void list(List& items) {
    items.resize(count(sizeof items[0]));
    take(items.data(), items.size());
  }
  template <class List, class Read>
  void list(List& items, Read read) {
    items.resize(count(sizeof(std::size_t)));
    for (auto& item : items) read(item);
  }
  bool at_end() const { return bytes_.empty(); }

 private:
  std::size_t count(std::size_t least_bytes_each) {
    std::size_t items = 0;
    values(items);
    if (items > bytes_.size() / least_bytes_each) throw GarbledMessage();
    return items;
  }
  template <class T>
  void take(T* first, std::size_t count) {
    static_assert(std::is_trivially_copyable_v<T>);
    const std::size_t size = count * sizeof(T);
    if (size > bytes_.size()) throw GarbledMessage();
    if (size > 0) std::memcpy(first, bytes_.data(), size);
    bytes_.remove_prefix(size);
  }

  std::string_view bytes_;
};

/// An Arena and the module's settings, as plain data.
struct SetupMessage {
  std::vector<std::string> settings;
  std::vector<steerdb::Obstacle> obstacles;
  int dimensions = 2;
  steerdb::Box bounds;
  std::uint64_t seed = 0;
  float dt = 0;
  bool drawing = false;
  std::vector<std::vector<std::pair<std::string, std::string>>> behaviours;
};

/// With the AgentBoard, it makes a StepState.
struct StepMessage {
  static constexpr std::size_t kLeastBytes = 12 + 3 * sizeof(std::size_t);

  std::uint32_t frame = 0;
  double time = 0;
  std::size_t seats = 0;
  std::vector<steersim::Body> bodies;
  std::vector<steerdb::BodyEntry> shapes;  ///< Those that earlier steps have not brought.
};

template <class Wire>
void transfer_setup(Wire&& wire, SetupMessage& setup) {
  wire.list(setup.settings, [&](auto& setting) { wire.list(setting); });
  wire.list(setup.obstacles, [&](auto& obstacle) {
    wire.values(obstacle.shape, obstacle.radius, obstacle.bottom, obstacle.top);
    wire.list(obstacle.outline);
  });
  wire.values(setup.dimensions, setup.bounds, setup.seed, setup.dt, setup.drawing);
  wire.list(setup.behaviours, [&](auto& pairs) {
    wire.list(pairs, [&](auto& pair) {
      wire.list(pair.first);
      wire.list(pair.second);
    });
  });
}

template <class Wire>
void transfer_step(Wire&& wire, StepMessage& step) {
  wire.values(step.frame, step.time, step.seats);
  wire.list(step.bodies);
  wire.list(step.shapes, [&](auto& shape) {
    wire.values(shape.id, shape.mass, shape.friction, shape.restitution);
    wire.list(shape.parts);
  });
}

template <class Wire>
void transfer_answers(Wire&& wire, std::uint32_t& frame, steersim::Answers& answers) {
  wire.values(frame);
  wire.list(answers.velocities);
  wire.list(answers.forces);
  wire.list(answers.pushes);
  wire.list(answers.lines);
  wire.list(answers.labels, [&](auto& label) {
    wire.values(label.agent);
    wire.list(label.text);
  });
}

}  // namespace steerbench
