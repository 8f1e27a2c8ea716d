// Trajectories held person by person, as experiments give them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "db/recording.hpp"

namespace steerdb {

/// Half the shoulder width of a slim adult, in metres.
inline constexpr float kPersonRadius = 0.2F;

/// The module that an imported run names.
inline constexpr const char* kImportedModule = "imported";

struct Track {
  std::string name;
  float radius = kPersonRadius;
  std::uint32_t first_frame = 0;
  std::vector<Point> positions;  ///< One for each frame from the first on. Never empty.
};

/// The direction of the first movement; +x if there is none.
Point first_heading(const Track& track);

/// A track for each of `recording.agents()`. One that is missing from a frame stays where it was.
std::vector<Track> tracks_of(Recording& recording);

/// A run without goals, in which everybody arrives where their track ends. `tracks` are in order
/// of first frame, and there is at least one. The scene's bounds grow to hold them.
std::unique_ptr<Recording> recording_of(std::vector<Track> tracks, RunSetup setup,
                                        std::filesystem::path file = {});

}  // namespace steerdb
