// Backs away from whoever is near. It takes no notice of where they are going, and so reacts late.
#include <steersim/module.hpp>

struct Repulsion {
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) const {
    steersim::Vec3 velocity = self.preferred_velocity;
    for (const steersim::Agent& other : world.neighbours(self, 2, 6)) {
      const steersim::Vec3 away = self.position - other.position;
      const float gap = length(away) - self.radius - other.radius;
      velocity += normalized(away) * std::fmax(1 - 2 * gap, 0.0F);
    }
    return velocity;
  }
};

STEERSIM_MODULE(Repulsion, "repulsion")
