#include "steerbench/compare/batch.hpp"

#include <sched.h>
#include <unistd.h>

#include <list>
#include <set>

#include "db/error.hpp"
#include "steerbench/compare/run_trial.hpp"

namespace steerbench {
namespace {

using steerdb::Store;

std::size_t usable_cores() {
  cpu_set_t cores;
  const long count = sched_getaffinity(0, sizeof cores, &cores) == 0
                         ? CPU_COUNT(&cores)
                         : sysconf(_SC_NPROCESSORS_ONLN);
  return static_cast<std::size_t>(std::max(count, 1L));
}

struct Worker {
  Worker(const Plan& plan, std::size_t index, const std::filesystem::path& file)
      : trial(index), child([&](ChildNotes& notes) {
          Store store(file, Store::Access::kWrite);
          run_trial(plan, index, store, notes);
          return std::string();
        }) {}

  std::size_t trial;
  Child child;
};

/// A worker that is done has saved its own result.
void settle(const Plan& plan, const Worker& worker, const ChildEnding& ending,
            const std::filesystem::path& file) {
  using Kind = ChildEnding::Kind;
  if (ending.kind == Kind::kDone) return;
  if (ending.kind == Kind::kBadInput) throw steerdb::InputError(ending.text);
  if (ending.kind == Kind::kError) throw std::runtime_error(ending.text);
  const auto status =
      ending.kind == Kind::kHung ? steerdb::TrialStatus::kHung : steerdb::TrialStatus::kCrashed;
  steerdb::TrialLog(Store(file, Store::Access::kWrite))
      .save_result(plan.comparison.trials[worker.trial].key,
                   failed_result(status, ending.text, worker.child.notes()));
}

}  // namespace

std::vector<std::size_t> missing_trials(const steerdb::Comparison& comparison, bool retry_failed) {
  std::vector<std::size_t> missing;
  std::set<std::string_view> keys;
  for (std::size_t at = 0; at < comparison.trials.size(); ++at) {
    const steerdb::Trial& trial = comparison.trials[at];
    const bool wanted = !trial.result || (retry_failed && trial.result->is_failure());
    if (wanted && keys.insert(trial.key).second) missing.push_back(at);
  }
  return missing;
}

void run_batch(const Plan& plan, std::span<const std::size_t> trials, const BatchOptions& options) {
  if (trials.empty()) return;
  ChildWaiter waiter;
  // The last process to close a store flushes it to the disk. This one saves that cost in each run.
  const Child keeper([&](ChildNotes& /*notes*/) -> std::string {
    const Store store(options.store, Store::Access::kWrite);
    for (;;) pause();
  });
  const std::size_t jobs = options.jobs > 0 ? options.jobs : usable_cores();
  std::list<Worker> workers;
  for (std::size_t started = 0, done = 0; done < trials.size();) {
    while (workers.size() < jobs && started < trials.size()) {
      workers.emplace_back(plan, trials[started++], options.store);
    }
    const double seconds = waiter.wait();
    done += workers.remove_if([&](Worker& worker) {
      const auto ending = worker.child.poll(seconds, plan.options.timeouts);
      if (ending) settle(plan, worker, *ending, options.store);
      return ending.has_value();
    });
    if (options.carry_on && !options.carry_on(done)) return;
  }
}

}  // namespace steerbench
