#include <cmath>
#include <numbers>

#include "steersim/scenario/draft.hpp"
#include "steersim/scenario/random.hpp"
#include "steersim/scenario/values.hpp"

namespace steersim {
namespace {

using steerdb::Box;
using steerdb::Obstacle;
using steerdb::Point;

void count_obstacles(const XmlElement& element, double more, Draft& draft) {
  check_total(element, draft.totals.obstacles += more, limits::kObstacles);
}

void add(const XmlElement& element, Obstacle obstacle, Draft& draft) {
  count_obstacles(element, 1, draft);
  draft.scenario.scene.obstacles.push_back(std::move(obstacle));
}

/// Stands shapes made about the origin on the element's position, which may be random.
void add_at_position(const XmlElement& element, std::vector<Obstacle> shapes, float half_width,
                     Draft& draft) {
  const auto position = read_tuple_or_random(element.child("position"));
  if (!position) {
    count_obstacles(element, static_cast<double>(shapes.size()), draft);
    draft.random_obstacles.push_back(
        {.shapes = std::move(shapes), .half_width = half_width, .line = element.line()});
    return;
  }
  for (Obstacle& shape : shapes) add(element, moved(std::move(shape), *position), draft);
}

Obstacle turned(const Box& box, float degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  Obstacle shape = steerdb::box_obstacle(box);
  for (steerdb::GroundPoint& p : shape.outline) {
    p = {static_cast<float>(p.x * cos + p.z * sin), static_cast<float>(p.z * cos - p.x * sin)};
  }
  return shape;
}

Box standing_box(Point size) {
  return {{-size.x / 2, 0, -size.z / 2}, {size.x / 2, size.y, size.z / 2}};
}

/// What is left of a wall on either side of a doorway. A wall runs along its longer side.
std::vector<Box> split_by(const XmlElement& doorway, const Box& wall, Draft& draft) {
  const auto along = wall.max.z > wall.max.x ? &Point::z : &Point::x;
  const float half_length = wall.max.*along;
  const float half_door = read_float(doorway, "doorRadius", limits::kLength);
  float centre = 0;
  if (is_random(doorway)) {
    doorway.ignore("value");
    Draws draws(draft.scenario.seed, Draws::kDoorway, draft.scenario.scene.obstacles.size());
    centre = static_cast<float>(2 * draws.unit() - 1) * std::max(half_length - half_door, 0.0F);
    draft.scenario.uses_seed = true;
  } else {
    centre = read_float(doorway, "value", limits::kCoordinate);
  }
  if (std::abs(centre) - half_door >= half_length) {
    draft.diagnostics.warn(doorway.line(), "doorways", "this doorway lies beyond its wall's end");
    return {wall};
  }
  std::vector<Box> parts{wall, wall};
  parts[0].max.*along = centre - half_door;
  parts[1].min.*along = centre + half_door;
  std::erase_if(parts, [&](const Box& part) { return part.min.*along >= part.max.*along; });
  return parts;
}

void read_oriented(const XmlElement& element, const std::optional<XmlElement>& doorway,
                   Draft& draft) {
  const Point size = read_tuple(element.child("size"), limits::kLength);
  const float degrees = read_float(element, "thetaY", limits::kAngle);
  const Box whole = standing_box(size);
  std::vector<Obstacle> shapes;
  for (const Box& part : doorway ? split_by(*doorway, whole, draft) : std::vector{whole}) {
    shapes.push_back(turned(part, degrees));
  }
  add_at_position(element, std::move(shapes), std::max(size.x, size.z) / 2, draft);
}

}  // namespace

Obstacle moved(Obstacle obstacle, Point by) {
  for (steerdb::GroundPoint& p : obstacle.outline) p = {p.x + by.x, p.z + by.z};
  obstacle.bottom += by.y;
  obstacle.top += by.y;
  return obstacle;
}

void read_box_obstacle(const XmlElement& element, Draft& draft) {
  add(element, steerdb::box_obstacle(ordered(read_box(element, draft.diagnostics))), draft);
}

void read_circle_obstacle(const XmlElement& element, Draft& draft) {
  const Obstacle circle{.shape = Obstacle::Shape::kCircle,
                        .outline = {{0, 0}},
                        .radius = read_float(element, "radius", limits::kLength),
                        .top = read_float(element, "height", limits::kLength, 1)};
  add_at_position(element, {circle}, circle.radius, draft);
}

void read_oriented_box(const XmlElement& element, Draft& draft) {
  read_oriented(element, {}, draft);
}

void read_oriented_wall(const XmlElement& element, Draft& draft) {
  read_oriented(element, element.child("doorway"), draft);
}

void read_polygon_obstacle(const XmlElement& element, Draft& draft) {
  const auto closed = element.find_attribute("isClosed");
  Obstacle polygon{.top = read_float(element, "height", limits::kLength, 1)};
  if (closed && !closed->flag()) polygon.shape = Obstacle::Shape::kPolyline;
  for (const XmlElement& vertex : element.children("vertex")) {
    const Point p = read_tuple(vertex);
    polygon.bottom = polygon.outline.empty() ? p.y : std::min(polygon.bottom, p.y);
    polygon.outline.push_back({p.x, p.z});
  }
  if (polygon.outline.empty()) element.child("vertex");  // Reports it as missing.
  if (!draft.flying()) polygon.bottom = 0;
  polygon.top += polygon.bottom;
  add(element, std::move(polygon), draft);
}

void read_obstacle_region(const XmlElement& element, Draft& draft) {
  const std::uint32_t count = element.child("numObstacles").whole_number(limits::kObstacles);
  const float side = read_float(element, "obstacleSize", limits::kLength);
  const float height = read_float(element, "obstacleHeight", limits::kLength, 1);
  count_obstacles(element, count, draft);
  const Box region = ordered(read_box(element.child("regionBounds"), draft.diagnostics));
  draft.random_obstacles.push_back(
      {.shapes = {steerdb::box_obstacle(standing_box({side, height, side}))},
       .half_width = side / 2,
       .region = ground(region),
       .heights = Heights::of(region),
       .count = count,
       .line = element.line()});
}

}  // namespace steersim
