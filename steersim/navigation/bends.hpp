// A route as an agent follows it.
#pragma once

#include <utility>
#include <vector>

#include "steersim/geometry/vec2.hpp"

namespace steersim {

/// Where to walk now.
struct Guidance {
  Vec2 toward;          ///< Head straight for this point.
  float remaining = 0;  ///< Metres along the route to its end.
};

namespace navigation {

struct Path;

/// The turns still ahead of an agent, and the point where they end. All but `empty`, `turning`,
/// `clear` and `pass` need an end.
class Bends {
 public:
  Bends() = default;
  explicit Bends(const Path& path);
  explicit Bends(Vec2 end) : bends_{{end}} {}

  bool empty() const { return bends_.empty(); }
  /// Whether a turn comes before the end.
  bool turning() const { return bends_.size() > 1; }
  void clear() { bends_.clear(); }

  /// Drops the turns that lie behind, and says whether there were any.
  bool pass(Vec2 position);
  Guidance aim(Vec2 position) const;
  /// Where the straight stretch ahead ends.
  Vec2 target(Vec2 position) const;
  /// Adds a turn before the others, and returns the ends of the straight stretch that follows it. A
  /// positive radius turns from +x toward +z.
  std::pair<Vec2, Vec2> add_turn(Vec2 centre, float radius);

 private:
  /// Part of a turn, no more than 45 degrees when planned. The end has no radius.
  struct Bend {
    Vec2 centre;
    float radius = 0;
    Vec2 exit;         ///< The direction in which to leave.
    float beyond = 0;  ///< Metres from there to the end.
  };

  std::vector<Bend> bends_;  ///< The next is last.
};

/// A path as straight lines. Each arc becomes a run of its tangents, clear where chords are not.
std::vector<Vec2> corners_of(const Path& path);

}  // namespace navigation
}  // namespace steersim
