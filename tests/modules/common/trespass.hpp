// Whether anyone's centre enters an obstacle, by geometry that shares nothing with the product's.
// The scorer looks only at frames, so it would miss a step that goes right through a thin wall.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>

#include "db/frame.hpp"
#include "db/scene.hpp"

namespace steertest {

/// Whether the straight step from `p` to `q` crosses an obstacle's surface.
inline bool crosses_surface(const steerdb::Obstacle& obstacle, steerdb::Point p, steerdb::Point q,
                            bool flying) {
  const double dx = double{q.x} - p.x;
  const double dy = double{q.y} - p.y;
  const double dz = double{q.z} - p.z;
  // The shares of the step, from 0 on, at which its line meets the outline.
  std::vector<double> meetings;
  const auto& outline = obstacle.outline;
  // Upright or still, any line serves to tell inside from outside.
  const double run = dx == 0 && dz == 0 ? 1e-12 : dx;
  if (obstacle.shape == steerdb::Obstacle::Shape::kCircle) {
    const double x = double{outline[0].x} - p.x;
    const double z = double{outline[0].z} - p.z;
    const double full = run * run + dz * dz;
    const double spare = obstacle.radius * obstacle.radius * full - std::pow(run * z - dz * x, 2);
    if (spare <= 0) return false;
    for (const double sign : {-1, 1}) {
      meetings.push_back((run * x + dz * z + sign * std::sqrt(spare)) / full);
    }
  }
  const bool solid = obstacle.shape != steerdb::Obstacle::Shape::kPolyline;
  for (std::size_t i = solid ? 0 : 1; i < outline.size(); ++i) {
    const steerdb::GroundPoint a = outline[(i + outline.size() - 1) % outline.size()];
    const steerdb::GroundPoint b = outline[i];
    const double from = run * (double{a.z} - p.z) - dz * (double{a.x} - p.x);
    const double to = run * (double{b.z} - p.z) - dz * (double{b.x} - p.x);
    if ((from > 0) == (to > 0)) continue;
    const double x = a.x + (double{b.x} - a.x) * from / (from - to) - p.x;
    const double z = a.z + (double{b.z} - a.z) * from / (from - to) - p.z;
    meetings.push_back((run * x + dz * z) / (run * run + dz * dz));
  }
  const auto through_a_side = [&](double share) {
    const double y = p.y + dy * share;
    return share >= 0 && share <= 1 && (!flying || (y > obstacle.bottom && y < obstacle.top));
  };
  const auto through_a_lid = [&](double height) {
    const double share = (height - p.y) / dy;
    return flying && solid && share >= 0 && share <= 1 &&
           std::ranges::count_if(meetings, [&](double at) { return at > share; }) % 2 == 1;
  };
  return std::ranges::any_of(meetings, through_a_side) || through_a_lid(obstacle.bottom) ||
         through_a_lid(obstacle.top);
}

/// How many steps of a run cross the surface of an obstacle.
inline int trespasses(const steerdb::Scene& scene, const std::vector<steerdb::Frame>& frames) {
  std::map<std::uint32_t, steerdb::Point> places;
  int count = 0;
  for (const steerdb::Frame& frame : frames) {
    for (std::size_t row = 0; row < frame.ids.size(); ++row) {
      const steerdb::Point now = frame.positions[row];
      steerdb::Point& before = places.try_emplace(frame.ids[row], now).first->second;
      for (const steerdb::Obstacle& obstacle : scene.obstacles) {
        count += crosses_surface(obstacle, before, now, scene.dimensions == 3) ? 1 : 0;
      }
      before = now;
    }
  }
  return count;
}

}  // namespace steertest
