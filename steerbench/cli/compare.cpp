// steerbench compare
#include <fmt/format.h>
#include <unistd.h>

#include <chrono>

#include "db/atomic_file.hpp"
#include "db/error.hpp"
#include "steerbench/cli/commands.hpp"
#include "steerbench/cli/compare_output.hpp"
#include "steerbench/compare/batch.hpp"
#include "steerbench/compare/report_folder.hpp"
#include "steerbench/compare/shell_word.hpp"
#include "steersim/command/progress.hpp"
#include "steersim/plugin/installation.hpp"
#include "steersim/plugin/process.hpp"

namespace steerbench {
namespace {

struct CompareOptions {
  PlanOptions plan;
  std::string store = "runs.db";
  std::uint32_t jobs = 0;
  bool retry_failed = false;
  std::string csv;
  std::string report;
  bool json = false;
  std::string baseline;
  double tolerance = 1;
};

/// With all that decides the results, and nothing else.
std::string command_for(const PlanOptions& plan) {
  std::string command = "steerbench compare --modules " +
                        shell_word(fmt::to_string(fmt::join(plan.modules, ","))) + " --cases";
  for (const std::string& name : plan.cases) command.append(" ").append(shell_word(name));
  command += fmt::format(" --seeds {} --first-seed {} --fps {} --max-time {}", plan.seeds,
                         plan.first_seed, plan.run.fps, plan.run.max_time);
  if (plan.run.max_frames > 0) command += fmt::format(" --frames {}", plan.run.max_frames);
  if (plan.speed > 0) command += fmt::format(" --speed {}", plan.speed);
  return plan.every_seed ? command + " --every-seed" : command;
}

std::string progress_text(std::size_t done, std::size_t all, double seconds) {
  constexpr std::size_t kWidth = 30;
  const std::string bar(done * kWidth / all, '#');
  std::string text = fmt::format("[{:<{}}] {} of {} runs", bar, kWidth, done, all);
  if (done == 0) return text;
  const auto left =
      std::lround(seconds * static_cast<double>(all - done) / static_cast<double>(done));
  return fmt::format("{}, about {}:{:02}:{:02} left", text, left / 3600, left / 60 % 60, left % 60);
}

/// Returns how many runs it set out to make.
std::size_t run_missing(Plan& plan, const CompareOptions& options) {
  const auto open_log = [&] {
    return steerdb::TrialLog(steerdb::Store(options.store, steerdb::Store::Access::kWrite));
  };
  open_log().save_comparison(plan.comparison);
  open_log().load_results(plan.comparison.trials);
  const std::vector<std::size_t> missing = missing_trials(plan.comparison, options.retry_failed);

  steersim::catch_interrupts();
  steersim::ProgressLine progress;
  const auto began = std::chrono::steady_clock::now();
  const auto carry_on = [&](std::size_t done) {
    if (progress.due()) {
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
      progress.show(progress_text(done, missing.size(), spent.count()));
    }
    return !steersim::interrupted();
  };
  run_batch(plan, missing, {options.store, options.jobs, carry_on});
  open_log().load_results(plan.comparison.trials);
  return missing.size();
}

std::optional<steerdb::Comparison> baseline_for(const Plan& plan, const CompareOptions& options) {
  if (options.baseline.empty()) return {};
  std::error_code missing;
  if (std::filesystem::equivalent(options.baseline, options.store, missing)) {
    throw steerdb::InputError(options.baseline +
                              ": the new results would replace the baseline; give another --db");
  }
  steerdb::Comparison baseline = load_baseline(options.baseline);
  if (!shares_a_trial(plan.comparison, baseline)) {
    throw steerdb::InputError(options.baseline +
                              ": it has none of these runs. Modules must be typed alike, and cases "
                              "and seeds be the same");
  }
  return baseline;
}

std::string report_program() { return steersim::program_folder() / "steergui"; }

void check_report_program() {
  if (access(report_program().c_str(), X_OK) != 0) {
    throw steerdb::InputError(fmt::format(
        "--report needs {}, which a headless build lacks. Build with STEER_GUI=ON; or leave out "
        "--report, and run `steergui report DB --out FOLDER` on a machine that has it",
        report_program()));
  }
  // A build that was copied to a machine without Qt has the file, but cannot start it.
  const steersim::ProcessResult trial =
      steersim::run_process({report_program(), "report", "--help"});
  if (trial.status != 0) {
    throw steerdb::InputError(
        fmt::format("--report needs {}, which does not start: {}", report_program(), trial.output));
  }
}

/// All that steergui says goes to standard error, which leaves standard output to the tables.
void write_report(const CompareOptions& options) {
  const std::string store = options.store.starts_with('-') ? "./" + options.store : options.store;
  const steersim::ProcessResult result =
      steersim::run_process({report_program(), "report", store, "--out=" + options.report});
  fmt::print(stderr, "{}", result.output);
  if (result.status != 0) {
    throw std::runtime_error(fmt::format(
        "the report was not written (status {}); the runs are kept in {}", result.status, store));
  }
}

int compare(const CompareOptions& options) {
  if (!options.report.empty()) check_report_program();
  Plan plan = make_plan(options.plan);
  plan.comparison.command = command_for(options.plan);
  for (const std::string& warning : plan.warnings) steersim::warn(warning);
  const auto baseline = baseline_for(plan, options);
  // Find out before the runs, not after them, whether the file can be written.
  if (!options.csv.empty()) const steerdb::AtomicFile trial(options.csv, options.baseline);
  if (!options.report.empty()) prepare_report_folder(options.report);

  const std::size_t started = run_missing(plan, options);
  const std::size_t left = missing_trials(plan.comparison, false).size();
  if (left > 0 || steersim::interrupted()) {
    throw std::runtime_error(
        fmt::format("stopped with {} runs to do; the same command goes on from here", left));
  }
  const auto& trials = plan.comparison.trials;
  const auto skipped = [](const auto& t) {
    return t.result->status == steerdb::TrialStatus::kSkipped;
  };
  if (!baseline && !trials.empty() && std::ranges::all_of(trials, skipped)) {
    throw steerdb::InputError("nothing could be run: " + trials.front().result->message);
  }
  CompareResults results{plan.comparison, summarise(plan.comparison), {}, started, options.store};
  if (baseline) results.baseline = check_baseline(plan.comparison, *baseline, options.tolerance);
  options.json ? print_comparison_json(results) : fmt::print("{}", comparison_text(results));
  std::fflush(stdout);
  if (!options.csv.empty()) {
    steerdb::AtomicFile file(options.csv, options.baseline);
    file.write(comparison_csv(results.summary));
    file.commit();
  }
  if (!options.report.empty()) write_report(options);

  const auto failures = std::ranges::count_if(
      plan.comparison.trials, [](const auto& trial) { return trial.result->is_failure(); });
  if (failures > 0) steersim::warn(fmt::format("runs that failed, crashed or hung: {}", failures));
  if (!results.baseline) return 0;
  if (results.baseline->unmatched > 0) {
    steersim::warn(fmt::format("runs that the baseline lacks, and that were not checked: {}",
                               results.baseline->unmatched));
  }
  if (results.baseline->regressed()) throw std::runtime_error("worse than the baseline");
  return 0;
}

void declare_plan_options(steersim::Command command, PlanOptions& plan) {
  command
      .option("--modules", plan.modules,
              "Built-in names, libraries or .cpp files, each perhaps with :NAME=VALUE or :@PRESET")
      .value_name("A,B,...")
      .repeated(',')
      .required();
  command.option("--cases", plan.cases, "Files, folders, or bundled cases and families")
      .value_name("CASE_OR_FOLDER")
      .required();
  command.option("--seeds", plan.seeds, "How many seeds for each case").range(1, 1e6);
  command.option("--first-seed", plan.first_seed, "The seeds count up from this");
  command.flag("--every-seed", plan.every_seed, "Repeat even the cases that have no randomness");
  command.option("--fps", plan.run.fps, "Steps a second").range(0.1, 10000);
  command.option("--frames", plan.run.max_frames, "End each run after this many steps");
  command.option("--max-time", plan.run.max_time, "End each run after this much simulated time")
      .value_name("SECONDS")
      .range(0.001, 400000);
  command.option("--speed", plan.speed, "Replace every desired speed, in m/s")
      .value_name("V")
      .range(0.001, 1000);
  command
      .option("--step-timeout", plan.timeouts.step, "A module that takes longer to answer has hung")
      .value_name("SECONDS")
      .range(0.1, 1e9);
  command.option("--run-timeout", plan.timeouts.run, "So has one whose whole run takes longer")
      .value_name("SECONDS")
      .range(0.1, 1e9);
}

}  // namespace

void declare_compare(steersim::Command command) {
  const auto options = std::make_shared<CompareOptions>();
  CompareOptions& o = *options;
  declare_plan_options(command, o.plan);
  command.option("--db", o.store, "The store. Runs that it has are not repeated").value_name("DB");
  command.option("--jobs", o.jobs, "Runs at once (default: one on each core)").range(1, 4096);
  command.flag("--retry-failed", o.retry_failed, "Repeat the runs that failed, crashed or hung");
  command.option("--csv", o.csv, "Also write the tables as CSV").value_name("FILE");
  command.option("--report", o.report, "Also write a web page, with charts and pictures")
      .value_name("FOLDER");
  command.flag("--json", o.json, "Print one JSON object");
  command
      .option("--baseline", o.baseline,
              "Exit with 1 if a module is worse than in this earlier store or --json output")
      .value_name("FILE");
  command.option("--tolerance", o.tolerance, "The loss that --baseline lets pass")
      .value_name("POINTS")
      .range(0, 100);
  command.examples(
      {"steerbench compare --modules orca,social-forces --cases crowds doorways --seeds 10",
       "steerbench compare --modules orca,orca:horizon=5 --cases my-cases/ --csv table.csv",
       "steerbench compare --modules orca,pbd --cases circles --report report",
       "steerbench compare --modules mine.cpp --cases crowds --baseline last-release.json"});
  command.action([options] { return compare(*options); });
}

}  // namespace steerbench
