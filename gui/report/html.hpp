// The pieces that the report's page is made of.
#pragma once

#include <string>
#include <vector>

namespace steergui {

/// Any text, made safe for an element or a quoted attribute.
std::string html_text(const std::string& text);

struct Study;

/// A module's name, after a square of its colour.
std::string name_html(const Study& study, const std::string& module);

using HtmlRows = std::vector<std::vector<std::string>>;

struct HtmlColumn {
  std::string heading;
  bool number = false;
};

/// Headings and cells are HTML already.
std::string html_table(const std::vector<HtmlColumn>& columns, const HtmlRows& rows);

/// The rules of the page's style sheet.
const char* report_style();

}  // namespace steergui
