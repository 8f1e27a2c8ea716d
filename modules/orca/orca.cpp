#include <steersim/module.hpp>

#include "modules/common/avoidance.hpp"

class Orca {
 public:
  static constexpr const char* description = "Optimal reciprocal collision avoidance";

  void declare(steersim::Parameters& parameters) { settings_.declare(parameters); }

  void steer(const steersim::Crowd& crowd) const {
    crowd.parallel([&](std::uint32_t begin, std::uint32_t end) {
      modules::Avoidance avoidance(crowd, settings_);
      for (std::uint32_t first = begin; first < end; first += steersim::kBatch) {
        avoidance.look(first);
        avoidance.choose();
      }
    });
  }

 private:
  modules::AvoidanceSettings settings_;
};
STEERSIM_MODULE(Orca, "orca")
