// Figures about a whole run that only some runs have: groups, fliers, crowd pressure.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "db/frame.hpp"

namespace steerdb {
class Recording;
}

namespace steerbench {

struct Figure {
  std::string name;   ///< In JSON.
  std::string label;  ///< For people.
  std::string unit;
  double value = 0;
};

/// Takes a run's frames in order.
class FigureSource {
 public:
  virtual ~FigureSource() = default;
  virtual void add(const steerdb::Frame& frame) = 0;
  /// After the last frame. Empty if the run turned out to have nothing of the kind.
  virtual std::vector<Figure> figures() const = 0;
};

/// The sources that apply to a run. `recording` must outlive them.
std::vector<std::unique_ptr<FigureSource>> figure_sources(const steerdb::Recording& recording);

}  // namespace steerbench
