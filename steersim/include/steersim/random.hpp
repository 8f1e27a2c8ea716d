#pragma once

#include <cstdint>
#include <steersim/vec3.hpp>

namespace steersim {

/// A stream of random numbers (SplitMix64) that is the same on every machine.
class Random {
 public:
  /// Different arguments give unrelated streams.
  constexpr explicit Random(std::uint64_t seed, std::uint64_t a = 0, std::uint64_t b = 0)
      : state_(scramble(scramble(scramble(seed + kStride) + a) + b)) {}

  constexpr std::uint64_t bits() { return scramble(state_ += kStride); }
  /// From 0 up to, but not including, 1.
  constexpr float uniform() { return static_cast<float>(bits() >> 40) * 0x1p-24F; }
  constexpr float uniform(float low, float high) { return low + (high - low) * uniform(); }

  /// A unit vector along the ground.
  Vec3 direction() {
    for (;;) {
      const Vec3 v{uniform(-1, 1), 0, uniform(-1, 1)};
      if (length_squared(v) <= 1 && length_squared(v) > 1e-4F) return normalized(v);
    }
  }

 private:
  static constexpr std::uint64_t kStride = 0x9e3779b97f4a7c15;
  static constexpr std::uint64_t scramble(std::uint64_t v) {
    v = (v ^ (v >> 30)) * 0xbf58476d1ce4e5b9;
    v = (v ^ (v >> 27)) * 0x94d049bb133111eb;
    return v ^ (v >> 31);
  }

  std::uint64_t state_;
};

}  // namespace steersim
