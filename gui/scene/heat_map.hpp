#pragma once

#include "gui/scene/legend.hpp"

namespace steergui {

/// An amount over the ground, in square cells.
struct HeatField {
  float x = 0;  ///< Of the first cell's low corner.
  float z = 0;
  float cell = 1;
  int columns = 0;
  int rows = 0;
  std::vector<float> values;  ///< Row after row.
};

/// Each agent is spread as a Gaussian. Densities add up, in agents per square metre; of forces, in
/// newtons, the greatest counts.
HeatField heat_field(const steerdb::Frame& frame, Heat heat, const steerdb::Box& region);

void paint_heat_map(QPainter& painter, const Projection& project, const Shot& shot, Heat heat,
                    Legend& legend);

}  // namespace steergui
