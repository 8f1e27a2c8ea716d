// Scenes, and an agent that does as it is told.
#pragma once

#include <random>
#include <vector>

#include "steersim/navigation/router.hpp"

namespace steertest {

using steersim::Vec2;

inline steerdb::Obstacle box(float x0, float z0, float x1, float z1) {
  return steerdb::box_obstacle({{x0, 0, z0}, {x1, 1, z1}});
}

inline steerdb::Obstacle circle(float x, float z, float radius) {
  return {.shape = steerdb::Obstacle::Shape::kCircle, .outline = {{x, z}}, .radius = radius};
}

inline steerdb::Obstacle line(std::vector<steerdb::GroundPoint> points) {
  return {.shape = steerdb::Obstacle::Shape::kPolyline, .outline = std::move(points)};
}

inline steersim::Destination point(Vec2 at, float radius = 0.5F) { return {{at, at}, radius}; }

inline float uniform(std::mt19937& random, float low, float high) {
  return low + (high - low) * static_cast<float>(random() >> 8) / (1 << 24);
}

inline double length_of(const std::vector<Vec2>& corners) {
  double sum = 0;
  for (std::size_t i = 1; i < corners.size(); ++i) sum += distance(corners[i - 1], corners[i]);
  return sum;
}

struct Walk {
  std::vector<Vec2> trail;
  bool stopped = false;
  float least_clearance = 100;  ///< Of its centre, after the start.
  float sharpest_turn = 0;      ///< In one step; about radians.
};

struct Course {
  explicit Course(std::vector<steerdb::Obstacle> obstacles,
                  const steersim::Rect& bounds = {{-20, -20}, {20, 20}})
      : map(std::move(obstacles)), router(map, bounds) {}

  double shortest(Vec2 from, const steersim::Destination& to) const {
    return length_of(router.shortest_route(from, to));
  }

  /// At 1.3 m/s and 20 steps a second, until nothing remains.
  Walk walk(Vec2 at, const steersim::Destination& to, steersim::Route route = {}) const {
    Walk result{{at}};
    Vec2 before;
    for (int step = 0; step < 5000 && !result.stopped; ++step) {
      const steersim::Guidance guidance = router.guide(route, at, to);
      result.stopped = guidance.remaining < 1e-3F;
      const Vec2 heading = normalized(guidance.toward - at);
      at = at + heading * std::min(0.065F, guidance.remaining);
      result.trail.push_back(at);
      result.least_clearance = map.clearance(at, result.least_clearance);
      if (step > 0 && !result.stopped) {
        result.sharpest_turn = std::max(result.sharpest_turn, distance(heading, before));
      }
      before = heading;
    }
    return result;
  }

  steersim::ObstacleMap map;
  steersim::Router router;
};

}  // namespace steertest
