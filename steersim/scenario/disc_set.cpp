#include "steersim/scenario/disc_set.hpp"

namespace steersim {
namespace {

constexpr std::uint32_t kNone = UINT32_MAX;

}  // namespace

void DiscSet::add(Vec3 centre, float radius) {
  float cell = 1.0F / 256;
  while (cell < 4 * radius) cell *= 2;
  auto grid = std::ranges::find(grids_, cell, &Grid::cell);
  if (grid == grids_.end()) grid = grids_.insert(grid, {cell});
  grid->largest = std::max(grid->largest, radius);
  grid->lowest = std::min(grid->lowest, centre.y);
  grid->highest = std::max(grid->highest, centre.y);
  grid->discs.push_back({centre, radius, kNone});
  const auto count = static_cast<std::uint32_t>(grid->discs.size());
  std::uint32_t unlinked = count - 1;
  if (2 * grid->discs.size() > grid->buckets.size()) {
    grid->buckets.assign(std::max<std::size_t>(16, 2 * grid->buckets.size()), kNone);
    unlinked = 0;
  }
  for (; unlinked < count; ++unlinked) grid->link(unlinked);
}

bool DiscSet::overlaps(Vec3 centre, float radius) const {
  return std::ranges::any_of(grids_,
                             [&](const Grid& grid) { return grid.overlaps(centre, radius); });
}

std::int64_t DiscSet::Grid::index(float coordinate) const {
  return static_cast<std::int64_t>(std::floor(coordinate / cell));
}

/// Rows are scattered, but the cells of one stay side by side, and so share cache lines.
std::size_t DiscSet::Grid::bucket(std::int64_t column, std::int64_t row, std::int64_t layer) const {
  const std::uint64_t row_start =
      static_cast<std::uint64_t>(row + layer * 40503) * 0x9E3779B97F4A7C15 >> 32;
  return (row_start + static_cast<std::uint64_t>(column)) & (buckets.size() - 1);
}

void DiscSet::Grid::link(std::uint32_t disc) {
  const Vec3 centre = discs[disc].centre;
  std::uint32_t& head = buckets[bucket(index(centre.x), index(centre.z), index(centre.y))];
  discs[disc].next = head;
  head = disc;
}

bool DiscSet::Grid::overlaps(Vec3 centre, float radius) const {
  const auto hits = [&](const Disc& disc) {
    return length_squared(disc.centre - centre) < (disc.radius + radius) * (disc.radius + radius);
  };
  const float reach = (radius + largest) * 1.001F;
  const Rect area = Rect::around(ground(centre), reach);
  const std::int64_t low = index(std::max(centre.y - reach, lowest));
  const std::int64_t high = index(std::min(centre.y + reach, highest));
  const std::int64_t left = index(area.min.x);
  const std::int64_t right = index(area.max.x);
  const std::int64_t near = index(area.min.z);
  const std::int64_t far = index(area.max.z);
  if ((right - left + 1) * (far - near + 1) * (high - low + 1) > std::ssize(discs)) {
    return std::ranges::any_of(discs, hits);
  }
  for (std::int64_t layer = low; layer <= high; ++layer) {
    for (std::int64_t row = near; row <= far; ++row) {
      for (std::int64_t column = left; column <= right; ++column) {
        for (std::uint32_t at = buckets[bucket(column, row, layer)]; at != kNone;
             at = discs[at].next) {
          if (hits(discs[at])) return true;
        }
      }
    }
  }
  return false;
}

}  // namespace steersim
