// The charts, as widgets for the window.
#pragma once

#include <QPointF>
#include <filesystem>
#include <vector>

class QWidget;

namespace steergui {

/// Every chart of a store or a .rec. It returns at once, and reads the file in the background.
/// What goes wrong there is shown in the panel.
QWidget* make_charts_panel(const std::filesystem::path& store, QWidget* parent);

/// One agent's speed in m/s against the time in seconds. `desired_speed` is 0 if it is unknown.
QWidget* make_speed_chart(std::vector<QPointF> speed_over_time, double desired_speed,
                          QWidget* parent);

}  // namespace steergui
