// Names for contents, as 32 hexadecimal digits. They detect change; they are not signatures.
#pragma once

#include <string>
#include <string_view>

namespace steersim {

std::string content_hash(std::string_view bytes);

/// Empty if the file cannot be read.
std::string file_hash(const std::string& path);

}  // namespace steersim
