#include <QApplication>
#include <clocale>

#include "db/error.hpp"
#include "gui/cli/commands.hpp"
#include "gui/window/furniture.hpp"
#include "gui/window/main_window.hpp"
#include "steersim/plugin/installation.hpp"
#include "steersim/scenario/catalogue.hpp"

namespace steergui {
namespace {

std::filesystem::path file_meant_by(const std::string& name) {
  std::error_code ignored;
  if (name.empty() || std::filesystem::exists(name, ignored)) return name;
  if (name.find_first_of("./") != std::string::npos && !name.ends_with(".xml")) {
    throw steerdb::InputError(name + ": no such file");
  }
  return steersim::find_case(name, {steersim::bundled_case_folder()});
}

int show_window(const std::string& name) {
  const std::filesystem::path file = file_meant_by(name);
  if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                          qEnvironmentVariableIsEmpty)) {
    throw std::runtime_error(
        "there is no display for the window. snapshot, export and report need none");
  }
  int count = 1;
  char program[] = "steergui";
  char* arguments[] = {program, nullptr};
  const QApplication application(count, arguments);
  std::setlocale(LC_NUMERIC, "C");
  apply_style();
  int status = 0;
  {
    MainWindow window(QApplication::applicationFilePath());
    window.show();
    if (!file.empty()) window.open(file);
    status = QApplication::exec();
  }
  finish_jobs();
  return status;
}

}  // namespace

void declare_window(steersim::Command program) {
  const auto name = std::make_shared<std::string>();
  program.option("file", *name, "A store, a .rec or a case to open").value_name("FILE | CASE");
  program.action([name] { return show_window(*name); });
}

}  // namespace steergui
