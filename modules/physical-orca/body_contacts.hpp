#pragma once

#include "modules/physical-orca/forces.hpp"

namespace modules {

/// The rigid bodies within each agent's reach, and its collisions with them (equations 14 and 15).
///
/// Collisions are settled one after another, each seeing the impulses before it. Settled all at
/// once, three agents who met one ball would each stop it, and so send it back twice as fast.
class BodyContacts {
 public:
  /// Pushes the bodies, and adds the opposite forces to the agents' `loads`, which are by slot.
  void update(const steersim::Crowd& crowd, const ForceLaws& laws, std::span<Load> loads);

  std::span<const steersim::Contact> of(std::uint32_t slot) const {
    if (contacts_.empty()) return {};
    return {contacts_.data() + starts_[slot], contacts_.data() + starts_[slot + 1]};
  }

 private:
  void meet(const steersim::Crowd& crowd, const ForceLaws& laws, const steersim::Agent& self,
            const steersim::Body& body, Load& load);

  std::vector<steersim::Contact> contacts_;
  std::vector<std::size_t> starts_;    ///< By slot.
  std::vector<steersim::Vec3> kicks_;  ///< Each body's change of velocity so far in this step.
  steersim::Found<steersim::Body> found_;
};

}  // namespace modules
