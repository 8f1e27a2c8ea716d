#include "gui/scene/trajectory_picture.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "gui/scene/backdrop.hpp"
#include "gui/scene/palette.hpp"

namespace steergui {
namespace {

constexpr std::size_t kMostPaths = 400;
constexpr std::uint32_t kMostPathSamples = 600;

/// Whole pixels and halves print briefly. Points that the line would pass anyway are left out.
QPolygonF thinned_path(const std::vector<steerdb::Point>& path, const Projection& project,
                       double tolerance) {
  QPolygonF all;
  for (const steerdb::Point& p : path) all << QPointF((project(p) * 2).toPoint()) / 2;
  QPolygonF kept{all.front()};
  for (qsizetype from = 0, to = 2; to < all.size(); ++to) {
    const QPointF chord = all[to] - all[from];
    const double squared = std::max(QPointF::dotProduct(chord, chord), 1e-9);
    const bool strays = std::any_of(all.begin() + from, all.begin() + to, [&](QPointF p) {
      p -= all[from];
      p -= chord * std::clamp(QPointF::dotProduct(p, chord) / squared, 0.0, 1.0);
      return QPointF::dotProduct(p, p) > tolerance * tolerance;
    });
    if (strays) kept << all[from = to - 1];
  }
  return kept << all.back();
}

}  // namespace

void paint_trajectories(QPainter& painter, const QRectF& area, steerdb::Recording& recording) {
  const steerdb::Scene& scene = recording.setup().scene;
  const std::size_t agents = recording.agents().size();
  const std::size_t every = std::max<std::size_t>(1, (agents + kMostPaths - 1) / kMostPaths);
  std::map<std::uint32_t, std::vector<steerdb::Point>> paths;
  for (std::size_t at = 0; at < agents; at += every) paths[recording.agents()[at].entry.id];

  steerdb::Box extent = obstacle_extent(scene);
  const std::uint32_t frames = recording.frame_count();
  const std::uint32_t stride = frames / kMostPathSamples + 1;
  for (std::uint32_t index = 0; index + 1 < frames + stride && frames > 0; index += stride) {
    const steerdb::Frame& frame = recording.frame(std::min(index, frames - 1));
    for (std::size_t row = 0; row < frame.ids.size(); ++row) {
      const auto path = paths.find(frame.ids[row]);
      if (path == paths.end() || !is_finite(to_vec3(frame.positions[row]))) continue;
      path->second.push_back(frame.positions[row]);
      include_point(extent, frame.positions[row], frame.radii[row]);
    }
  }

  Camera camera;
  camera.fit(extent, area.size());
  const Projection project(camera, area);
  painter.save();
  painter.setClipRect(area);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillRect(area, QColor(0xfcfcfd));
  paint_obstacles_from_above(painter, project, scene);
  const bool crowded = paths.size() > 60;
  int drawn = 0;
  for (const auto& [id, path] : paths) {
    if (path.empty()) continue;
    QColor colour = series_colour(drawn++ % 6);
    colour.setAlpha(crowded ? 150 : 230);
    const QPolygonF line = thinned_path(path, project, crowded ? 1 : 0.5);
    painter.setPen(QPen(colour, crowded ? 0.8 : 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolyline(line);
    painter.setBrush(colour);
    painter.drawEllipse(line.front(), crowded ? 1.2 : 2.5, crowded ? 1.2 : 2.5);
  }
  paint_scale_bar(painter, project);
  if (every > 1) {
    painter.drawText(area.adjusted(0, 0, -8, -8), Qt::AlignRight | Qt::AlignBottom,
                     QString("%1 of %2 agents").arg(drawn).arg(agents));
  }
  painter.restore();
}

}  // namespace steergui
