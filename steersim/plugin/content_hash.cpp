#include "steersim/plugin/content_hash.hpp"

#include <fmt/core.h>
#include <xxhash.h>

#include "db/error.hpp"
#include "db/text_file.hpp"

namespace steersim {

std::string content_hash(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

std::string file_hash(const std::string& path) {
  try {
    return content_hash(steerdb::read_bytes(path));
  } catch (const steerdb::InputError&) {
    return {};
  }
}

}  // namespace steersim
