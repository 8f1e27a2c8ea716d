#include "gui/charts/chart_view.hpp"

#include <QScrollBar>
#include <algorithm>

namespace steergui {

ChartView::ChartView(QWidget* parent) : QGraphicsView(parent) {
  setFrameShape(NoFrame);
  setAlignment(Qt::AlignLeft | Qt::AlignTop);
  setBackgroundBrush(Qt::white);
  setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  settle_.setSingleShot(true);
  connect(&settle_, &QTimer::timeout, this, [this] { lay_out(); });
  connect(&draw_, &QTimer::timeout, this, [this] {
    if (!scene_->draw_next()) draw_.stop();
  });
}

ChartView::~ChartView() { setScene(nullptr); }

void ChartView::show_chart(Chart chart) {
  chart_ = std::move(chart);
  lay_out();
  verticalScrollBar()->setValue(0);
}

void ChartView::resizeEvent(QResizeEvent* event) {
  QGraphicsView::resizeEvent(event);
  if (size() == laid_out_for_) return;
  // The first size is drawn at once, and later ones when the dragging has paused.
  if (shown_) return settle_.start(120);
  shown_ = true;
  lay_out();
}

void ChartView::lay_out() {
  laid_out_for_ = size();
  // Room is kept for the scroll bar, whose coming and going would otherwise change the layout.
  const bool scrolls = verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff;
  const double room =
      std::max(width() - (scrolls ? verticalScrollBar()->sizeHint().width() : 0), 200);
  Chart fitted = chart_;
  if (fitted.plots.size() == 1 && fitted.plots[0].rows.empty()) {
    double& plot = fitted.plots[0].height;
    plot = std::clamp(plot + height() - ChartScene(chart_, room).height() - 2, 60.0, 700.0);
  }
  auto scene = std::make_unique<ChartScene>(std::move(fitted), room);
  setScene(scene.get());
  scene_ = std::move(scene);
  if (scene_->draw_next()) draw_.start(0);
}

}  // namespace steergui
