#include "steersim/geometry/walls.hpp"

#include "steersim/geometry/rect_tree.hpp"

namespace steersim {
namespace {

using Shape = steerdb::Obstacle::Shape;

struct Edge {
  Vec2 a;
  Vec2 b;
};

std::vector<Edge> edges_of(const steerdb::Obstacle& obstacle) {
  const auto& outline = obstacle.outline;
  std::vector<Edge> edges;
  const std::size_t count = outline.size() - (obstacle.shape == Shape::kPolygon ? 0 : 1);
  for (std::size_t i = 0; i < count; ++i) {
    const Edge edge{ground(outline[i]), ground(outline[(i + 1) % outline.size()])};
    if (length_squared(edge.b - edge.a) > 0) edges.push_back(edge);
  }
  return edges;
}

bool touches_itself(std::span<const Edge> edges) {
  std::vector<Rect> rects;
  for (const Edge& edge : edges) rects.push_back(Rect::spanning(edge.a, edge.b));
  const RectTree tree(rects);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto meets = [&](std::size_t j) {
      const bool adjacent = j <= i + 1 || (i == 0 && j + 1 == edges.size());
      return !adjacent && segment_distance(edges[i].a, edges[i].b, edges[j].a, edges[j].b) == 0;
    };
    if (tree.any_along(edges[i].a, edges[i].b, 0, meets)) return true;
  }
  return false;
}

/// 1 or -1 by the direction of the outline, or 0 if it has no clear inside.
float winding(const steerdb::Obstacle& obstacle, std::span<const Edge> edges) {
  if (obstacle.shape != Shape::kPolygon || touches_itself(edges)) return 0;
  float area = 0;
  for (const Edge& edge : edges) area += cross(edge.a - edges[0].a, edge.b - edges[0].a);
  if (std::abs(area) < 1e-6F) return 0;
  return area > 0 ? 1 : -1;
}

}  // namespace

std::vector<Wall> walls_of(std::span<const steerdb::Obstacle> obstacles) {
  std::vector<Wall> walls;
  for (std::uint32_t index = 0; index < obstacles.size(); ++index) {
    const steerdb::Obstacle& obstacle = obstacles[index];
    const auto add = [&](Vec2 a, Vec2 b) {
      const Vec2 along = normalized(b - a);
      walls.push_back({raised(a), raised(b), Vec3{along.z, 0, -along.x}, obstacle.radius,
                       obstacle.bottom, obstacle.top, index});
    };
    const std::vector<Edge> edges = edges_of(obstacle);
    if (edges.empty()) add(ground(obstacle.outline[0]), ground(obstacle.outline[0]));
    const float turn = winding(obstacle, edges);
    for (const Edge& edge : edges) {
      if (turn >= 0) add(edge.a, edge.b);
      if (turn <= 0) add(edge.b, edge.a);
    }
  }
  return walls;
}

}  // namespace steersim
