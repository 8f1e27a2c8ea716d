// Pieces of XML for cases with rigid bodies.
#pragma once

#include <string>

#include "tests/support/simulation/simulation.hpp"

namespace steertest {

inline std::string tag(const std::string& name, const std::string& inside) {
  return "<" + name + ">" + inside + "</" + name + ">";
}
inline std::string tag(const std::string& name, double value) {
  return tag(name, std::to_string(value));
}

inline std::string sphere(double radius) { return tag("sphere", tag("radius", radius)); }
inline std::string cuboid(steersim::Vec3 size, steersim::Vec3 offset = {}) {
  return tag("box", xyz("size", size) + xyz("offset", offset));
}
inline std::string body(const std::string& shape, double mass, steersim::Vec3 position,
                        const std::string& more = "") {
  return tag("body", tag("shape", shape) + tag("mass", mass) + xyz("position", position) + more);
}

inline std::string idle(double seconds = 1000) { return tag("idle", tag("timeDuration", seconds)); }
/// Keeps a run going, out of everything's way.
inline std::string bystander() { return agent({90, 0, 90}, idle()); }

inline void run_for(steersim::Engine& engine, double seconds) {
  const double end = engine.frame().time + seconds - 1e-6;
  while (engine.frame().time < end && !engine.done()) engine.step();
}

}  // namespace steertest
