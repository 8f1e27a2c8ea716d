#include "steerbench/metrics/obstacle_overlaps.hpp"

#include <algorithm>

#include "steersim/geometry/prism.hpp"

namespace steerbench {
namespace {

/// How far beyond an agent its surroundings reach, in metres: about a second at a walk.
constexpr float kLookAhead = 1.25F;

}  // namespace

void ObstacleOverlaps::find(const steerdb::Frame& frame, std::vector<Overlap>& found) {
  if (map_.obstacles().empty() || frame.ids.empty()) return;
  surroundings_.resize(std::max(surroundings_.size(), std::size_t{frame.ids.back()} + 1));
  for (std::uint32_t row = 0; row < frame.ids.size(); ++row) {
    const steersim::Vec2 centre = steersim::ground(frame.positions[row]);
    const float radius = frame.radii[row];
    Surroundings& surroundings = surroundings_[frame.ids[row]];
    float reach = distance(centre, surroundings.centre) + radius;
    if (reach >= surroundings.radius) {
      survey(surroundings, centre, radius + kLookAhead);
      reach = radius;
    }
    const steersim::Rect body = steersim::Rect::around(centre, radius);
    for (const Nearby& nearby : surroundings.nearby) {
      if (nearby.away >= reach || !nearby.bounds.overlaps(body)) continue;
      const steerdb::Obstacle& obstacle = map_.obstacles()[nearby.obstacle];
      const float depth = radius - (flying_ ? steersim::distance_in_air(
                                                  obstacle, steersim::to_vec3(frame.positions[row]))
                                            : steersim::signed_distance(obstacle, centre));
      if (depth > kContactDepth) {
        found.push_back({row, {Party::Kind::kObstacle, nearby.obstacle}, depth});
      }
    }
  }
}

void ObstacleOverlaps::survey(Surroundings& surroundings, steersim::Vec2 centre,
                              float radius) const {
  surroundings.centre = centre;
  surroundings.radius = radius;
  surroundings.nearby.clear();
  map_.obstacle_tree().for_each_in(steersim::Rect::around(centre, radius), [&](std::uint32_t id) {
    const steerdb::Obstacle& obstacle = map_.obstacles()[id];
    const float away = steersim::signed_distance(obstacle, centre);
    if (away < radius) {
      surroundings.nearby.push_back({id, away, steersim::ground(steerdb::bounding_box(obstacle))});
    }
  });
}

}  // namespace steerbench
