#include "modules/common/prisms.hpp"

#include <algorithm>
#include <tuple>

namespace modules {
namespace {

using steersim::Vec3;
using steersim::Wall;

/// Positive if `p` is to the right of the wall's line.
float side_of(const Wall& wall, Vec3 p) { return dot(right_of(wall.b - wall.a), p - wall.a); }

/// Whether two edges of a closed outline, not next to each other, meet. Each edge is there twice.
bool meets_itself(std::span<const Wall> walls) {
  const auto straddles = [](const Wall& one, const Wall& other) {
    const float a = side_of(one, other.a);
    const float b = side_of(one, other.b);
    return a * b <= 0 && a != b;
  };
  for (std::size_t i = 0; i < walls.size(); i += 2) {
    for (std::size_t j = i + 4; j < walls.size() - (i == 0 ? 2 : 0); j += 2) {
      if (straddles(walls[i], walls[j]) && straddles(walls[j], walls[i])) return true;
    }
  }
  return false;
}

/// From the nearest point of a wall's outline to `p`, which is on the ground.
Vec3 level_offset(const Wall& wall, Vec3 p) {
  const Vec3 along = wall.b - wall.a;
  const float reach = dot(p - wall.a, along);
  if (reach > 0 && reach < length_squared(along)) return wall.normal * dot(p - wall.a, wall.normal);
  const Vec3 offset = p - (reach <= 0 ? wall.a : wall.b);
  return wall.radius > 0 ? offset - normalized(offset) * wall.radius : offset;
}

bool is_behind(const Wall& wall, const Face& nearer, Vec3 p) {
  const Vec3 n = nearer.normal;
  const float foremost = std::max(dot(n, wall.a - p), dot(n, wall.b - p)) +
                         std::max(n.y * wall.top, n.y * wall.bottom) + wall.radius;
  return foremost < 1e-4F - nearer.distance;
}

}  // namespace

bool Prisms::Extent::overlaps(const Extent& other) const {
  return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z &&
         other.min.z <= max.z && min.y <= other.max.y && other.min.y <= max.y;
}

Prisms::Extent Prisms::Extent::joined(const Extent& other) const {
  return {
      {std::min(min.x, other.min.x), std::min(min.y, other.min.y), std::min(min.z, other.min.z)},
      {std::max(max.x, other.max.x), std::max(max.y, other.max.y), std::max(max.z, other.max.z)}};
}

Prisms::Extent Prisms::Extent::around(Vec3 centre, float reach) {
  return {centre - Vec3{reach, reach, reach}, centre + Vec3{reach, reach, reach}};
}

Prisms::Prisms(const steersim::World& world) {
  for (std::uint32_t i = 0; i < world.wall_count(); ++i) {
    Wall& wall = walls_.emplace_back(world.wall(i));
    if (world.dimensions == 2) wall.bottom = wall.top = 0;
  }
  for (std::uint32_t begin = 0, end = 0; begin < walls_.size(); begin = end) {
    while (end < walls_.size() && walls_[end].obstacle == walls_[begin].obstacle) ++end;
    prisms_.push_back(prism_of(begin, end));
  }
  if (!prisms_.empty()) index(0, static_cast<std::uint32_t>(prisms_.size()));
}

Prisms::Prism Prisms::prism_of(std::uint32_t begin, std::uint32_t end) const {
  const Wall& first = walls_[begin];
  const Vec3 below{-first.radius, first.bottom, -first.radius};
  const Vec3 above{first.radius, first.top, first.radius};
  Prism prism{{first.a + below, first.a + above}, begin, end};
  for (const Wall& wall : walls_of(prism)) {
    prism.extent = prism.extent.joined({wall.a + below, wall.a + above});
    prism.extent = prism.extent.joined({wall.b + below, wall.b + above});
  }
  if (end - begin > 1 && walls_[begin + 1].b == first.a) {
    // Walls on both sides: a fence, or else a polygon that crosses itself.
    prism.stride = 2;
    prism.solid = walls_[end - 1].a == first.a && meets_itself(walls_of(prism));
  }
  return prism;
}

void Prisms::index(std::uint32_t begin, std::uint32_t end) {
  Extent extent = prisms_[begin].extent;
  for (std::uint32_t i = begin; i < end; ++i) extent = extent.joined(prisms_[i].extent);
  const std::size_t at = nodes_.size();
  nodes_.push_back({extent, begin, 0});
  if (end - begin > 1) {
    const Vec3 size = extent.max - extent.min;
    const auto axis = size.x > size.z ? &Vec3::x : &Vec3::z;
    const std::uint32_t middle = (begin + end) / 2;
    std::nth_element(prisms_.begin() + begin, prisms_.begin() + middle, prisms_.begin() + end,
                     [&](const Prism& a, const Prism& b) {
                       return a.extent.min.*axis + a.extent.max.*axis <
                              b.extent.min.*axis + b.extent.max.*axis;
                     });
    index(begin, middle);
    index(middle, end);
  }
  nodes_[at].after = static_cast<std::uint32_t>(nodes_.size());
}

void Prisms::find(const Extent& extent, std::vector<std::uint32_t>& found) const {
  found.clear();
  for (std::size_t at = 0; at < nodes_.size();) {
    const Node& node = nodes_[at];
    const bool near = node.extent.overlaps(extent);
    if (near && node.after == at + 1) found.push_back(node.prism);
    at = near ? at + 1 : node.after;
  }
}

/// Whether the footprint holds `p`, by the even-odd rule.
bool Prisms::covers(const Prism& prism, Vec3 p) const {
  const Wall& first = walls_[prism.begin];
  if (first.radius > 0) return length_squared(p - first.a) <= first.radius * first.radius;
  bool inside = false;
  for (std::uint32_t i = prism.begin; prism.solid && i < prism.end; i += prism.stride) {
    const Wall& wall = walls_[i];
    const bool rising = wall.b.z > p.z;
    if ((wall.a.z > p.z) != rising && (side_of(wall, p) > 0) == rising) inside = !inside;
  }
  return inside;
}

bool Prisms::hold(Vec3 p) const {
  constexpr float kSkin = 1e-4F;
  std::vector<std::uint32_t> near;
  find(Extent::around(p, kSkin), near);
  const Vec3 level{p.x, 0, p.z};
  const auto touches = [&](const Wall& wall) { return length(level_offset(wall, level)) < kSkin; };
  return std::ranges::any_of(near, [&](std::uint32_t at) {
    return covers(prisms_[at], level) || std::ranges::any_of(walls_of(prisms_[at]), touches);
  });
}

void Prisms::add_faces(const Prism& prism, Vec3 p, float reach, std::vector<Face>& faces) const {
  const Vec3 level{p.x, 0, p.z};
  const float rise = p.y - std::clamp(p.y, prism.extent.min.y, prism.extent.max.y);
  if (covers(prism, level)) {
    if (rise != 0) faces.push_back({{0, rise > 0 ? 1.0F : -1.0F, 0}, std::abs(rise)});
    return;
  }
  for (const Wall& wall : walls_of(prism)) {
    // Just over a rim, rounding may put `p` behind the wall although it is not over the top.
    if (dot(level - wall.a, wall.normal) < (rise == 0 ? 0 : -0.01F)) continue;
    const Vec3 offset = level_offset(wall, level) + Vec3{0, rise, 0};
    if (length_squared(offset) >= reach * reach) continue;
    const float distance = length(offset);
    if (distance > 0) faces.push_back({offset / distance, distance, &wall});
  }
}

void Prisms::faces_near(std::span<const std::uint32_t> prisms, Vec3 p, float reach,
                        std::vector<Face>& faces) const {
  faces.clear();
  const Extent extent = Extent::around(p, reach);
  for (const std::uint32_t at : prisms) {
    if (prisms_[at].extent.overlaps(extent)) add_faces(prisms_[at], p, reach, faces);
  }
  if (faces.size() < 2) return;
  const auto order = [&](const Face& face) {
    return std::tuple(face.distance, face.wall != nullptr ? face.wall - walls_.data() : -1,
                      face.normal.y);
  };
  std::ranges::sort(faces, {}, order);
  auto kept = faces.begin();
  for (const Face face : faces) {
    const auto hides = [&](const Face& nearer) { return is_behind(*face.wall, nearer, p); };
    if (face.wall == nullptr || std::none_of(faces.begin(), kept, hides)) *kept++ = face;
  }
  faces.erase(kept, faces.end());
}

}  // namespace modules
