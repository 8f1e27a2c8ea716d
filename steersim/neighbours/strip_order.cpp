#include "steersim/neighbours/strip_order.hpp"

#include <algorithm>

namespace steersim {
namespace {

using Place = StripOrder::Place;

constexpr std::uint64_t kNowhere = UINT64_MAX;
constexpr std::int64_t kMiddle = std::int64_t{1} << 30;

std::uint64_t band_of(float coordinate) {
  const float scaled = std::clamp(coordinate / StripOrder::kWidth, -0x1p30F, 0x1p30F);
  const auto whole = static_cast<std::int32_t>(scaled);
  return static_cast<std::uint64_t>(kMiddle + whole - (static_cast<float>(whole) > scaled ? 1 : 0));
}

float edge_of(std::uint64_t band) {
  return static_cast<float>(static_cast<std::int64_t>(band) - kMiddle) * StripOrder::kWidth;
}

bool before(const Place& a, const Place& b) {
  if (a.strip != b.strip) return a.strip < b.strip;
  return a.x < b.x || (a.x == b.x && a.seat < b.seat);
}

}  // namespace

void StripOrder::update(std::span<const Agent> agents, Workers& workers) {
  const auto seats = static_cast<std::uint32_t>(agents.size());
  by_seat_.resize(seats);
  listed_.resize(seats);
  workers.split(seats, Workers::kLightGrain, [&](std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t seat = begin; seat < end; ++seat) {
      const Vec3 p = agents[seat].position;
      const bool empty = agents[seat].id == STEERSIM_NONE;
      by_seat_[seat] = {empty ? kNowhere : band_of(p.y) << 32 | band_of(p.z), p.x, seat};
    }
  });

  movers_.clear();
  sort_stayers();
  if (stayers_.size() + movers_.size() < seats) {
    for (const Place& place : by_seat_) {
      const bool present = place.strip != kNowhere;
      if (present && listed_[place.seat] == 0) movers_.push_back(place);
      listed_[place.seat] = present ? 1 : 0;
    }
  }
  std::sort(movers_.begin(), movers_.end(), before);
  merge_movers();
}

/// An insertion sort, since few agents pass one another in a step. If many did, it gives up.
void StripOrder::sort_stayers() {
  stayers_.resize(places_.size());
  std::size_t count = 0;
  std::size_t patience = 8 * places_.size();
  for (const Place& old : places_) {
    const Place now = by_seat_[old.seat];
    if (now.strip != old.strip) {
      if (now.strip != kNowhere) movers_.push_back(now);
      continue;
    }
    std::size_t at = count++;
    for (; at > 0 && patience > 0 && before(now, stayers_[at - 1]); --at, --patience) {
      stayers_[at] = stayers_[at - 1];
    }
    stayers_[at] = now;
  }
  stayers_.resize(count);
  if (patience == 0) std::sort(stayers_.begin(), stayers_.end(), before);
}

void StripOrder::merge_movers() {
  places_.resize(stayers_.size() + movers_.size());
  auto out = places_.begin();
  auto stayer = stayers_.begin();
  for (const Place& mover : movers_) {
    while (stayer != stayers_.end() && before(*stayer, mover)) *out++ = *stayer++;
    *out++ = mover;
  }
  std::copy(stayer, stayers_.end(), out);

  strips_.clear();
  layers_.clear();
  const auto count = static_cast<std::uint32_t>(places_.size());
  for (std::uint32_t begin = 0, end = 0; begin < count; begin = end) {
    const std::uint64_t strip = places_[begin].strip;
    end = first_not(begin, count, [&](std::uint32_t at) { return places_[at].strip == strip; });
    const auto number = static_cast<std::uint32_t>(strips_.size());
    if (begin == 0 || places_[begin - 1].strip >> 32 != strip >> 32) {
      layers_.push_back({edge_of(strip >> 32), number, number});
    }
    strips_.push_back({edge_of(strip & UINT32_MAX), begin, end});
    ++layers_.back().end;
  }
}

}  // namespace steersim
