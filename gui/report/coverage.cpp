#include "gui/report/coverage.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gui/report/html.hpp"

namespace steergui {
namespace {

void add_coverage_rows(const Study& study, const steerbench::Table& table, HtmlRows& rows) {
  for (const steerbench::Standing& s : table.standings) {
    if (s.runs == 0) continue;
    const steerbench::Coverage& coverage = s.coverage;
    rows.push_back({table.case_name.empty() ? "<b>Overall</b>" : html_text(table.case_name),
                    name_html(study, s.module),
                    fmt::format("<b>{}</b>", steerbench::percent_text(coverage.share)),
                    interval_text(coverage), std::to_string(s.cases),
                    std::to_string(coverage.solved), std::to_string(coverage.collided),
                    std::to_string(coverage.stranded), std::to_string(s.failures),
                    fmt::format("{:.2f}", s.score.mean)});
  }
}

std::string case_link(const Study& study, const std::string& name) {
  const auto place = std::ranges::find_if(
      study.cases, [&](const StudyCase& one) { return one.table.case_name == name; });
  return fmt::format(R"(<a href="#case-{}">{}</a>)", place - study.cases.begin() + 1,
                     html_text(name));
}

std::string smallest_failures_html(const Study& study) {
  HtmlRows rows;
  for (const steerdb::Trial& trial : study.smallest_failures) {
    if (!trial.result) continue;
    const auto command = steerbench::replay_command(study.file, *trial.result);
    rows.push_back({name_html(study, trial.module), case_link(study, trial.case_name),
                    std::to_string(trial.seed), std::to_string(trial.result->agents),
                    steerbench::failure_cause(*trial.result),
                    command ? "<code>" + html_text(*command) + "</code>" : "–"});
  }
  if (rows.empty()) return {};
  return "<h3>Smallest failures</h3>\n" +
         html_table(
             {{"Module"}, {"Case"}, {"Seed", true}, {"Agents", true}, {"Cause"}, {"To replay"}},
             rows);
}

}  // namespace

std::string coverage_html(const Study& study) {
  HtmlRows rows;
  add_coverage_rows(study, study.overall, rows);
  if (rows.empty()) return {};
  for (const steerbench::Table& family : study.families) add_coverage_rows(study, family, rows);
  return "<h2 id=\"coverage\">Coverage</h2>\n<p>The share of cases in which everybody arrives and "
         "nobody collides. Collided, stranded and failed count the other runs.</p>\n" +
         html_table({{"Scope"},
                     {"Module"},
                     {"Coverage", true},
                     {"95%", true},
                     {"Cases", true},
                     {"Solved", true},
                     {"Collided", true},
                     {"Stranded", true},
                     {"Failed", true},
                     {"fair01", true}},
                    rows) +
         smallest_failures_html(study);
}

}  // namespace steergui
