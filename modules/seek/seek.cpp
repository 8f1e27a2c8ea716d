#include <steersim/module.hpp>

struct Seek {
  static constexpr const char* description = "Follows the route and avoids nobody: a baseline";
  static constexpr steersim::Space space = steersim::Space::kBoth;

  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& /*world*/) const {
    return self.preferred_velocity;
  }
};
STEERSIM_MODULE(Seek, "seek")
