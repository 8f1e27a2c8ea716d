// Does not compile.
#include <steersim/module.hpp>

struct Misspelt {
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World&) const {
    return self.prefered_velocity;
  }
};

STEERSIM_MODULE(Misspelt, "misspelt")
