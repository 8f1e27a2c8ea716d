#include "gui/live/messages.hpp"

#include <cstring>
#include <stdexcept>
#include <string_view>

namespace steergui {
namespace {

// Each list of fields serves for both writing and reading.
void fields(auto& io, LiveSetup& v) { io(v.case_name, v.module, v.settings, v.seed, v.store); }
void fields(auto& io, LiveAct& v) { io(v.intervention, v.added); }
void fields(auto& io, LiveOrder& v) { io(v.acts, v.steps); }
void fields(auto& io, LiveParameter& v) {
  io(v.name, v.unit, v.meaning, v.allowed, v.initial, v.choices);
}
void fields(auto& io, LiveReport& v) {
  io(v.kind, v.text, v.module, v.parameters, v.scene, v.fps, v.agents, v.bodies, v.frames, v.block);
}
void fields(auto& io, steerdb::Scene& v) { io(v.name, v.dimensions, v.bounds, v.obstacles); }
void fields(auto& io, steerdb::Obstacle& v) { io(v.shape, v.outline, v.radius, v.bottom, v.top); }
void fields(auto& io, steerdb::AgentEntry& v) {
  io(v.id, v.name, v.radius, v.group, v.heading, v.goals);
}
void fields(auto& io, steerdb::BodyEntry& v) {
  io(v.id, v.name, v.mass, v.friction, v.restitution, v.parts);
}

template <class Io, class T>
void transfer(Io& io, T& value) {
  if constexpr (std::is_trivially_copyable_v<T>) {
    io.raw(&value, sizeof value);
  } else if constexpr (requires { value.size(); }) {
    std::size_t size = value.size();
    io.raw(&size, sizeof size);
    io.expect(size);
    value.resize(size);
    if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
      io.raw(value.data(), size * sizeof(typename T::value_type));
    } else {
      for (auto& item : value) transfer(io, item);
    }
  } else {
    fields(io, value);
  }
}

struct Packer {
  std::string bytes;
  void expect(std::size_t /*size*/) const {}
  void raw(const void* data, std::size_t size) {
    if (size > 0) bytes.append(static_cast<const char*>(data), size);
  }
  void operator()(auto&... values) { (transfer(*this, values), ...); }
};

struct Unpacker {
  std::string_view bytes;
  void expect(std::size_t size) const {
    if (size > bytes.size()) throw std::runtime_error("the run sent a message that makes no sense");
  }
  void raw(void* data, std::size_t size) {
    expect(size);
    if (size > 0) std::memcpy(data, bytes.data(), size);
    bytes.remove_prefix(size);
  }
  void operator()(auto&... values) { (transfer(*this, values), ...); }
};

}  // namespace

template <class Message>
std::string pack(Message message) {
  Packer body;
  body(message);
  Packer whole;
  whole(body.bytes);
  return whole.bytes;
}

template <class Message>
std::optional<Message> unpack(std::string& bytes) {
  std::size_t size = 0;
  if (bytes.size() < sizeof size) return {};
  Unpacker in{bytes};
  in(size);
  if (in.bytes.size() < size) return {};
  in.bytes = in.bytes.substr(0, size);
  Message message;
  in(message);
  bytes.erase(0, sizeof size + size);
  return message;
}

template std::string pack(LiveSetup);
template std::string pack(LiveOrder);
template std::string pack(LiveReport);
template std::optional<LiveSetup> unpack(std::string&);
template std::optional<LiveOrder> unpack(std::string&);
template std::optional<LiveReport> unpack(std::string&);

}  // namespace steergui
