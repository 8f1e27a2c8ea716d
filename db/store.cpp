#include "db/store.hpp"

#include <fmt/core.h>

#include <limits>

#include "db/bytes.hpp"
#include "db/error.hpp"
#include "db/run_writer.hpp"
#include "db/store_file.hpp"
#include "db/store_tables.hpp"
#include "db/stored_run.hpp"

namespace steerdb {
namespace {

/// Checks that the run is there. It defaults to the newest.
std::int64_t find_run(Database& database, std::optional<std::int64_t> run) {
  const auto newest = database.integer("SELECT max(id) FROM runs");
  if (!newest) throw InputError(database.name() + ": the store holds no runs");
  if (run && !database.integer("SELECT 1 FROM runs WHERE id = ?", run)) {
    throw InputError(
        fmt::format("{}: there is no run {}; the newest is {}", database.name(), *run, *newest));
  }
  return run.value_or(*newest);
}

}  // namespace

Store::Store(const std::filesystem::path& file, Access access)
    : database_(access == Access::kWrite ? open_for_writing(file) : open_for_reading(file)) {}

std::unique_ptr<RunWriter> Store::begin_run(const RunSetup& setup) {
  return make_run_writer(database_, setup);
}

std::vector<RunSummary> Store::runs() const {
  using Limits = std::numeric_limits<std::int64_t>;
  const Transaction transaction(*database_, Transaction::kRead);
  return load_summaries(*database_, Limits::min(), Limits::max());
}

std::unique_ptr<Recording> Store::open_run(std::optional<std::int64_t> run) const {
  const Transaction transaction(*database_, Transaction::kRead);
  const std::int64_t id = find_run(*database_, run);
  try {
    const std::vector<RunSummary> found = load_summaries(*database_, id, id);
    if (found.empty()) throw FormatError("it cannot be found");
    return load_stored_run(database_, found.front());
  } catch (const FormatError& error) {
    database_->damaged(fmt::format("run {}: {}", id, error.what()));
  }
}

void Store::save_metrics(std::int64_t run, const std::vector<Metric>& metrics) {
  Transaction transaction(*database_, Transaction::kWrite);
  find_run(*database_, run);
  for (const Metric& metric : metrics) {
    database_->run("DELETE FROM metrics WHERE run_id = ? AND name = ?", run, metric.name);
    database_->insert_rows(
        "INSERT INTO metrics (run_id, name, agent_id, value) VALUES (?, ?, ?, ?)",
        metric.values.size(), [&, next = metric.values.begin()](Statement& row) mutable {
          const auto& [agent, value] = *next++;
          row.add(run, metric.name, agent, value);
        });
  }
  transaction.commit();
}

void Store::save_scores(std::int64_t run, const std::vector<Score>& scores) {
  Transaction transaction(*database_, Transaction::kWrite);
  find_run(*database_, run);
  for (const Score& score : scores) {
    database_->run("INSERT OR REPLACE INTO scores (run_id, technique, value) VALUES (?, ?, ?)", run,
                   score.technique, score.value);
  }
  transaction.commit();
}

std::vector<Metric> Store::metrics(std::int64_t run) const {
  const Transaction transaction(*database_, Transaction::kRead);
  find_run(*database_, run);
  Statement row = database_->query(
      "SELECT name, agent_id, value FROM metrics WHERE run_id = ? ORDER BY name, agent_id", run);
  std::vector<Metric> metrics;
  while (row.next()) {
    std::string_view name;
    row.read(name);
    if (metrics.empty() || metrics.back().name != name) metrics.push_back({std::string(name)});
    auto& [agent, value] = metrics.back().values.emplace_back();
    row.read(agent, value);
  }
  return metrics;
}

}  // namespace steerdb
