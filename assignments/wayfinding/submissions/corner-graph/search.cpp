// A* over points set round the ends of the walls, joined wherever the agent fits between them.
#include "search.hpp"

#include <algorithm>
#include <limits>

using steersim::Vec3;
using steersim::Wall;
using steersim::World;

namespace {

bool is_clear(const World& world, Vec3 from, Vec3 to, float radius) {
  const Wall way{.a = from, .b = to};
  const auto side = [](const Wall& line, Vec3 p) { return cross(line.b - line.a, p - line.a).y; };
  const auto gap = [](const Wall& line, Vec3 p) { return distance(nearest_point(line, p), p); };
  for (std::uint32_t index = 0; index < world.wall_count(); ++index) {
    const Wall& wall = world.wall(index);
    if (side(way, wall.a) * side(way, wall.b) < 0 && side(wall, from) * side(wall, to) < 0)
      return false;
    const float ends = std::min(gap(way, wall.a), gap(way, wall.b)) - wall.radius;
    if (std::min({ends, gap(wall, from), gap(wall, to)}) < radius) return false;
  }
  return true;
}

}  // namespace

std::vector<Vec3> find_way(const steersim::Agent& self, const World& world) {
  constexpr int kSides = 12;
  std::vector<Vec3> points{self.position, self.goal};
  for (std::uint32_t index = 0; index < world.wall_count(); ++index) {
    const Wall& wall = world.wall(index);
    for (int side = 0; side < kSides; ++side) {
      const float angle = 6.2831853F * static_cast<float>(side) / kSides;
      const float reach = 1.04F * (wall.radius + self.radius + 0.06F);
      const Vec3 point = wall.a + Vec3{std::cos(angle), 0, std::sin(angle)} * reach;
      if (is_clear(world, point, point, self.radius + 0.05F)) points.push_back(point);
    }
  }

  constexpr float kFar = std::numeric_limits<float>::infinity();
  std::vector<float> walked(points.size(), kFar);
  std::vector<std::size_t> before(points.size(), 0);
  std::vector<bool> done(points.size(), false);
  walked[0] = 0;
  for (std::size_t here = 0; here != 1;) {
    done[here] = true;
    std::size_t next = 1;
    for (std::size_t at = 1; at < points.size(); ++at) {
      if (done[at]) continue;
      const float length = walked[here] + distance(points[here], points[at]);
      if (length < walked[at] && is_clear(world, points[here], points[at], self.radius + 0.05F)) {
        walked[at] = length;
        before[at] = here;
      }
      if (walked[at] + distance(points[at], self.goal) <
          walked[next] + distance(points[next], self.goal))
        next = at;
    }
    here = next;
  }
  std::vector<Vec3> way;
  for (std::size_t at = 1; at != 0; at = before[at]) way.push_back(points[at]);
  return way;
}
