#pragma once

#include <QPainter>
#include <QRectF>

#include "db/recording.hpp"

namespace steergui {

/// The scene from above, with everyone's whole path and a scale bar. Paths are thinned, so that the
/// picture stays small as an SVG; of more than 400 agents an even sample is drawn, and it says so.
void paint_trajectories(QPainter& painter, const QRectF& area, steerdb::Recording& recording);

}  // namespace steergui
