#pragma once

#include <QGraphicsView>
#include <QTimer>
#include <memory>

#include "gui/charts/chart_scene.hpp"

namespace steergui {

/// Shows a chart at its own width. A tall one scrolls, and a single plot takes the spare height.
class ChartView : public QGraphicsView {
 public:
  explicit ChartView(QWidget* parent);
  ~ChartView() override;

  void show_chart(Chart chart);
  const Chart& chart() const { return chart_; }

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void lay_out();

  Chart chart_{.if_empty = ""};
  std::unique_ptr<ChartScene> scene_;
  QSize laid_out_for_;
  bool shown_ = false;
  QTimer settle_;  ///< Waits for a resize to end.
  QTimer draw_;    ///< Draws a plot whenever the window has nothing else to do.
};

}  // namespace steergui
