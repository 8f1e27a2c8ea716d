#include "db/scene.hpp"

#include <algorithm>

namespace steerdb {

Obstacle box_obstacle(const Box& box) {
  return {.shape = Obstacle::Shape::kPolygon,
          .outline = {{box.min.x, box.min.z},
                      {box.max.x, box.min.z},
                      {box.max.x, box.max.z},
                      {box.min.x, box.max.z}},
          .bottom = box.min.y,
          .top = box.max.y};
}

Box bounding_box(const Obstacle& obstacle) {
  const auto [left, right] = std::ranges::minmax(obstacle.outline, {}, &GroundPoint::x);
  const auto [near, far] = std::ranges::minmax(obstacle.outline, {}, &GroundPoint::z);
  const float r = obstacle.radius;
  return {{left.x - r, obstacle.bottom, near.z - r}, {right.x + r, obstacle.top, far.z + r}};
}

}  // namespace steerdb
