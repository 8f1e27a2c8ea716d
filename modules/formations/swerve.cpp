// The source's rules cover meetings head-on, from behind and at a right angle. For all the others,
// a group tries a fan of velocities and takes the one that best trades progress against contact.
#include <algorithm>
#include <array>
#include <limits>

#include "modules/formations/group.hpp"

namespace modules::formations {
namespace {

constexpr std::uint32_t kMostStrangers = 32;
constexpr std::array kPaces{1.0F, 0.6F, 0.25F};
constexpr int kFanSteps = 6;  ///< On each side, kSearchStep apart.
// Costs, where that of making no progress is 1.
constexpr float kChangeCost = 0.3F;  ///< Of a change as large as the wish.
constexpr float kLeftCost = 0.05F;   ///< Of going straight to the left.
/// Added to a time to contact, so that the cost of touching is finite. Seconds.
constexpr float kSoftening = 0.25F;
/// Members with a wider gap than this between them may be passed between. Metres.
constexpr float kWidestBarrier = 2;
constexpr float kBarrierTime = 0.5F;  ///< Seconds in which to stop short of the line between them.

/// A stranger, as one member sees it.
struct Threat {
  Vec3 place;
  Vec3 velocity;
  float clearance;  ///< The squared distance, less the squared distance at contact.
};

std::vector<Threat> threats_to(const Group& group, float speed, float foresight) {
  const Agent& leader = group.leader();
  const Settings& settings = group.settings;
  float extent = 0;
  for (const Agent* member : group.members) {
    extent = std::max(extent, distance(member->position, leader.position) + 2 * member->radius);
  }
  std::vector<Threat> threats;
  const float range = extent + 2 * speed * foresight;
  for (const Agent& other : group.world.neighbours(leader, range, kMostStrangers)) {
    // This leaves meetings of two lone walkers to ORCA.
    if (other.group == leader.group) continue;
    for (const Agent* member : group.members) {
      const Vec3 place = other.position - member->position;
      const float contact = other.radius + member->radius + settings.berth;
      if (length(place + other.velocity * (foresight / 2)) >
          contact + (speed + length(other.velocity) / 2) * foresight) {
        continue;
      }
      threats.push_back({place, other.velocity, length_squared(place) - contact * contact});
    }
  }
  return threats;
}

/// Seconds until any member meets any stranger, or `soonest` if that is less.
float time_to_contact(std::span<const Threat> threats, Vec3 velocity, float soonest) {
  for (const Threat& threat : threats) {
    const Vec3 closing = velocity - threat.velocity;
    const float approach = dot(threat.place, closing);
    if (approach <= 0) continue;
    // Someone who is already too near counts by how fast they come nearer still.
    const float clearance = std::max(threat.clearance, 0.1F * length_squared(threat.place));
    const float room = approach * approach - length_squared(closing) * clearance;
    if (room > 0) soonest = std::min(soonest, clearance / (approach + std::sqrt(room)));
  }
  return soonest;
}

}  // namespace

Swerve choose_swerve(const Group& group, Vec3 wish, float foresight) {
  const Agent& leader = group.leader();
  const float speed = length(wish);
  if (speed == 0 || foresight == 0) return {};
  const std::vector<Threat> threats = threats_to(group, speed, foresight);
  if (leader.route_length > 0) foresight = std::min(foresight, leader.route_length / speed);
  if (time_to_contact(threats, wish, foresight) == foresight) return {};

  Swerve best;
  float least = std::numeric_limits<float>::max();
  for (int step = -kFanSteps; step <= kFanSteps; ++step) {
    const Vec3 way = turned({1, 0, 0}, static_cast<float>(step * kSearchStep));
    const Vec3 ray = Swerve{way.x, way.z}.of(wish) * (foresight / 2);
    const auto wall = step == 0 ? std::nullopt
                                : group.world.raycast(leader, leader.position,
                                                      leader.position + ray, steersim::kWalls);
    for (const float pace : kPaces) {
      const Swerve swerve{way.x * pace, way.z * pace};
      const Vec3 velocity = swerve.of(wish);
      float cost = 1 - swerve.ahead + kLeftCost * std::max(-swerve.right, 0.0F) +
                   kChangeCost * distance(velocity, group.memory.velocity) / speed;
      if (cost >= least) continue;
      const float to_wall = wall ? 2 * wall->distance / (speed * pace) : foresight;
      const float time = time_to_contact(threats, velocity, std::min(to_wall, foresight));
      cost += group.settings.caution * (1 / (time + kSoftening) - 1 / (foresight + kSoftening));
      if (cost < least) {
        least = cost;
        best = swerve;
      }
    }
  }
  return best;
}

Vec3 keeping_out(const Agent& self, Vec3 wish, const Agent& a, const Agent& b) {
  const Vec3 span = b.position - a.position;
  if (length(span) > a.radius + b.radius + kWidestBarrier) return wish;
  const float share = dot(self.position - a.position, span) / length_squared(span);
  if (!(share > 0 && share < 1)) return wish;
  const Vec3 away = self.position - (a.position + span * share);
  const Vec3 out = normalized(away);
  const Vec3 barrier_velocity = a.velocity + (b.velocity - a.velocity) * share;
  const float room = length(away) - self.radius - std::min(a.radius, b.radius);
  return wish + out * std::max(dot(barrier_velocity - wish, out) - room / kBarrierTime, 0.0F);
}

}  // namespace modules::formations
