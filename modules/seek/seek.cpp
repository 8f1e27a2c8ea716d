#include <steersim/module.hpp>

#include "modules/common/escapes.hpp"
#include "modules/common/space_program.hpp"

/// Takes the preferred velocity, less any part that would end the step in an obstacle. A route
/// alone does not prevent that: a long step cuts corners, and those who flee or flow have none.
class Seek {
 public:
  static constexpr const char* description = "Follows the route and avoids nobody: a baseline";
  static constexpr steersim::Space space = steersim::Space::kBoth;

  void steer(const steersim::Crowd& crowd) {
    const modules::Prisms& prisms = escapes_.prisms(crowd);
    crowd.parallel([&](std::uint32_t begin, std::uint32_t end) {
      modules::Barriers barriers(crowd, prisms, crowd.dt, -kGraze, modules::Heed::kObstacles);
      std::vector<modules::HalfSpaceRow> rows;
      modules::Wishes wishes;
      for (std::uint32_t first = begin; first < end; first += steersim::kBatch) {
        read_wishes(crowd.columns(), first, kHurry, 0, wishes);
        barriers.raise(first, wishes, rows);
        if (!rows.empty()) solve_in_space(rows, rows.size(), wishes.speed_limit, wishes.velocity);
        for (std::uint32_t lane = 0; lane < steersim::kBatch; ++lane) {
          crowd.set_velocity(first + lane, wishes.velocity.at(lane));
        }
      }
    });
    escapes_.steer(crowd);
  }

 private:
  /// Metres of overlap, too little for a collision, that let it through a gap of its own width.
  static constexpr float kGraze = 4e-4F;
  /// Above 1, so that the speed limit never alters a preferred velocity.
  static constexpr float kHurry = 1.01F;

  modules::Escapes escapes_;
};
STEERSIM_MODULE(Seek, "seek")
