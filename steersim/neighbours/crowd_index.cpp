#include "steersim/neighbours/crowd_index.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <tuple>

namespace steersim {
namespace {

constexpr std::array kInputs = {&Columns::x,
                                &Columns::y,
                                &Columns::z,
                                &Columns::vx,
                                &Columns::vy,
                                &Columns::vz,
                                &Columns::preferred_x,
                                &Columns::preferred_y,
                                &Columns::preferred_z,
                                &Columns::radius,
                                &Columns::mass,
                                &Columns::max_speed,
                                &Columns::desired_speed};
constexpr std::array kOutputs = {&Columns::new_vx, &Columns::new_vy, &Columns::new_vz,
                                 &Columns::force};

/// In the order of kInputs.
std::array<float, kInputs.size()> inputs_of(const Agent& a) {
  const Vec3 wish = a.preferred_velocity;
  return {a.position.x, a.position.y, a.position.z,   a.velocity.x, a.velocity.y,
          a.velocity.z, wish.x,       wish.y,         wish.z,       a.radius,
          a.mass,       a.max_speed,  a.desired_speed};
}

}  // namespace

bool blocks_sight(const Wall& wall, Vec3 p, Vec3 q) {
  return std::max(p.y, q.y) <= wall.top && std::min(p.y, q.y) >= wall.bottom &&
         blocks_sight(wall, ground(p), ground(q));
}

void CrowdIndex::lay_out_columns(std::uint32_t padded) {
  // An odd number of cache lines, so that the columns do not compete for the same cache sets.
  stride_ = ((padded + 15) / 16 | 1) * 16;
  floats_.resize(stride_ * (kInputs.size() + kOutputs.size()));
  std::size_t column = 0;
  for (const auto input : kInputs) columns_.*input = &floats_[stride_ * column++];
  for (const auto output : kOutputs) columns_.*output = &floats_[stride_ * column++];
  seat_.resize(padded);
  id_.resize(padded);
  records_.resize(padded);
  columns_.seat = seat_.data();
  columns_.id = id_.data();
}

inline void CrowdIndex::fill(std::uint32_t slot, const Agent& agent) {
  const auto inputs = inputs_of(agent);
  float* cell = &floats_[slot];
#pragma GCC unroll 16
  for (std::size_t i = 0; i < inputs.size(); ++i) cell[i * stride_] = inputs[i];
  seat_[slot] = agent.seat;
  id_[slot] = agent.id;
  const Vec3 p = agent.position;
  const Vec3 v = agent.velocity;
  records_[slot] = {p.x, p.z, v.x, v.z, p.y, v.y, agent.radius, agent.mass};
}

void CrowdIndex::update(std::span<const Agent> agents, Workers& workers) {
  order_.update(agents, workers);
  const auto places = order_.places();
  const auto count = static_cast<std::uint32_t>(places.size());
  const std::uint32_t padded = (count + kBatch - 1) / kBatch * kBatch;
  lay_out_columns(padded);
  slot_of_seat_.resize(agents.size());
  columns_.slot_of_seat = slot_of_seat_.data();
  columns_.agents = agents.data();
  columns_.seat_count = static_cast<std::uint32_t>(agents.size());
  columns_.agent_stride = sizeof(Agent);
  columns_.count = count;
  columns_.largest_radius = 0;
  alike_ = !flying_;

  std::mutex mutex;
  workers.split(count, Workers::kLightGrain, [&](std::uint32_t begin, std::uint32_t end) {
    float largest = 0;
    bool alike = true;
    for (std::uint32_t slot = begin; slot < end; ++slot) {
      const Agent& ahead = agents[places[std::min(slot + 12, end - 1)].seat];
      __builtin_prefetch(&ahead.id);
      __builtin_prefetch(&ahead.desired_speed);
      const Agent& agent = agents[places[slot].seat];
      fill(slot, agent);
      slot_of_seat_[agent.seat] = slot;
      largest = std::max(largest, agent.radius);
      const Agent& model = agents[places.front().seat];
      alike &= agent.radius == model.radius && agent.mass == model.mass;
    }
    for (const auto output : kOutputs) std::fill_n(columns_.*output + begin, end - begin, 0.0F);
    const std::scoped_lock lock(mutex);
    columns_.largest_radius = std::max(columns_.largest_radius, largest);
    alike_ = alike_ && alike;
  });
  for (std::uint32_t slot = count; slot < padded; ++slot) fill(slot, agents[places.back().seat]);
}

std::vector<std::uint32_t> CrowdIndex::neighbours(std::uint32_t seat, float range,
                                                  std::uint32_t most) const {
  const Vec3 centre = columns_.agents[seat].position;
  std::vector<std::tuple<float, std::uint32_t, std::uint32_t>> near;
  near.reserve(32);
  order_.for_each_near(centre, range, [&](std::uint32_t slot) {
    const Record& other = records_[slot];
    const float apart = length_squared(Vec3{other.x, other.y, other.z} - centre);
    if (apart < range * range && seat_[slot] != seat)
      near.emplace_back(apart, id_[slot], seat_[slot]);
  });
  std::sort(near.begin(), near.end());

  std::vector<std::uint32_t> seats;
  seats.reserve(std::min<std::size_t>(most, near.size()));
  for (const auto& [apart, id, other] : near) {
    if (seats.size() == most) break;
    const Vec3 there = columns_.agents[other].position;
    const auto hides = [&](std::uint32_t index) {
      const Wall& wall = obstacles_.walls()[index];
      return flying_ ? blocks_sight(wall, centre, there)
                     : blocks_sight(wall, ground(centre), ground(there));
    };
    if (!obstacles_.wall_tree().any_along(ground(centre), ground(there), 0, hides)) {
      seats.push_back(other);
    }
  }
  return seats;
}

}  // namespace steersim
