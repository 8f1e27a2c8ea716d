#pragma once

#include <array>
#include <vector>

#include "steersim/navigation/free_space.hpp"

namespace steersim::navigation {

/// How far the tangents that leave an orbit can run at most, by direction: a coarse depth buffer.
/// It rules out nearly every hidden corner at a cost that depends only on what is in view.
class Horizon {
 public:
  /// Looks up to `range` metres, along the tangents of `arc`, or all round if that is null.
  Horizon(const FreeSpace& space, const Orbit& from, const Arc* arc, double range);

  /// Includes every corner within range whose circle a free tangent touches.
  const std::vector<std::uint32_t>& corners() const { return corners_; }
  /// Whether something out of range may be in view.
  bool cut_short() const { return cut_short_; }
  /// False only if the tangent in `direction` is blocked before `end`.
  bool may_reach(Point direction, Point end) const;

  static constexpr int kSectors = 256;

 private:
  float away(const Rect& rect) const;
  bool may_see(const Rect& rect) const;
  void hide_behind(const Wall& wall, double radius);

  Orbit from_;
  std::array<float, kSectors> depth_{};  ///< From the centre; negative where nothing leaves.
  std::vector<std::uint32_t> corners_;
  bool cut_short_ = false;
};

}  // namespace steersim::navigation
