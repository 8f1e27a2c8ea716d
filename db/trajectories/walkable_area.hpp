// JuPedSim describes where one can walk, in well-known text; we describe where one cannot.
// Private to this folder.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "db/scene.hpp"

namespace steerdb {

struct WalkableArea {
  std::string wkt;
  Box bounds;
  std::size_t pieces = 0;  ///< More than one makes it a MULTIPOLYGON.
};

/// The pieces of the scene's free ground that hold any of the `visited` places.
WalkableArea walkable_area(const Scene& scene, const std::vector<Point>& visited);

/// A line of wall round each piece, and a polygon for each hole. Unset if `wkt` is not made of
/// polygons.
std::optional<std::vector<Obstacle>> obstacles_round(std::string_view wkt);

}  // namespace steerdb
