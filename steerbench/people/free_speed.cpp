#include "steerbench/people/free_speed.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace steerbench {
namespace {

using steersim::ground;
using steersim::Vec2;

/// Seconds over which a speed is taken: two steps, so that swaying cancels out.
constexpr double kStride = 1;
/// Seconds between looks at who is in whose way.
constexpr double kLookInterval = 0.25;
/// Seconds of clear way that a median needs.
constexpr double kEnoughClearTime = 3;
/// The way is clear if nobody is in a lane of this length and half width ahead. Metres.
constexpr float kLaneLength = 2;
constexpr float kLaneHalfWidth = 0.5F;
/// Someone who was never seen to walk is still given this speed, in m/s.
constexpr float kLeastFreeSpeed = 0.1F;

struct Sighting {
  Vec2 place;
  Vec2 velocity;
  std::size_t person = 0;
};

std::size_t frames_in(double seconds, double fps) {
  return static_cast<std::size_t>(std::max(1.0, std::round(seconds * fps)));
}

/// `crowd` is in order of x.
bool has_clear_way(const Sighting& self, const std::vector<Sighting>& crowd) {
  constexpr float kReach = kLaneLength + kLaneHalfWidth;
  const Vec2 way = normalized(self.velocity);
  auto other = std::ranges::lower_bound(crowd, self.place.x - kReach, {},
                                        [](const Sighting& s) { return s.place.x; });
  for (; other != crowd.end() && other->place.x < self.place.x + kReach; ++other) {
    const Vec2 offset = other->place - self.place;
    const float ahead = dot(offset, way);
    if (ahead > 0 && ahead < kLaneLength && std::abs(cross(way, offset)) < kLaneHalfWidth)
      return false;
  }
  return true;
}

/// Each person's speeds at those looks, `interval` frames apart, that found their way clear.
std::vector<std::vector<float>> clear_speeds(const std::vector<steerdb::Track>& tracks, double fps,
                                             std::size_t interval) {
  std::map<std::size_t, std::vector<Sighting>> by_frame;
  for (std::size_t person = 0; person < tracks.size(); ++person) {
    const steerdb::Track& track = tracks[person];
    for (std::size_t i = 0; i < track.positions.size(); ++i) {
      if ((track.first_frame + i) % interval != 0) continue;
      by_frame[track.first_frame + i].push_back(
          {ground(track.positions[i]), velocity_over(track, fps, i, kStride), person});
    }
  }
  std::vector<std::vector<float>> speeds(tracks.size());
  for (auto& [frame, crowd] : by_frame) {
    std::ranges::sort(crowd, {}, [](const Sighting& s) { return s.place.x; });
    for (const Sighting& seen : crowd) {
      if (has_clear_way(seen, crowd)) speeds[seen.person].push_back(length(seen.velocity));
    }
  }
  return speeds;
}

float fastest_stride(const steerdb::Track& track, double fps) {
  float fastest = 0;
  for (std::size_t i = 0; i < track.positions.size(); ++i) {
    fastest = std::max(fastest, length(velocity_over(track, fps, i, kStride)));
  }
  return fastest;
}

}  // namespace

Vec2 velocity_over(const steerdb::Track& track, double fps, std::size_t first, double seconds) {
  const std::size_t last = track.positions.size() - 1;
  const std::size_t steps = std::min(frames_in(seconds, fps), last);
  if (steps == 0) return {};
  first = std::min(first, last - steps);
  return (ground(track.positions[first + steps]) - ground(track.positions[first])) *
         static_cast<float>(fps / static_cast<double>(steps));
}

std::vector<float> free_speeds(const std::vector<steerdb::Track>& tracks, double fps) {
  const std::size_t interval = frames_in(kLookInterval, fps);
  std::vector<std::vector<float>> clear = clear_speeds(tracks, fps, interval);
  std::vector<float> result(tracks.size());
  for (std::size_t person = 0; person < tracks.size(); ++person) {
    const float fastest = fastest_stride(tracks[person], fps);
    std::vector<float>& speeds = clear[person];
    // Waiting with nobody ahead is not walking freely.
    std::erase_if(speeds, [&](float speed) { return speed < fastest / 2; });
    std::ranges::sort(speeds);
    const bool enough = speeds.size() * interval >= frames_in(kEnoughClearTime, fps);
    result[person] = std::max(kLeastFreeSpeed, enough ? speeds[speeds.size() / 2] : fastest);
  }
  return result;
}

}  // namespace steerbench
