// The agents' colours, and the card that explains them.
#pragma once

#include <QPainter>

#include "gui/scene/shot.hpp"

namespace steergui {

struct Legend {
  struct Ramp {
    QString title;
    QColor (*colour)(double share);
    double top;  ///< It starts at 0.
  };
  struct Key {
    enum class Mark : std::uint8_t { kDisc, kRing, kSquare, kLine, kDashes, kCross, kNone };
    Mark mark;
    QColor colour;
    QString text;
  };
  std::vector<Ramp> ramps;
  std::vector<Key> keys;
};

/// By row of the frame. Adds what they mean to `legend`.
std::vector<QRgb> agent_colours(const Shot& shot, Colouring colouring, Legend& legend);

/// In the bottom right corner.
void paint_legend(QPainter& painter, const QRectF& area, const Legend& legend);

}  // namespace steergui
