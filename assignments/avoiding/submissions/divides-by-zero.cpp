// A common slip: with nobody near, the mean of the neighbours' positions is 0 / 0.
#include <steersim/module.hpp>

struct AwayFromTheCrowd {
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) const {
    const auto others = world.neighbours(self, 3);
    steersim::Vec3 sum;
    for (const steersim::Agent& other : others) sum += other.position;
    const steersim::Vec3 centre = sum / static_cast<float>(others.size());
    return self.preferred_velocity + (self.position - centre) * 0.3F;
  }
};

STEERSIM_MODULE(AwayFromTheCrowd, "divides-by-zero")
