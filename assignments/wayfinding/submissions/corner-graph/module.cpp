// Plans a way for each goal, and walks it.
#include "search.hpp"

struct CornerGraph {
  struct State {
    std::vector<steersim::Vec3> ahead;
  };

  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world,
                       State& state) const {
    auto& ahead = state.ahead;
    if (ahead.empty() || distance(ahead.front(), self.goal) > self.radius)
      ahead = find_way(self, world);
    while (ahead.size() > 1 && distance(self.position, ahead.back()) < 0.07F) ahead.pop_back();
    return normalized(ahead.back() - self.position) * self.desired_speed;
  }
};

STEERSIM_MODULE(CornerGraph, "corner-graph")
