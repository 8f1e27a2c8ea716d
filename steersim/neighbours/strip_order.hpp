#pragma once

#include <cstdint>
#include <span>
#include <steersim/world.hpp>
#include <vector>

#include "steersim/neighbours/workers.hpp"

namespace steersim {

/// Keeps agents sorted into strips that run along x, so that a run of slots is a compact patch.
/// Strips are stacked in layers by height. Only those that hold someone take any memory.
class StripOrder {
 public:
  static constexpr float kWidth =
      4;  ///< Metres, along z and y. A power of two, so edges are exact.

  struct Place {
    float x;
    std::uint32_t seat;
    bool operator<(const Place& other) const {
      return x < other.x || (x == other.x && seat < other.seat);
    }
  };
  struct Strip {
    float z;  ///< Its lower edge.
    std::uint32_t begin;
    std::uint32_t end;  ///< Slots.
  };
  struct Layer {
    float y;  ///< Its lower edge.
    std::uint32_t begin;
    std::uint32_t end;  ///< Strips.
  };

  /// `agents` is by seat. Cheap when few have changed order since the last call.
  void update(std::span<const Agent> agents, Workers& workers);

  /// By slot.
  std::span<const Place> places() const { return places_; }
  std::span<const Strip> strips() const { return strips_; }
  std::span<const Layer> layers() const { return layers_; }

  /// Calls `visit(slot)` for everyone in the cube of half-side `reach`, and for some beyond it.
  template <class Visit>
  void for_each_near(Vec3 centre, float reach, Visit&& visit) const {
    for (const Layer& layer : layers_) {
      if (layer.y > centre.y + reach || layer.y + kWidth < centre.y - reach) continue;
      for (std::uint32_t at = first_strip_reaching(layer, centre.z - reach);
           at < layer.end && strips_[at].z <= centre.z + reach; ++at) {
        const Strip& strip = strips_[at];
        for (std::uint32_t slot = first_slot_from(strip, centre.x - reach);
             slot < strip.end && places_[slot].x <= centre.x + reach; ++slot) {
          visit(slot);
        }
      }
    }
  }

  /// The strip that holds `slot`. It is found at once if it is `guess`.
  std::uint32_t strip_of(std::uint32_t slot, std::uint32_t guess) const {
    const auto count = static_cast<std::uint32_t>(strips_.size());
    if (guess < count && strips_[guess].begin <= slot && slot < strips_[guess].end) return guess;
    return first_not(0, count, [&](std::uint32_t at) { return strips_[at].end <= slot; });
  }

  /// The first strip of the layer whose upper edge is above `z`, or the layer's end.
  std::uint32_t first_strip_reaching(const Layer& layer, float z) const {
    return first_not(layer.begin, layer.end,
                     [&](std::uint32_t at) { return strips_[at].z + kWidth <= z; });
  }

  /// The first slot of the strip that is at or past `x`, or the strip's end.
  std::uint32_t first_slot_from(const Strip& strip, float x) const {
    return first_not(strip.begin, strip.end, [&](std::uint32_t at) { return places_[at].x < x; });
  }

 private:
  /// A binary search with no unpredictable branch. The range is never empty.
  template <class Before>
  static std::uint32_t first_not(std::uint32_t begin, std::uint32_t end, Before before) {
    for (std::uint32_t size = end - begin; size > 1;) {
      const std::uint32_t half = size / 2;
      begin += half * static_cast<std::uint32_t>(before(begin + half - 1));
      size -= half;
    }
    return begin + static_cast<std::uint32_t>(before(begin));
  }

  struct Address {
    std::uint64_t strip;  ///< Orders by layer, then by z.
    Place place;
  };
  /// Who makes up a strip: a range of `places_`, and one of `movers_`.
  struct Makeup {
    std::uint64_t strip;
    std::uint32_t stayers_begin, stayers_end;
    std::uint32_t movers_begin, movers_end;
  };

  void locate(std::span<const Agent> agents, Workers& workers);
  void sort_stayers(std::uint32_t strip, std::vector<Address>& movers);
  void find_newcomers();
  void plan_strips();
  void merge_movers(std::uint32_t strip);
  /// Calls `work(first, last)` on ranges that cover the strips.
  template <class Work>
  void split_strips(Workers& workers, Work work) const;

  std::vector<Place> places_, next_places_;
  std::vector<Address> movers_;                ///< Those who entered, or changed strip.
  std::vector<Address> by_seat_;               ///< Where each is now.
  std::vector<std::uint8_t> listed_;           ///< By seat: whether it is in `places_`.
  std::vector<Makeup> makeups_, old_makeups_;  ///< By strip.
  std::vector<Strip> strips_;
  std::vector<Layer> layers_;
};

}  // namespace steersim
