// Values as bytes, between processes of the same build. This is no format for keeping.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace steerbench {

/// Specialised for each type that is not plain bytes, with `static void of(auto& value, auto
/// each)`. That names the fields in a structured binding, and so stops compiling when the type
/// gains one.
template <typename Value>
struct WireFields;

template <typename First, typename Second>
struct WireFields<std::pair<First, Second>> {
  static void of(auto& pair, auto each) { each(pair.first, pair.second); }
};

struct StringSink {
  std::string bytes;
  void write(const void* from, std::size_t size) {
    if (size > 0) bytes.append(static_cast<const char*>(from), size);
  }
};

struct StringSource {
  std::string_view rest;
  void read(void* to, std::size_t size) {
    if (size > rest.size()) throw std::runtime_error("the bytes end too soon");
    rest.remove_prefix(rest.copy(static_cast<char*>(to), size));
  }
};

template <typename Value>
concept WireList = requires(Value list) { list.resize(0); };

/// `sink` has `write(const void*, std::size_t)`.
template <typename Sink, typename... Values>
void put_values(Sink& sink, const Values&... values) {
  const auto put = [&]<typename Value>(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      sink.write(&value, sizeof value);
    } else if constexpr (WireList<Value>) {
      using Item = typename Value::value_type;
      put_values(sink, static_cast<std::uint32_t>(value.size()));
      if constexpr (std::is_trivially_copyable_v<Item>) {
        sink.write(value.data(), value.size() * sizeof(Item));
      } else {
        for (const Item& item : value) put_values(sink, item);
      }
    } else {
      WireFields<Value>::of(value, [&](const auto&... fields) { put_values(sink, fields...); });
    }
  };
  (put(values), ...);
}

/// `source` has `read(void*, std::size_t)`, which throws if there is no more.
template <typename Source, typename... Values>
void get_values(Source& source, Values&... values) {
  const auto get = [&]<typename Value>(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      source.read(&value, sizeof value);
    } else if constexpr (WireList<Value>) {
      using Item = typename Value::value_type;
      std::uint32_t size = 0;
      get_values(source, size);
      value.resize(size);
      if constexpr (std::is_trivially_copyable_v<Item>) {
        source.read(value.data(), value.size() * sizeof(Item));
      } else {
        for (Item& item : value) get_values(source, item);
      }
    } else {
      WireFields<Value>::of(value, [&](auto&... fields) { get_values(source, fields...); });
    }
  };
  (get(values), ...);
}

}  // namespace steerbench
