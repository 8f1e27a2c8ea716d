// Works out where each neighbour will be at its closest, and starts to make room in good time.
#include <algorithm>
#include <steersim/module.hpp>

using steersim::Agent;
using steersim::Vec3;
using steersim::World;

struct LookAhead {
  float horizon = 3;     // Seconds.
  float margin = 0.15F;  // Metres to leave between bodies.
  float gain = 4;
  float relaxation = 0.5F;  // Seconds in which to return to the preferred velocity.

  void declare(steersim::Parameters& parameters) {
    parameters.add("horizon", horizon, 0.1, 10, "s", "how far to look ahead");
    parameters.add("margin", margin, 0, 1, "m", "room to leave");
    parameters.add("gain", gain, 0, 50, "1/s", "how hard to dodge");
    parameters.add("relaxation", relaxation, 0.05, 5, "s", "how soon to resume the route");
  }

  Vec3 dodge(const Agent& self, const Agent& other) const {
    const Vec3 apart = self.position - other.position;
    const Vec3 closing = self.velocity - other.velocity;
    const float when = -dot(apart, closing) / (length_squared(closing) + 1e-6F);
    if (when <= 0 || when > horizon) return {};
    // The nudge to the right settles a meeting that is exactly head on.
    const Vec3 closest = apart + closing * when + right_of(normalized(closing)) * 0.02F;
    const float shortfall = self.radius + other.radius + margin - length(closest);
    return normalized(closest) * (gain * std::max(shortfall, 0.0F) / (when + 0.2F));
  }

  Vec3 steer(const Agent& self, const World& world) const {
    const auto others = world.neighbours(self, 6, 10);
    Vec3 acceleration = (self.preferred_velocity - self.velocity) / relaxation;
    for (const Agent& other : others) acceleration += dodge(self, other);
    Vec3 velocity = clamped(self.velocity + acceleration * world.dt, 1.1F * self.desired_speed);

    // Whatever the plan, close no more than part of any gap in one step.
    const auto keep_off = [&](Vec3 away, float gap, float their_speed) {
      const Vec3 out = normalized(away);
      velocity += out * std::max(their_speed - 0.3F * gap / world.dt - dot(velocity, out), 0.0F);
    };
    for (int pass = 0; pass < 3; ++pass) {
      for (const Agent& other : others) {
        const Vec3 away = self.position - other.position;
        keep_off(away, length(away) - self.radius - other.radius - 0.02F,
                 dot(self.velocity + other.velocity, normalized(away)) / 2);
      }
      for (const steersim::Wall& wall : world.walls(self.position, self.radius + 0.3F)) {
        const Vec3 away = self.position - nearest_point(wall, self.position);
        keep_off(away, length(away) - self.radius - 0.01F, 0);
      }
    }
    return velocity;
  }
};

STEERSIM_MODULE(LookAhead, "look-ahead")
