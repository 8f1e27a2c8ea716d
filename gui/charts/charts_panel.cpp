#include "gui/charts/charts_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <algorithm>
#include <chrono>
#include <future>

#include "gui/charts/chart_view.hpp"
#include "gui/charts/charts.hpp"
#include "gui/charts/drawing.hpp"

namespace steergui {
namespace {

class ChartsPanel : public QWidget {
 public:
  ChartsPanel(std::filesystem::path file, QWidget* parent)
      : QWidget(parent), file_(std::move(file)) {
    setObjectName("charts");
    for (const ChartKind& kind : kChartKinds) kinds_->addTab(kind.label);
    for (const char* title : kMeasureTitles) measures_->addItem(title);
    arrange();
    connect(kinds_, &QTabBar::currentChanged, this, [this] { show_chosen(); });
    for (QComboBox* box : {cases_, measures_}) {
      connect(box, &QComboBox::currentIndexChanged, this, [this] { show_chosen(); });
    }
    connect(reload_, &QPushButton::clicked, this, [this] { load(); });
    connect(export_, &QPushButton::clicked, this, [this] { ask_where_to_export(); });
    connect(&poll_, &QTimer::timeout, this, [this] { check_on_loading(); });
    load();
  }

  /// The loader looks at this in every frame, so `loading_` has little to wait for.
  ~ChartsPanel() override { watch_.cancelled = true; }

 private:
  template <class Widget>
  Widget* child(const char* name) {
    auto* widget = new Widget(this);
    widget->setObjectName(name);
    return widget;
  }

  void arrange() {
    kinds_->setExpanding(false);
    kinds_->setDocumentMode(true);
    cases_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    cases_->setMinimumContentsLength(20);
    cases_->setAccessibleName("Case");
    measures_->setAccessibleName("Measure");
    reload_->setText("Reload");
    reload_->setToolTip("Read the file again, to take in new runs");
    export_->setText("Export…");
    export_->setToolTip("Save this chart as PNG or SVG");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setMargin(6);
    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 6, 6, 6);
    controls->setSpacing(6);
    controls->addWidget(cases_);
    controls->addWidget(measures_);
    controls->addStretch();
    controls->addWidget(reload_);
    controls->addWidget(export_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(kinds_);
    column->addLayout(controls);
    column->addWidget(view_, 1);
    column->addWidget(status_);
  }

  void say(const std::string& text) {
    status_->setText(printable(text));
    status_->setVisible(!text.empty());
  }

  void load() {
    study_.reset();
    watch_.done = 0;
    watch_.runs = 0;
    reload_->setEnabled(false);
    status_->setToolTip({});
    say("Reading…");
    show_chosen();
    loading_ = std::async(std::launch::async, [this] { return load_study(file_, watch_); });
    poll_.start(40);
  }

  void check_on_loading() {
    if (loading_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
      if (watch_.runs == 0) return;
      return say("Read " + std::to_string(watch_.done) + " of " + counted(watch_.runs, "run") +
                 "…");
    }
    poll_.stop();
    reload_->setEnabled(true);
    try {
      Study study = loading_.get();
      list_cases(study);
      list_omissions(study.omissions);
      study_ = std::move(study);
    } catch (const std::exception& error) {
      say(error.what());
      return view_->show_chart({.title = "No charts", .if_empty = error.what()});
    }
    show_chosen();
  }

  void list_cases(const Study& study) {
    const QString chosen = cases_->currentText();
    cases_->clear();
    cases_->addItem("All cases");
    for (const StudyCase& place : study.cases) cases_->addItem(printable(place.table.case_name));
    cases_->setCurrentIndex(std::max(cases_->findText(chosen), 0));
  }

  void list_omissions(const std::vector<std::string>& omissions) {
    if (omissions.size() < 2) return say(omissions.empty() ? "" : omissions[0]);
    say(omissions[0] + " Point here for " + counted(omissions.size() - 1, "more note") + ".");
    QStringList lines;
    for (const std::string& omission : omissions) {
      if (lines.size() < 30) lines.append(as_rich_text(omission));
    }
    status_->setToolTip(lines.join("<br>"));
  }

