#include "steersim/neighbours/strip_order.hpp"

#include <algorithm>
#include <mutex>

#include "steersim/neighbours/prefetch.hpp"

namespace steersim {
namespace {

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

}  // namespace

template <class Work>
void StripOrder::split_strips(Workers& workers, Work work) const {
  if (strips_.empty()) return;
  const auto count = static_cast<std::uint32_t>(strips_.size());
  const auto first_from = [&](std::uint32_t slot) {
    return first_not(0, count, [&](std::uint32_t at) { return strips_[at].begin < slot; });
  };
  workers.split(
      strips_.back().end, Workers::kLightGrain,
      [&](std::uint32_t begin, std::uint32_t end) { work(first_from(begin), first_from(end)); });
}

void StripOrder::update(std::span<const Agent> agents, Workers& workers) {
  locate(agents, workers);
  movers_.clear();
  std::mutex mutex;
  split_strips(workers, [&](std::uint32_t first, std::uint32_t last) {
    thread_local std::vector<Address> movers;
    movers.clear();
    for (std::uint32_t strip = first; strip < last; ++strip) sort_stayers(strip, movers);
    const std::scoped_lock lock(mutex);
    movers_.insert(movers_.end(), movers.begin(), movers.end());
  });
  find_newcomers();
  std::ranges::sort(movers_, [](const Address& a, const Address& b) {
    return a.strip != b.strip ? a.strip < b.strip : a.place < b.place;
  });
  plan_strips();
  split_strips(workers, [&](std::uint32_t first, std::uint32_t last) {
    for (std::uint32_t strip = first; strip < last; ++strip) merge_movers(strip);
  });
  places_.swap(next_places_);
}

void StripOrder::locate(std::span<const Agent> agents, Workers& workers) {
  const auto seats = static_cast<std::uint32_t>(agents.size());
  by_seat_.resize(seats);
  workers.split(seats, Workers::kLightGrain, [&](std::uint32_t begin, std::uint32_t end) {
    Address* const addresses = by_seat_.data();
    for (std::uint32_t seat = begin; seat < end; ++seat) {
      const Agent& agent = agents[seat];
      prefetch_beyond(agent);
      const std::uint64_t layer = agent.position.y == 0 ? kMiddle : band_of(agent.position.y);
      const std::uint64_t strip = layer << 32 | band_of(agent.position.z);
      addresses[seat] = {agent.id == STEERSIM_NONE ? kNowhere : strip, {agent.position.x, seat}};
    }
  });
}

/// An insertion sort, since few agents pass one another in a step. If many did, it gives up.
void StripOrder::sort_stayers(std::uint32_t strip, std::vector<Address>& movers) {
  const std::uint64_t home = makeups_[strip].strip;
  const Address* const addresses = by_seat_.data();
  Place* const first = places_.data() + strips_[strip].begin;
  Place* const last = places_.data() + strips_[strip].end;
  Place* kept = first;
  std::ptrdiff_t patience = 8 * (last - first);
  for (const Place* old = first; old != last; ++old) {
    if (last - old > 16) __builtin_prefetch(addresses + old[16].seat);
    const Address& now = addresses[old->seat];
    if (now.strip != home) {
      if (now.strip != kNowhere) movers.push_back(now);
      continue;
    }
    Place* at = kept++;
    for (; at != first && now.place < at[-1] && patience > 0; --at, --patience) *at = at[-1];
    *at = now.place;
  }
  if (patience == 0) std::sort(first, kept);
  makeups_[strip] = {home, strips_[strip].begin, static_cast<std::uint32_t>(kept - places_.data())};
}

void StripOrder::find_newcomers() {
  listed_.resize(by_seat_.size());
  std::size_t known = movers_.size();
  for (const Makeup& makeup : makeups_) known += makeup.stayers_end - makeup.stayers_begin;
  if (known == by_seat_.size()) return;
  for (const Address& address : by_seat_) {
    const bool present = address.strip != kNowhere;
    if (present && listed_[address.place.seat] == 0) movers_.push_back(address);
    listed_[address.place.seat] = present ? 1 : 0;
  }
}

void StripOrder::plan_strips() {
  old_makeups_.swap(makeups_);
  makeups_.clear();
  strips_.clear();
  layers_.clear();
  std::uint32_t slot = 0;
  std::uint32_t mover = 0;
  for (auto old = old_makeups_.begin(); old != old_makeups_.end() || mover < movers_.size();) {
    Makeup makeup{.strip = mover < movers_.size() ? movers_[mover].strip : kNowhere};
    if (old != old_makeups_.end() && old->strip <= makeup.strip) makeup = *old++;
    makeup.movers_begin = mover;
    while (mover < movers_.size() && movers_[mover].strip == makeup.strip) ++mover;
    makeup.movers_end = mover;
    const std::uint32_t size =
        makeup.stayers_end - makeup.stayers_begin + makeup.movers_end - makeup.movers_begin;
    if (size == 0) continue;

    const auto number = static_cast<std::uint32_t>(strips_.size());
    if (number == 0 || makeups_.back().strip >> 32 != makeup.strip >> 32) {
      layers_.push_back({edge_of(makeup.strip >> 32), number, number});
    }
    ++layers_.back().end;
    strips_.push_back({edge_of(makeup.strip & UINT32_MAX), slot, slot + size});
    makeups_.push_back(makeup);
    slot += size;
  }
  next_places_.resize(slot);
}

void StripOrder::merge_movers(std::uint32_t strip) {
  const Makeup& makeup = makeups_[strip];
  auto stayer = places_.cbegin() + makeup.stayers_begin;
  const auto last = places_.cbegin() + makeup.stayers_end;
  auto out = next_places_.begin() + strips_[strip].begin;
  for (std::uint32_t mover = makeup.movers_begin; mover < makeup.movers_end; ++mover) {
    const auto after = std::lower_bound(stayer, last, movers_[mover].place);
    out = std::copy(stayer, after, out);
    *out++ = movers_[mover].place;
    stayer = after;
  }
  std::copy(stayer, last, out);
}

}  // namespace steersim
