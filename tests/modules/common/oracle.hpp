// Plain, slow, double-precision pieces for the oracles. The ground is the complex plane, x + iz.
#pragma once

#include <algorithm>
#include <complex>
#include <vector>

#include "tests/support/simulation/snapshot.hpp"

namespace oracle {

using Plane = std::complex<double>;
inline constexpr Plane kRight{0, 1};

inline Plane flat(steersim::Vec3 v) { return {v.x, v.z}; }
inline double dot(Plane a, Plane b) { return a.real() * b.real() + a.imag() * b.imag(); }
inline Plane unit(Plane v) { return v / std::abs(v); }

/// The ten nearest within 5 m.
inline std::vector<steersim::Agent> neighbours(const steertest::Snapshot& state,
                                               const steersim::Agent& self) {
  const auto apart = [&](const steersim::Agent& other) {
    return distance(other.position, self.position);
  };
  std::vector<steersim::Agent> near = state.agents;
  std::erase_if(near, [&](const auto& other) { return other.id == self.id || apart(other) >= 5; });
  std::ranges::sort(near, {}, apart);
  near.resize(std::min<std::size_t>(near.size(), 10));
  return near;
}

}  // namespace oracle
