#pragma once

#include <QScrollArea>
#include <functional>
#include <map>

#include "gui/live/messages.hpp"

namespace steergui {

/// A field for each parameter that a module declares. The module itself checks the values.
class ParameterForm : public QScrollArea {
 public:
  ParameterForm();

  /// Edits are kept for parameters of the same names.
  void show_parameters(const std::vector<LiveParameter>& parameters);
  void forget_edits();
  /// NAME=VALUE for each that differs from its default.
  std::vector<std::string> settings() const;

  std::function<void()> on_edit;

 private:
  void rebuild();
  QWidget* make_field(const LiveParameter& parameter);

  std::vector<LiveParameter> parameters_;
  std::map<std::string, std::string> edits_;
};

}  // namespace steergui
