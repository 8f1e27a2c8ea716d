#pragma once

#include <QPainter>
#include <span>

#include "gui/scene/shot.hpp"

namespace steergui {

/// The agents from above.
void paint_discs(QPainter& painter, const Projection& project, const Moment& moment,
                 std::span<const QRgb> colours, bool mark_collisions);

}  // namespace steergui
