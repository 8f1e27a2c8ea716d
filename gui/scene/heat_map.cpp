#include "gui/scene/heat_map.hpp"

#include <QImage>
#include <array>
#include <cmath>

#include "gui/scene/palette.hpp"

namespace steergui {
namespace {

constexpr float kHeatSpread = 0.8F;  ///< Metres.
constexpr float kMostHeatCells = 240;

/// The scale moves in large steps, so that it seldom changes.
double top_force(const steerdb::Frame& frame) {
  const float most = frame.forces.empty() ? 0 : std::ranges::max(frame.forces);
  for (const double top : {200, 1000, 4000}) {
    if (most <= top) return top;
  }
  return 20000;
}

/// About the density at which the agents would be packed tight.
double top_density(const Cast& cast) {
  double area = 0;
  for (const auto& agent : cast.agents) area += 3.46 * agent.radius * agent.radius;
  return std::clamp(std::round(static_cast<double>(cast.agents.size()) / (area + 1e-9)), 1.0, 6.0);
}

steerdb::Box crowd_in_sight(const Projection& project, const steerdb::Frame& frame) {
  const double reach = 3 * kHeatSpread * project.scale();
  const QRectF near = project.area().adjusted(-reach, -reach, reach, reach);
  steerdb::Box region = kNoBox;
  for (const steerdb::Point& p : frame.positions) {
    if (near.contains(project(Vec3{p.x, 0, p.z}))) include_point(region, p, 4 * kHeatSpread);
  }
  return region;
}

}  // namespace

HeatField heat_field(const steerdb::Frame& frame, Heat heat, const steerdb::Box& region) {
  const Vec3 size = to_vec3(region.max) - to_vec3(region.min);
  if (!(size.x > 0) || !is_finite(size)) return {};
  HeatField field;
  field.cell = std::exp2(std::ceil(std::log2(std::max({size.x, size.z, 50.0F}) / kMostHeatCells)));
  field.x = std::floor(region.min.x / field.cell) * field.cell;
  field.z = std::floor(region.min.z / field.cell) * field.cell;
  field.columns = static_cast<int>(size.x / field.cell) + 2;
  field.rows = static_cast<int>(size.z / field.cell) + 2;
  field.values.resize(static_cast<std::size_t>(field.columns) *
                      static_cast<std::size_t>(field.rows));
  if (heat == Heat::kForce && frame.forces.empty()) return field;

  const float spread = std::max(kHeatSpread, 0.7F * field.cell);
  const float cells = spread / field.cell;
  const auto bell = [&](float centre, int count, std::vector<float>& weights) {
    const float limit = static_cast<float>(count);
    const int first = static_cast<int>(std::clamp(centre - 3.5F * cells, 0.0F, limit));
    const int end = static_cast<int>(std::clamp(centre + 3.5F * cells + 1, 0.0F, limit));
    weights.clear();
    for (int at = first; at < end; ++at) {
      const float off = (static_cast<float>(at) + 0.5F - centre) / cells;
      weights.push_back(std::exp(-off * off / 2));
    }
    return first;
  };
  std::vector<float> across, along;
  for (std::size_t row = 0; row < frame.ids.size(); ++row) {
    const int left = bell((frame.positions[row].x - field.x) / field.cell, field.columns, across);
    int line = bell((frame.positions[row].z - field.z) / field.cell, field.rows, along);
    const float peak = heat == Heat::kForce ? frame.forces[row] : 1 / (6.2832F * spread * spread);
    for (const float first : along) {
      float* value = field.values.data() + line++ * field.columns + left;
      for (const float second : across) {
        const float amount = peak * first * second;
        *value = heat == Heat::kForce ? std::max(*value, amount) : *value + amount;
        ++value;
      }
    }
  }
  return field;
}

void paint_heat_map(QPainter& painter, const Projection& project, const Shot& shot, Heat heat,
                    Legend& legend) {
  if (heat == Heat::kNone) return;
  if (project.view() == View::kSide) {
    legend.keys.push_back({Legend::Key::Mark::kNone, {}, "No heat map from the side"});
    return;
  }
  const steerdb::Frame& frame = shot.moment->frame;
  const double top = heat == Heat::kForce ? top_force(frame) : top_density(*shot.cast);
  legend.ramps.push_back(
      {heat == Heat::kForce ? "Force (N)" : "Density (agents/m²)", heat_colour, top});
  if (heat == Heat::kForce && frame.forces.empty()) {
    legend.keys.push_back({Legend::Key::Mark::kNone, {}, "No forces in this frame"});
  }
  const HeatField field = heat_field(frame, heat, crowd_in_sight(project, frame));
  if (field.values.empty()) return;

  std::array<QRgb, 256> shades{};
  for (std::size_t at = 0; at < shades.size(); ++at) {
    shades[at] = qPremultiply(heat_colour(static_cast<double>(at) / 255).rgba());
  }
  QImage image(field.columns, field.rows, QImage::Format_ARGB32_Premultiplied);
  std::ranges::transform(field.values, reinterpret_cast<QRgb*>(image.bits()), [&](float value) {
    return shades[value > 0 ? static_cast<std::size_t>(std::min(value / top, 1.0) * 255) : 0];
  });
  const QPointF origin = project(Vec3{field.x, 0, field.z});
  const QPointF x = project(Vec3{field.x + field.cell, 0, field.z}) - origin;
  const QPointF z = project(Vec3{field.x, 0, field.z + field.cell}) - origin;
  painter.save();
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.setTransform({x.x(), x.y(), z.x(), z.y(), origin.x(), origin.y()}, true);
  painter.drawImage(0, 0, image);
  painter.restore();
}

}  // namespace steergui
