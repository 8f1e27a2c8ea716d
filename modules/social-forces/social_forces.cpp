#include <steersim/module.hpp>

#include "modules/common/escapes.hpp"
#include "modules/social-forces/forces.hpp"

class SocialForces {
 public:
  static constexpr const char* description = "Helbing's social forces, with implicit contact";

  void declare(steersim::Parameters& p) {
    p.add("relaxation_time", s_.relaxation_time, 0.05, 5, "s",
          "tau: time taken to reach the preferred velocity");
    p.add("agent_strength", s_.agent_strength, 0, 10000, "N",
          "A: repulsion between agents that touch");
    p.add("agent_falloff", s_.agent_falloff, 0.01, 2, "m",
          "B: gap over which that falls by a factor e");
    p.add("wall_strength", s_.wall_strength, 0, 10000, "N", "A, for walls and bodies");
    p.add("wall_falloff", s_.wall_falloff, 0.005, 2, "m", "B, for walls and bodies");
    p.add("stiffness", s_.stiffness, 0, 1e6, "N/m", "k: resistance to compression");
    p.add("friction", s_.friction, 0, 1e6, "kg/(m s)", "kappa: sliding friction");
    p.add("rear_weight", s_.rear_weight, 0, 1, "",
          "share of the repulsion felt from an agent behind");
    p.add("anticipation", s_.anticipation, 0, 2000, "N",
          "sideways force from a foreseen collision");
    p.add("look_ahead", s_.look_ahead, 0.1, 10, "s", "time over which that force fades");
    p.add("side_bias", s_.side_bias, -1, 1, "",
          "how far a blocked agent leans right (negative: left), as a slope");
    p.add("hurry", s_.hurry, 1, 3, "", "top speed, as a multiple of the desired speed");
    p.add("range", s_.range, 0.5, 50, "m", "how far away agents are noticed");
    p.add("neighbours", s_.neighbours, 0, steersim::kMaxNeighbours, "",
          "how many of the nearest agents exert a force");
    giving_way_.declare(p);
  }

  void steer(const steersim::Crowd& crowd) {
    giving_way_.prepare(crowd);
    crowd.parallel([&](std::uint32_t begin, std::uint32_t end) {
      modules::apply_social_forces(crowd, s_, giving_way_, begin, end);
    });
    escapes_.steer(crowd);
  }

 private:
  modules::SocialForceSettings s_;
  modules::GivingWay giving_way_;
  modules::Escapes escapes_;
};
STEERSIM_MODULE(SocialForces, "social-forces")
