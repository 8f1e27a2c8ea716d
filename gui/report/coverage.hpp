// The report's section on coverage.
#pragma once

#include <string>

#include "gui/charts/study.hpp"

namespace steergui {

/// Empty if no module has a result.
std::string coverage_html(const Study& study);

}  // namespace steergui
