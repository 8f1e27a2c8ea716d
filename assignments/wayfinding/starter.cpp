// Finding the way. README.md has the task.
#include <steersim/module.hpp>
#include <vector>

using steersim::Agent;
using steersim::Vec3;
using steersim::World;

struct Wayfinding {
  // What each agent remembers from one step to the next.
  struct State {
    std::vector<Vec3> waypoints;  // The next one is last.
  };

  // Your part: find a way from self.position to self.goal that keeps self.radius clear of
  // world.wall(0) to world.wall(world.wall_count() - 1).
  std::vector<Vec3> plan(const Agent& self, [[maybe_unused]] const World& world) const {
    return {self.goal};
  }

  // Called for each agent in each step. Return the velocity that it should have, in m/s.
  Vec3 steer(const Agent& self, const World& world, State& state) const {
    std::vector<Vec3>& ahead = state.waypoints;
    if (ahead.empty() || distance(ahead.front(), self.goal) > self.radius)
      ahead = plan(self, world);
    if (ahead.size() > 1 && distance(self.position, ahead.back()) < 0.1F) ahead.pop_back();
    return normalized(ahead.back() - self.position) * self.desired_speed;
  }
};

STEERSIM_MODULE(Wayfinding, "wayfinding")