  void show_chosen() {
    const ChartKind& kind = kChartKinds.at(static_cast<std::size_t>(kinds_->currentIndex()));
    measures_->setVisible(kind.make == agents_chart);
    cases_->setEnabled(study_.has_value());
    export_->setEnabled(study_.has_value());
    if (!study_) {
      if (!reload_->isEnabled()) view_->show_chart({.if_empty = "Reading the runs…"});
      return;
    }
    ChartChoice choice{.measure = static_cast<AgentMeasure>(measures_->currentIndex())};
    if (cases_->currentIndex() > 0) choice.only_case = cases_->currentIndex() - 1;
    view_->show_chart(kind.make(*study_, choice));
  }

  void ask_where_to_export() {
    auto* dialog = new QFileDialog(this, "Export the chart");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters({"PNG picture (*.png)", "SVG drawing (*.svg)"});
    dialog->setDefaultSuffix("png");
    dialog->selectFile(QString::fromStdString(view_->chart().name + ".png"));
    connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
      dialog->setDefaultSuffix(filter.startsWith("SVG") ? "svg" : "png");
    });
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& file) {
      try {
        ChartScene(view_->chart(), kExportWidth).save(QFile::encodeName(file).toStdString());
        say("Saved " + file.toStdString());
      } catch (const std::exception& error) {
        say(error.what());
      }
    });
    dialog->open();
  }

  std::filesystem::path file_;
  QTabBar* kinds_ = child<QTabBar>("chart_kind");
  QComboBox* cases_ = child<QComboBox>("chart_case");
  QComboBox* measures_ = child<QComboBox>("chart_measure");
  QPushButton* reload_ = child<QPushButton>("chart_reload");
  QPushButton* export_ = child<QPushButton>("chart_export");
  ChartView* view_ = child<ChartView>("chart_view");
  QLabel* status_ = child<QLabel>("chart_status");
  QTimer poll_;
  std::optional<Study> study_;
  LoadWatch watch_;
  std::future<Study> loading_;  ///< Last, so that its thread ends before what it uses.
};

/// The slowest and the fastest point of each stretch, so that a long walk draws quickly.
std::vector<ChartPoint> thinned_speeds(const std::vector<QPointF>& speeds) {
  const auto stride = static_cast<std::ptrdiff_t>(speeds.size() / 600 + 1);
  std::vector<ChartPoint> points;
  for (auto from = speeds.begin(); from != speeds.end();) {
    const auto to = from + std::min(stride, speeds.end() - from);
    const auto [low, high] = std::ranges::minmax_element(from, to, {}, &QPointF::y);
    for (const auto point : {std::min(low, high), std::max(low, high)}) {
      points.push_back({point->x(), point->y()});
    }
    from = to;
  }
  return points;
}

}  // namespace

QWidget* make_charts_panel(const std::filesystem::path& store, QWidget* parent) {
  return new ChartsPanel(store, parent);
}

QWidget* make_speed_chart(std::vector<QPointF> speed_over_time, double desired_speed,
                          QWidget* parent) {
  std::erase_if(speed_over_time, [](QPointF point) { return !qIsFinite(point.x() + point.y()); });
  Chart chart{.name = "speed", .least_width = 0, .if_empty = "The agent took no step."};
  if (!speed_over_time.empty()) {
    const double fastest = std::ranges::max(speed_over_time, {}, &QPointF::y).y();
    Plot plot{
        .x = round_axis("Time (s)", speed_over_time.front().x(), speed_over_time.back().x(), 4),
        .y = round_axis("Speed (m/s)", 0, std::max(fastest, desired_speed) * 1.05, 4),
        .strokes = {{{}, thinned_speeds(speed_over_time)}}};
    chart.legend.push_back({"speed", {}, LegendKey::Symbol::kLine});
    if (desired_speed > 0) {
      const Ink ink{Ink::Kind::kReference};
      plot.strokes.push_back(
          {ink, {{plot.x.min, desired_speed}, {plot.x.max, desired_speed}}, 1, true});
      chart.legend.push_back({"desired", ink, LegendKey::Symbol::kLine});
    }
    chart.plots.push_back(std::move(plot));
  }
  auto* view = new ChartView(parent);
  view->setObjectName("speed_chart");
  view->setMinimumSize(240, 210);
  view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  view->show_chart(std::move(chart));
  return view;
}

}  // namespace steergui
