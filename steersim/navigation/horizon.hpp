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
  /// A closer look at one of `corners()`.
  bool may_see_corner(std::uint32_t corner) const;
  /// False only if the tangent in `direction` is blocked before `end`.
  bool may_reach(Point direction, Point end) const;

  static constexpr int kSectors = 256;
  static constexpr int kBlock = 8;  ///< Sectors that can be passed over together.

 private:
  bool may_see(const Rect& rect, float nearest) const;
  int first_beyond(float depth, int first, int last) const;
  void refresh_blocks(int first, int last);
  void hide_behind(const Wall& wall, double radius);

  const FreeSpace& space_;
  Orbit from_;
  std::array<float, kSectors> depth_{};  ///< From the centre; negative where nothing leaves.
  std::array<float, kSectors / kBlock> block_depth_{};  ///< The greatest in each block.
  std::vector<std::uint32_t> corners_;
  bool cut_short_ = false;
};

}  // namespace steersim::navigation
