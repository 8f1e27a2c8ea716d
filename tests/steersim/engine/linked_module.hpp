#pragma once

#include <steersim/module.hpp>

#include "steersim/plugin/module_instance.hpp"

namespace steertest {

/// A module defined in a test, behind the same C interface as any other.
template <class M>
steersim::ModuleInstance linked_module() {
  static const steersim_module kModule = steersim::detail::Adapter<M>::describe("tester");
  return steersim::ModuleInstance(kModule);
}

/// Runs whatever `action` is, for each agent.
struct Scripted {
  static inline std::function<steersim::Vec3(const steersim::Agent&, const steersim::World&)>
      action;
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) {
    return action(self, world);
  }
};

inline steersim::ModuleInstance scripted(decltype(Scripted::action) action) {
  Scripted::action = std::move(action);
  return linked_module<Scripted>();
}

}  // namespace steertest
