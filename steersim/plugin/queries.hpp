// A module's questions about walls, bodies and rays. steersim/world.hpp defines the answers.
#pragma once

#include <span>
#include <vector>

#include "db/body.hpp"
#include "steersim/neighbours/crowd_index.hpp"

namespace steersim {

/// Of the bodies' bounding discs.
RectTree tree_of(std::span<const Body> bodies);

std::vector<std::uint32_t> walls_near(const ObstacleMap& obstacles, Vec3 centre, float range);

std::vector<std::uint32_t> bodies_near(std::span<const Body> bodies, const RectTree& tree,
                                       Vec3 centre, float range);

Contact contact_between(const Agent& agent, const Body& body, const steerdb::BodyEntry& shape,
                        int dimensions);

struct Ray {
  Vec3 from;
  Vec3 to;
  std::uint32_t kinds = 0;
  std::uint32_t ignored_seat = STEERSIM_NONE;
  std::int32_t ignored_group = -1;
};

Hit raycast(const CrowdIndex& crowd, std::span<const Body> bodies, const RectTree& body_tree,
            const Ray& ray);

}  // namespace steersim
