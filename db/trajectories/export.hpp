// Writing runs for PedPy and JuPedSim's tools. Our (x, z) is their (x, y). A file appears whole or
// not at all. Each function returns warnings about what its format could not hold.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "db/recording.hpp"

namespace steerdb {

/// The Jülich text format, in metres.
std::vector<std::string> write_juelich_text(Recording& recording,
                                            const std::filesystem::path& file);

/// Version 2 of JuPedSim's SQLite format.
std::vector<std::string> write_jupedsim(Recording& recording, const std::filesystem::path& file);

}  // namespace steerdb
