// The obstacles of a case as solids. The engine reports walls, but not the roof over or under which
// a flier is, so this keeps an index of its own.
#pragma once

#include <span>
#include <steersim/world.hpp>
#include <vector>

namespace modules {

/// The nearest point of one face of an obstacle.
struct Face {
  steersim::Vec3 normal;  ///< Unit vector from that point toward the agent.
  float distance = 0;
  const steersim::Wall* wall = nullptr;  ///< Null for a top or a bottom.
};

class Prisms {
 public:
  struct Extent {
    steersim::Vec3 min, max;
    bool overlaps(const Extent& other) const;
    Extent joined(const Extent& other) const;
    static Extent around(steersim::Vec3 centre, float reach);
  };

  /// On the ground, every obstacle is flattened to y = 0, and so blocks whatever its height.
  explicit Prisms(const steersim::World& world);

  /// Sets `found` to the prisms whose extents overlap `extent`.
  void find(const Extent& extent, std::vector<std::uint32_t>& found) const;

  /// Sets `faces` to those of `prisms` within `reach` of `p`, nearest first. It leaves out any that
  /// lies wholly behind the tangent of a nearer one, and those of a prism that `p` is inside.
  void faces_near(std::span<const std::uint32_t> prisms, steersim::Vec3 p, float reach,
                  std::vector<Face>& faces) const;

  /// Whether `p` is inside a prism, or on its surface.
  bool hold(steersim::Vec3 p) const;

 private:
  struct Prism {
    Extent extent;
    std::uint32_t begin = 0, end = 0;  ///< Its walls.
    std::uint32_t stride = 1;          ///< 2 if each edge has a wall on both sides.
    bool solid = true;
  };
  /// Nodes are in depth-first order. A leaf is followed at once by its `after`.
  struct Node {
    Extent extent;
    std::uint32_t prism, after;
  };

  Prism prism_of(std::uint32_t begin, std::uint32_t end) const;
  void index(std::uint32_t begin, std::uint32_t end);
  std::span<const steersim::Wall> walls_of(const Prism& prism) const {
    return {&walls_[prism.begin], prism.end - prism.begin};
  }
  bool covers(const Prism& prism, steersim::Vec3 p) const;
  void add_faces(const Prism& prism, steersim::Vec3 p, float reach, std::vector<Face>& faces) const;

  std::vector<steersim::Wall> walls_;
  std::vector<Prism> prisms_;
  std::vector<Node> nodes_;
};

}  // namespace modules
