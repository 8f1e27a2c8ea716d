// Bullet's shapes for bodies and obstacles.
#include <algorithm>

#include "steersim/geometry/body_gap.hpp"
#include "steersim/geometry/vec2.hpp"
#include "steersim/physics/bullet.hpp"

namespace steersim {
namespace {

/// Bullet needs some thickness, even in a line of wall. Half of it, in metres.
constexpr double kSkin = 0.002;

double least_of(const btVector3& v) { return v[v.minAxis()]; }

/// Bullet rounds off edges by the margin, and keeps the size.
template <class Shape>
std::unique_ptr<btCollisionShape> solid(const btVector3& half) {
  auto shape = std::make_unique<Shape>(half);
  shape->setMargin(std::min(0.01, least_of(half) / 10));
  return shape;
}

std::unique_ptr<btCollisionShape> shape_of(const steerdb::BodyPart& part) {
  using Shape = steerdb::BodyPart::Shape;
  if (part.shape == Shape::kSphere) return std::make_unique<btSphereShape>(part.half_size.x);
  return part.shape == Shape::kBox ? solid<btBoxShape>(to_bullet(part.half_size))
                                   : solid<btCylinderShape>(to_bullet(part.half_size));
}

PlacedShape prism(std::span<const steerdb::GroundPoint> corners, const steerdb::Obstacle& of) {
  auto hull = std::make_unique<btConvexHullShape>();
  hull->setMargin(kSkin);
  for (const auto& [x, z] : corners) {
    for (const float y : {of.bottom, of.top}) hull->addPoint({x, y, z}, false);
  }
  hull->recalcLocalAabb();
  return {std::move(hull)};
}

bool is_upright_rectangle(std::span<const steerdb::GroundPoint> outline) {
  if (outline.size() != 4 || outline[0].x == outline[2].x || outline[0].z == outline[2].z) {
    return false;
  }
  const steerdb::GroundPoint one{outline[0].x, outline[2].z};
  const steerdb::GroundPoint other{outline[2].x, outline[0].z};
  return (outline[1] == one && outline[3] == other) || (outline[1] == other && outline[3] == one);
}

/// Cuts a polygon into trapezia, along the z of each vertex.
std::vector<PlacedShape> trapezia(const steerdb::Obstacle& obstacle) {
  const auto& outline = obstacle.outline;
  std::vector<float> cuts(outline.size());
  std::ranges::transform(outline, cuts.begin(), &steerdb::GroundPoint::z);
  std::ranges::sort(cuts);
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  std::vector<PlacedShape> pieces;
  for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
    const float low = cuts[cut - 1];
    const float high = cuts[cut];
    std::vector<std::pair<float, float>> sides;  // Each edge's x at `low` and at `high`.
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const steerdb::GroundPoint a = outline[i];
      const steerdb::GroundPoint b = outline[(i + 1) % outline.size()];
      if (std::min(a.z, b.z) > low || std::max(a.z, b.z) < high) continue;
      const auto x_at = [&](float z) { return a.x + (b.x - a.x) * ((z - a.z) / (b.z - a.z)); };
      sides.emplace_back(x_at(low), x_at(high));
    }
    std::ranges::stable_sort(sides, {}, [](const auto& side) { return side.first + side.second; });
    for (std::size_t i = 1; i < sides.size(); i += 2) {
      const steerdb::GroundPoint corners[] = {{sides[i - 1].first, low},
                                              {sides[i - 1].second, high},
                                              {sides[i].first, low},
                                              {sides[i].second, high}};
      pieces.push_back(prism(corners, obstacle));
    }
  }
  return pieces;
}

}  // namespace

std::vector<PlacedShape> pieces_of(const steerdb::Obstacle& obstacle) {
  using Shape = steerdb::Obstacle::Shape;
  const std::span outline(obstacle.outline);
  std::vector<PlacedShape> pieces;
  if (obstacle.shape == Shape::kPolyline) {
    for (std::size_t i = 1; i < outline.size(); ++i) {
      pieces.push_back(prism(outline.subspan(i - 1, 2), obstacle));
    }
    return pieces;
  }
  const bool round = obstacle.shape == Shape::kCircle;
  if (!round && !is_upright_rectangle(outline)) return trapezia(obstacle);
  const steerdb::Box box = steerdb::bounding_box(obstacle);
  btVector3 half = (to_bullet(box.max) - to_bullet(box.min)).absolute() / 2;
  half.setMax({kSkin, kSkin, kSkin});
  pieces.push_back({round ? solid<btCylinderShape>(half) : solid<btBoxShape>(half)});
  pieces.back().place.setOrigin((to_bullet(box.max) + to_bullet(box.min)) / 2);
  return pieces;
}

BodyShape::BodyShape(const steerdb::BodyEntry& entry) {
  double volume = 0;
  for (const auto& part : entry.parts) {
    parts.push_back({shape_of(part), to_bullet(part.offset, part.rotation)});
    thickness = std::max(thickness, least_of(to_bullet(part.half_size)));
    volume += volume_of(part);
  }
  if (parts.size() == 1 && entry.parts[0].offset == steerdb::Point{}) {
    whole = std::move(parts[0]);
    parts.clear();
    whole.shape->calculateLocalInertia(entry.mass, inertia);
    return;
  }
  auto compound = std::make_unique<btCompoundShape>();
  std::vector<btScalar> masses;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    compound->addChildShape(parts[i].place, parts[i].shape.get());
    masses.push_back(entry.mass * (volume_of(entry.parts[i]) / volume));
  }
  compound->calculatePrincipalAxisTransform(masses.data(), whole.place, inertia);
  whole.place.setOrigin({0, 0, 0});
  for (std::size_t i = 0; i < parts.size(); ++i) {
    compound->updateChildTransform(static_cast<int>(i), whole.place.inverse() * parts[i].place);
  }
  whole.shape = std::move(compound);
}

}  // namespace steersim
