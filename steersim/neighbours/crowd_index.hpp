#pragma once

#include <cstdint>
#include <span>
#include <steersim/crowd.hpp>
#include <vector>

#include "steersim/geometry/obstacle_map.hpp"
#include "steersim/neighbours/strip_order.hpp"

namespace steersim {

/// The agents of one step as columns by slot, sorted by place, and the searches over them.
class CrowdIndex {
 public:
  /// What a search copies about each neighbour, laid out to be fetched four floats at a time.
  struct alignas(16) Track {
    float x, z, vx, vz;
  };
  struct alignas(16) Build {
    float y, vy, radius, mass;
  };

  /// `obstacles` must outlive the index.
  CrowdIndex(const ObstacleMap& obstacles, int dimensions)
      : obstacles_(obstacles), flying_(dimensions == 3) {}

  /// `agents` is by seat, and must stay as it is while the index is used.
  void update(std::span<const Agent> agents, Workers& workers);

  /// Only the agents, their columns and the answers are filled in. A vector's length before or
  /// after `x`, `y` and `z` may be read, and is finite.
  const Columns& columns() const { return columns_; }
  const StripOrder& order() const { return order_; }
  const Track* tracks() const { return tracks_.data(); }
  /// Not filled in if all are alike.
  const Build* builds() const { return builds_.data(); }
  /// From `slot` on, how far each agent's search had to look in the last step, and room to note
  /// that for the next. They decide only the speed of a search, never its result.
  const float* last_reaches(std::uint32_t slot) const { return &guesses_[slot]; }
  float* reaches(std::uint32_t slot) const { return &reaches_[slot]; }
  const ObstacleMap& obstacles() const { return obstacles_; }
  bool flying() const { return flying_; }
  /// Whether everyone is on the ground, with one radius and one mass.
  bool alike() const { return alike_; }

  /// The seats of the nearest other agents in sight, nearest first, and by id among equals.
  std::vector<std::uint32_t> neighbours(std::uint32_t seat, float range, std::uint32_t most) const;

  /// Calls `visit(item)` for each rectangle of `tree` that is within a lane's range of its agent,
  /// along both x and z.
  template <class Visit>
  void for_each_near_batch(const RectTree& tree, std::uint32_t first, const float* range,
                           Visit&& visit) const {
    const float* x = columns_.x + first;
    const float* z = columns_.z + first;
    const auto near_any = [&](const Rect& rect) {
      int near = 0;
      for (std::uint32_t i = 0; i < kBatch; ++i) {
        const float off_x = std::max(rect.min.x - x[i], x[i] - rect.max.x);
        const float off_z = std::max(rect.min.z - z[i], z[i] - rect.max.z);
        near |= static_cast<int>(std::max(off_x, off_z) <= range[i]);
      }
      return near != 0;
    };
    tree.any_of(near_any, [&](std::uint32_t item) {
      visit(item);
      return false;
    });
  }

 private:
  void lay_out_columns(std::uint32_t padded);
  void note_seats(std::uint32_t begin, std::uint32_t end);

  const ObstacleMap& obstacles_;
  bool flying_;
  bool alike_ = false;
  StripOrder order_;
  Columns columns_{};
  std::size_t stride_ = 0;
  std::vector<float> floats_;
  std::vector<std::uint32_t> seat_, id_, slot_of_seat_;
  std::vector<Track> tracks_;
  std::vector<Build> builds_;
  std::vector<float> guesses_, old_reaches_;
  mutable std::vector<float> reaches_;
};

/// Whether a wall hides one flier from another. A wall is passed over or under, or it blocks.
bool blocks_sight(const Wall& wall, Vec3 p, Vec3 q);

}  // namespace steersim
