// Heads for the goal, and follows any wall that is in the way. An inside corner defeats it.
#include <steersim/module.hpp>

struct WallFollower {
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) const {
    steersim::Vec3 way = normalized(self.preferred_velocity);
    for (const steersim::Wall& wall : world.walls(self.position, self.radius + 0.3F)) {
      const steersim::Vec3 away = self.position - nearest_point(wall, self.position);
      if (dot(way, away) >= 0) continue;
      way = right_of(normalized(away)) + normalized(away) * (self.radius + 0.2F - length(away));
    }
    return normalized(way) * self.desired_speed;
  }
};

STEERSIM_MODULE(WallFollower, "wall-follower")
