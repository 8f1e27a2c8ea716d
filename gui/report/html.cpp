#include "gui/report/html.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gui/charts/drawing.hpp"
#include "gui/charts/study.hpp"

namespace steergui {

std::string html_text(const std::string& text) {
  return printable(text).toHtmlEscaped().toStdString();
}

std::string name_html(const Study& study, const std::string& module) {
  const auto index =
      static_cast<std::size_t>(std::ranges::find(study.modules, module) - study.modules.begin());
  const Ink ink{index < study.modules.size() ? Ink::Kind::kModule : Ink::Kind::kImported, index};
  return fmt::format(R"(<span class="name"><i style="background:{}"></i>{}</span>)",
                     ink_colour(ink).name().toStdString(), html_text(module));
}

std::string html_table(const std::vector<HtmlColumn>& columns, const HtmlRows& rows) {
  const auto cell = [&](const char* tag, std::size_t column, const std::string& html) {
    return fmt::format("<{0}{1}>{2}</{0}>", tag, columns[column].number ? R"( class="n")" : "",
                       html);
  };
  std::string html = R"(<div class="wide"><table><thead><tr>)";
  for (std::size_t at = 0; at < columns.size(); ++at) html += cell("th", at, columns[at].heading);
  html += "</tr></thead><tbody>\n";
  for (const std::vector<std::string>& row : rows) {
    html += "<tr>";
    for (std::size_t at = 0; at < columns.size(); ++at) {
      html += cell("td", at, at < row.size() ? row[at] : "");
    }
    html += "</tr>\n";
  }
  return html + "</tbody></table></div>\n";
}

const char* report_style() {
  return R"(
body { max-width: 1120px; margin: 0 auto; padding: 24px 24px 64px; background: #fff;
  color: #1f2430; font: 15px/1.5 system-ui, "DejaVu Sans", sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 28px; }
h2 { margin: 40px 0 12px; padding-bottom: 4px; border-bottom: 2px solid #e0e3e8; font-size: 21px; }
h3 { margin: 28px 0 6px; font-size: 17px; }
a { color: #0063a0; }
nav a { display: inline-block; margin-right: 16px; }
summary { margin: 8px 0; cursor: pointer; }
.quiet, figcaption { color: #5b6370; font-size: 13px; }
.bad { color: #b3261e; font-weight: 600; }
.warning { padding: 8px 14px; border-left: 4px solid #b3261e; background: #fdf1f0; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 13px; }
th, td { padding: 5px 7px; border-bottom: 1px solid #e0e3e8; text-align: left; }
th { background: #f3f5f8; white-space: nowrap; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
td.n { white-space: nowrap; }
.name { display: block; width: max-content; max-width: 17em; padding-left: 16px; position: relative; }
.name i { position: absolute; left: 0; top: 5px; width: 10px; height: 10px; border-radius: 2px; }
figure { margin: 0; break-inside: avoid; }
img { display: block; width: 100%; height: auto; box-sizing: border-box; border: 1px solid #e0e3e8; }
.chart { margin: 20px 0; }
.chart figcaption { text-align: right; }
.paths { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 14px;
  margin: 14px 0 6px; }
pre { padding: 12px; background: #f3f5f8; font-size: 13px; white-space: pre-wrap; }
@media print { nav { display: none; } }
)";
}

}  // namespace steergui
