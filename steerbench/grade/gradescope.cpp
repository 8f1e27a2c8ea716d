// The format is that of Gradescope's "Autograder Specifications".
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "steerbench/grade/feedback.hpp"

namespace steerbench::grade {
namespace {

std::string submission_output(const Feedback& feedback) {
  std::string text;
  if (!feedback.build.failure.ok()) text += feedback.build.failure.message + "\n";
  for (const std::string& note : feedback.notes) text += note + "\n";
  return text + feedback.build.output;
}

std::string test_output(const PartFeedback& part, const Technique& technique) {
  std::string text = part.summary.empty() ? part.status : part.status + ": " + part.summary;
  text += "\n";
  for (const CaseFeedback& item : part.cases) {
    if (part.cases.size() > 1) text += "\n" + item.name + "\n";
    text += case_in_words(item, technique);
    if (!item.result.output.empty()) text += "The module printed:\n" + item.result.output + "\n";
  }
  return text;
}

}  // namespace

std::string gradescope_results(const Feedback& feedback) {
  using Json = nlohmann::json;
  // There is no execution_time, since a module could spell out a hidden case with it.
  Json results{{"score", as_points(feedback.points)},
               {"output", submission_output(feedback)},
               {"output_format", "text"},
               {"test_output_format", "text"},
               {"test_name_format", "text"},
               {"visibility", "visible"},
               {"stdout_visibility", "hidden"},
               {"tests", Json::array()}};
  for (const PartFeedback& part : feedback.parts) {
    const bool passed = part.status == kOk && part.points == part.max_points;
    results["tests"].push_back({{"name", part.name},
                                {"score", as_points(part.points)},
                                {"max_score", as_points(part.max_points)},
                                {"status", passed ? "passed" : "failed"},
                                {"output", test_output(part, *feedback.technique)},
                                {"visibility", part.hidden ? "after_published" : "visible"}});
  }
  return results.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace steerbench::grade
