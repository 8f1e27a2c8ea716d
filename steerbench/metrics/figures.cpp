#include "steerbench/metrics/figures.hpp"

#include <algorithm>

#include "db/recording.hpp"
#include "steerbench/metrics/flight_figures.hpp"
#include "steerbench/metrics/group_figures.hpp"

namespace steerbench {
namespace {

/// The greatest force that a module reported on any agent.
class PeakForce : public FigureSource {
 public:
  void add(const steerdb::Frame& frame) override {
    const auto greatest = std::ranges::max_element(frame.forces);
    if (greatest == frame.forces.end() || *greatest <= newtons_) return;
    newtons_ = *greatest;
    time_ = frame.time;
  }

  std::vector<Figure> figures() const override {
    if (newtons_ == 0) return {};
    return {{"peak_force", "peak force on an agent", "N", newtons_},
            {"peak_force_time", "time of that peak", "s", time_}};
  }

 private:
  double newtons_ = 0;
  double time_ = 0;
};

}  // namespace

std::vector<std::unique_ptr<FigureSource>> figure_sources(const steerdb::Recording& recording) {
  std::vector<std::unique_ptr<FigureSource>> sources;
  sources.push_back(std::make_unique<PeakForce>());
  if (recording.setup().scene.dimensions == 3) {
    sources.push_back(std::make_unique<FlightFigures>(recording.agents()));
  }
  sources.push_back(group_figures(recording.agents(), recording.setup().scene));
  return sources;
}

}  // namespace steerbench
