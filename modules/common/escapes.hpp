#pragma once

#include <optional>
#include <steersim/crowd.hpp>
#include <vector>

#include "modules/common/prisms.hpp"

namespace modules {

/// Lets out those who start with their centres in an obstacle, or on one with no thickness.
///
/// Obstacles overlap and cross themselves, so the way out may lead through walls, which no module
/// otherwise allows. Such an agent follows its route, and avoids nothing, until its centre is out.
class Escapes {
 public:
  /// Call last in each step: it replaces the answers of those agents.
  void steer(const steersim::Crowd& crowd);

  /// The case's obstacles, indexed on first use.
  const Prisms& prisms(const steersim::World& world);

 private:
  struct Captive {
    std::uint32_t seat, id;
  };

  std::optional<Prisms> prisms_;
  std::uint32_t next_id_ = 0;  ///< Those before it have been examined.
  std::vector<Captive> captives_;
};

}  // namespace modules
