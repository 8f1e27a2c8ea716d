// steerbench score
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "db/error.hpp"
#include "steerbench/cli/commands.hpp"
#include "steerbench/cli/metrics_listing.hpp"
#include "steerbench/cli/outcome.hpp"
#include "steerbench/techniques/save.hpp"
#include "steersim/command/json.hpp"

namespace steerbench {

using steersim::JsonObject;

namespace {

struct ScoreOptions {
  std::vector<std::string> files;
  std::optional<std::int64_t> run;
  std::string technique = kDefaultTechnique;
  std::optional<std::uint32_t> agent;
  bool details = false;
  bool json = false;
  bool score_only = false;
  bool metrics = false;
  std::optional<std::uint32_t> frame_metrics;
  bool all_metrics = false;
  bool validate = false;
  std::string case_folder;
};

using Records = std::span<const steerdb::AgentRecord>;
using Metrics = std::span<const AgentMetrics>;

/// The agents that are reported on: the one asked for, or all.
struct Selection {
  std::size_t first = 0;
  std::size_t count = 0;

  template <class T>
  std::span<const T> of(const std::vector<T>& all) const {
    return std::span(all).subspan(first, count);
  }
};

Selection select_agents(const steerdb::Recording& recording, std::optional<std::uint32_t> id) {
  const auto& agents = recording.agents();
  if (agents.empty()) throw steerdb::InputError(describe(recording) + ": no agents to score");
  if (!id) return {0, agents.size()};
  const auto found = std::ranges::find(agents, *id, [](const auto& a) { return a.entry.id; });
  if (found == agents.end()) {
    throw steerdb::InputError(fmt::format("{}: there is no agent {}; ids run from {} to {}",
                                          describe(recording), *id, agents.front().entry.id,
                                          agents.back().entry.id));
  }
  return {static_cast<std::size_t>(found - agents.begin()), 1};
}

std::vector<AgentMetrics> measure_and_list(steerdb::Recording& recording, Selection selection,
                                           const ScoreOptions& options) {
  const Records listed = selection.of(recording.agents());
  const auto due = [&](std::uint32_t frame) {
    return frame > 0 && (options.all_metrics || options.frame_metrics == frame);
  };
  MetricsListing listing(recording.agents(), listed);
  const auto on_frame = [&](const steerdb::Frame& frame, const MetricsCollector& collector) {
    listing.add(frame);
    if (!due(frame.index)) return;
    std::vector<AgentMetrics> so_far;
    for (const auto& agent : listed) so_far.push_back(collector.agent(agent.entry.id));
    listing.print(so_far);
  };
  std::vector<AgentMetrics> metrics = measure(recording, {.frame = on_frame});

  // SteerSuite takes the end of the run for one more frame.
  const std::uint32_t end = recording.frame_count();
  if (due(end)) listing.print(selection.of(metrics));
  if (options.metrics) listing.print(selection.of(metrics));
  if (options.frame_metrics == 0U || options.frame_metrics > end) {
    steersim::warn(fmt::format("{}: no metrics for frame {}; steps end in frames 1 to {}",
                               describe(recording), *options.frame_metrics, end - 1));
  }
  return metrics;
}

/// The score has been worked out by now, so a failure to keep it is no reason to withhold it.
void save_if_possible(const steerdb::Recording& recording, Metrics metrics,
                      const Technique& technique) {
  // An incomplete run may yet grow, and a saved score would then be wrong.
  if (!recording.run_id() || recording.result().outcome == steerdb::Outcome::kIncomplete) return;
  if (access(recording.file().c_str(), W_OK) != 0) return;
  try {
    steerdb::Store store(recording.file(), steerdb::Store::Access::kWrite);
    save_results(store, recording, metrics, technique);
  } catch (const std::runtime_error& error) {
    steersim::warn(fmt::format("the score was not saved: {}", error.what()));
  }
}

void set_metrics(JsonObject& json, const AgentMetrics& metrics) {
  for (const MetricField& field : all_metrics()) json.set(field.name, metrics.*field.value);
}

std::vector<JsonObject> agents_json(Records agents, Metrics metrics, const Technique& technique) {
  std::vector<JsonObject> items(agents.size());
  for (std::size_t at = 0; at < agents.size(); ++at) {
    items[at].set("agent", agents[at].entry.id);
    items[at].set("name", agents[at].entry.name);
    items[at].set("arrived", agents[at].arrived);
    items[at].set("score", technique.agent_score(metrics[at]));
    set_metrics(items[at], metrics[at]);
  }
  return items;
}

JsonObject to_json(const steerdb::Recording& recording, Records agents, Metrics metrics,
                   const Technique& technique, const ScoreOptions& options) {
  JsonObject json;
  json.set("file", recording.file().string());
  json.set("run", recording.run_id());
  json.set("case", recording.setup().scene.name);
  json.set("module", recording.setup().module);
  json.set("outcome", steerdb::outcome_name(recording.result().outcome));
  json.set("technique", technique.name);
  json.set("higher_is_better", technique.higher_is_better);
  json.set("score", run_score(technique, metrics));
  if (options.agent) json.set("agent", options.agent);
  json.set("agents", agents.size());
  json.set("arrived", std::ranges::count(agents, true, &steerdb::AgentRecord::arrived));
  set_metrics(json, mean(metrics));
  if (options.details) json.set("per_agent", agents_json(agents, metrics, technique));
  return json;
}

std::string to_text(Metrics metrics, const Technique& technique, const ScoreOptions& options) {
  if (!options.details) return fmt::format("{:g}\n", run_score(technique, metrics));
  return options.agent ? technique.agent_details(metrics.front()) : technique.run_details(metrics);
}

void print_json(std::vector<JsonObject> results, const Technique& technique) {
  if (results.size() == 1) return results.front().print();
  JsonObject json;
  json.set("technique", technique.name);
  json.set("results", std::move(results));
  json.print();
}

int score(const ScoreOptions& options) {
  if (options.validate) {
    throw steerdb::InputError("this release cannot validate recordings; leave out -validate");
  }
  const Technique& technique = find_technique(options.technique);
  const bool lists = options.metrics || options.all_metrics || options.frame_metrics;
  std::vector<JsonObject> results;
  for (const std::string& file : options.files) {
    const auto recording = steerdb::open_recording(file, options.run);
    const Selection selection = select_agents(*recording, options.agent);
    if (!options.json && !options.score_only) {
      if (&file == &options.files.front()) fmt::print("Benchmark technique: {}\n", technique.name);
      fmt::print("Analyzing {}...\n", file);
    }
    const std::vector<AgentMetrics> metrics =
        lists ? measure_and_list(*recording, selection, options) : measure(*recording);
    if (options.json) {
      results.push_back(to_json(*recording, selection.of(recording->agents()),
                                selection.of(metrics), technique, options));
    } else {
      fmt::print("{}", to_text(selection.of(metrics), technique, options));
      std::fflush(stdout);  // So that warnings follow the score that they are about.
    }
    warn_if_broken_off(*recording);
    warn_if_agents_remain(*recording);
    save_if_possible(*recording, metrics, technique);
  }
  if (options.json) print_json(std::move(results), technique);
  return 0;
}

std::string technique_help() {
  std::string help = "One of:";
  for (const Technique& technique : all_techniques()) {
    help += fmt::format("\n  {} ({} is better)", technique.name,
                        technique.higher_is_better ? "higher" : "lower");
  }
  return help;
}

}  // namespace

void declare_score(steersim::Command command) {
  const auto options = std::make_shared<ScoreOptions>();
  ScoreOptions& o = *options;
  command.option("FILE", o.files, "Stores or .rec files").value_name("").required();
  command.option("--run", o.run, "Which run of a store (default: the newest)").value_name("ID");
  command.option("--technique", o.technique, technique_help()).value_name("NAME");
  command.option("--agent", o.agent, "Score this agent alone");
  command.flag("--details", o.details, "Show how the score is made up");
  const auto json = command.flag("--json", o.json, "Print one JSON object");
  command.flag("--score-only", o.score_only, "Leave out the headings (-scoreonly)");
  command.flag("--metrics", o.metrics, "List each agent's metrics at the end (-m)").excludes(json);
  command.option("--frame-metrics", o.frame_metrics, "List them at this frame (-fm)")
      .excludes(json);
  command.flag("--all-metrics", o.all_metrics, "List them at every frame (-am)").excludes(json);
  command.flag("--validate", o.validate, "Not available in this release (-validate)");
  command.option("--case-folder", o.case_folder, "Matters only to --validate (-testcasepath)")
      .value_name("DIR");
  command.examples({"steerbench score runs.db --details",
                    "steerbench score runs.db --run 3 --technique energyEfficiency --json",
                    "steerbench score first.rec second.rec --agent 0 --metrics"});
  command.action([options] { return score(*options); });
}

}  // namespace steerbench
