#pragma once

#include <steersim/abi.h>

#include <cstdint>
#include <type_traits>
#include <vector>

namespace steersim {

/// Ties a module's members to names that users can `--set`. A member's value at the time of the
/// call is its default. The texts must be literals, or live as long as the module.
class Parameters {
 public:
  /// A float, double or integer, allowed from `min` to `max`.
  template <class Number>
    requires std::is_arithmetic_v<Number>
  void add(const char* name, Number& value, double min, double max, const char* unit,
           const char* meaning) {
    const std::uint32_t kind = std::is_integral_v<Number> ? STEERSIM_INTEGER : STEERSIM_REAL;
    bind(value, {name, unit, meaning, nullptr, kind, static_cast<double>(value), min, max});
  }

  /// True or false.
  void add(const char* name, bool& value, const char* meaning) {
    bind(value, {name, "", meaning, nullptr, STEERSIM_FLAG, value ? 1.0 : 0.0, 0, 1});
  }

  /// One of `choices`, such as "left|right", which stand for an enum's or an int's 0, 1 and so on.
  template <class Choice>
  void choose(const char* name, Choice& value, const char* choices, const char* meaning) {
    const auto initial = static_cast<double>(static_cast<int>(value));
    bind(value, {name, "", meaning, choices, STEERSIM_CHOICE, initial, 0, 0});
  }

  const steersim_parameter* at(std::uint32_t index) const {
    return index < bindings_.size() ? &bindings_[index].declared : nullptr;
  }
  void set(std::uint32_t index, double value) {
    bindings_[index].assign(bindings_[index].member, value);
  }

 private:
  struct Binding {
    steersim_parameter declared;
    void* member;
    void (*assign)(void* member, double value);
  };

  template <class T>
  void bind(T& member, const steersim_parameter& declared) {
    bindings_.push_back({declared, &member, [](void* target, double value) {
                           using Via = std::conditional_t<std::is_enum_v<T>, int, T>;
                           *static_cast<T*>(target) = static_cast<T>(static_cast<Via>(value));
                         }});
  }

  std::vector<Binding> bindings_;
};

}  // namespace steersim
