#include "steersim/plugin/queries.hpp"

#include <algorithm>

#include "steersim/geometry/body_gap.hpp"

namespace steersim {
namespace {

template <class Distance>
std::vector<std::uint32_t> nearest_first(const RectTree& tree, Vec2 centre, float range,
                                         Distance distance_to) {
  std::vector<std::pair<float, std::uint32_t>> near;
  tree.for_each_in(Rect::around(centre, range), [&](std::uint32_t item) {
    if (const float away = distance_to(item); away <= range) near.emplace_back(away, item);
  });
  std::sort(near.begin(), near.end());
  std::vector<std::uint32_t> items(near.size());
  std::ranges::transform(near, items.begin(), [](const auto& pair) { return pair.second; });
  return items;
}

/// Keeps the nearest of the things that a ray is shown.
class NearestHit {
 public:
  NearestHit(const Ray& ray, bool flying) : ray_(ray), flying_(flying) {}

  /// A disc, or for fliers a sphere. A ray that starts inside hits at once.
  void try_round(std::uint32_t kind, std::uint32_t index, Vec3 centre, float radius) {
    keep(kind, index, meet_round(centre, radius, !flying_));
  }

  void try_wall(std::uint32_t index, const Wall& wall) {
    const Meeting meeting = wall.a == wall.b ? meet_round(wall.a, wall.radius, true) : meet(wall);
    const float height = ray_.from.y + (ray_.to.y - ray_.from.y) * meeting.share;
    if (!flying_ || (height >= wall.bottom && height <= wall.top)) keep(kWalls, index, meeting);
  }

  const Hit& hit() const { return hit_; }

 private:
  struct Meeting {
    float share = -1;  ///< Of the way along the ray.
    Vec3 normal;
  };

  Meeting meet_round(Vec3 centre, float radius, bool upright) const {
    const auto flat = [&](Vec3 v) { return upright ? Vec3{v.x, 0, v.z} : v; };
    const Vec3 start = flat(ray_.from - centre);
    const Vec3 along = flat(ray_.to - ray_.from);
    const float outside = length_squared(start) - radius * radius;
    const float closing = -dot(start, along);
    const float room = closing * closing - length_squared(along) * outside;
    if (outside > 0 && (closing <= 0 || room < 0)) return {};
    const float share = outside > 0 ? outside / (closing + std::sqrt(room)) : 0;
    return {share, normalized(start + along * share)};
  }

  Meeting meet(const Wall& wall) const {
    const Vec2 sight = ground(ray_.to - ray_.from);
    const Vec2 to_a = ground(wall.a - ray_.from);
    const float closing = dot(sight, ground(wall.normal));
    if (closing >= 0 || cross(sight, to_a) * cross(sight, ground(wall.b - ray_.from)) > 0)
      return {};
    return {dot(to_a, ground(wall.normal)) / closing, wall.normal};
  }

  void keep(std::uint32_t kind, std::uint32_t index, const Meeting& meeting) {
    if (meeting.share < 0 || meeting.share > 1 || (hit_.kind != 0 && meeting.share >= share_))
      return;
    share_ = meeting.share;
    const Vec3 along = (ray_.to - ray_.from) * share_;
    hit_ = {kind, index, length(along), ray_.from + along, meeting.normal};
  }

  const Ray& ray_;
  bool flying_;
  float share_ = 1;
  Hit hit_{};
};

}  // namespace

RectTree tree_of(std::span<const Body> bodies) {
  std::vector<Rect> rects;
  rects.reserve(bodies.size());
  for (const Body& body : bodies) rects.push_back(Rect::around(ground(body.position), body.radius));
  return RectTree(rects);
}

std::vector<std::uint32_t> walls_near(const ObstacleMap& obstacles, Vec3 centre, float range) {
  return nearest_first(obstacles.wall_tree(), ground(centre), range, [&](std::uint32_t index) {
    return distance(obstacles.walls()[index], ground(centre));
  });
}

std::vector<std::uint32_t> bodies_near(std::span<const Body> bodies, const RectTree& tree,
                                       Vec3 centre, float range) {
  return nearest_first(tree, ground(centre), range, [&](std::uint32_t index) {
    return distance(ground(bodies[index].position), ground(centre)) - bodies[index].radius;
  });
}

Contact contact_between(const Agent& agent, const Body& body, const steerdb::BodyEntry& shape,
                        int dimensions) {
  const auto [x, y, z, w] = body.rotation;
  const BodyGap nearest = body_gap(pillar_of(agent.position, agent.radius, dimensions), shape.parts,
                                   {body.id, to_point(body.position), {x, y, z, w}});
  return {body.id, nearest.gap, nearest.point, nearest.normal,
          body.velocity + cross(body.spin, nearest.point - body.position)};
}

Hit raycast(const CrowdIndex& crowd, std::span<const Body> bodies, const RectTree& body_tree,
            const Ray& ray) {
  NearestHit nearest(ray, crowd.flying());
  const auto along_ray = [&](const RectTree& tree, auto&& visit) {
    tree.any_along(ground(ray.from), ground(ray.to), 0, [&](std::uint32_t item) {
      visit(item);
      return false;
    });
  };
  if ((ray.kinds & kWalls) != 0) {
    along_ray(crowd.obstacles().wall_tree(), [&](std::uint32_t index) {
      nearest.try_wall(index, crowd.obstacles().walls()[index]);
    });
  }
  if ((ray.kinds & kBodies) != 0) {
    along_ray(body_tree, [&](std::uint32_t index) {
      const Body& body = bodies[index];
      if (!crowd.flying() && body.position.y - body.radius > kWalkerHeight) return;
      nearest.try_round(kBodies, index, body.position, body.radius);
    });
  }
  if ((ray.kinds & kAgents) != 0) {
    const Columns& columns = crowd.columns();
    const float reach = distance(ray.from, ray.to) / 2 + columns.largest_radius;
    crowd.order().for_each_near((ray.from + ray.to) / 2, reach, [&](std::uint32_t slot) {
      const Agent& other = columns.agents[columns.seat[slot]];
      if (other.seat == ray.ignored_seat) return;
      if (ray.ignored_group >= 0 && other.group == ray.ignored_group) return;
      nearest.try_round(kAgents, other.seat, other.position, other.radius);
    });
  }
  return nearest.hit();
}

}  // namespace steersim
