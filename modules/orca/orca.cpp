#include <steersim/module.hpp>

#include "modules/common/avoidance.hpp"
#include "modules/common/escapes.hpp"
#include "modules/common/giving_way.hpp"

class Orca {
 public:
  static constexpr const char* description = "Optimal reciprocal collision avoidance";

  void declare(steersim::Parameters& parameters) {
    settings_.declare(parameters);
    giving_way_.declare(parameters);
  }

  void steer(const steersim::Crowd& crowd) {
    giving_way_.prepare(crowd);
    crowd.parallel([&](std::uint32_t begin, std::uint32_t end) {
      modules::Avoidance avoidance(crowd, settings_);
      for (std::uint32_t first = begin; first < end; first += steersim::kBatch) {
        avoidance.look(first);
        giving_way_.adjust(crowd, first, avoidance.neighbours, avoidance.intent.x,
                           avoidance.intent.z);
        avoidance.choose();
      }
    });
    escapes_.steer(crowd);
  }

 private:
  modules::AvoidanceSettings settings_;
  modules::GivingWay giving_way_;
  modules::Escapes escapes_;
};
STEERSIM_MODULE(Orca, "orca")
