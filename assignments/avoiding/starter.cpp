// Avoiding each other. README.md has the task.
#include <steersim/module.hpp>

using steersim::Agent;
using steersim::Vec3;
using steersim::World;

struct Avoiding {
  // Called for each agent in each step. Return the velocity that it should have, in m/s.
  Vec3 steer(const Agent& self, const World& world) const {
    // This leads to the goal and round the walls, but straight through other agents.
    Vec3 velocity = self.preferred_velocity;

    // The ten nearest agents within 5 m.
    for ([[maybe_unused]] const Agent& other : world.neighbours(self, 5, 10)) {
      // Your part: use other.position, other.velocity and other.radius to change `velocity`.
    }
    return velocity;
  }
};

STEERSIM_MODULE(Avoiding, "avoiding")
