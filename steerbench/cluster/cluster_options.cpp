#include "steerbench/cluster/cluster_options.hpp"

#include "db/error.hpp"
#include "steerbench/cluster/sbatch_options.hpp"

namespace steerbench {

std::optional<Shard> ClusterOptions::shard() const {
  if (shard_text.empty()) return {};
  if (shard_text.size() > 1) throw steerdb::InputError("--shard may be given only once");
  return parse_shard(shard_text.front());
}

void declare_cluster_options(steersim::Command command, ClusterOptions& options) {
  command.option("--shard", options.shard_text, "Do only part I of N, counting from 1")
      .value_name("I/N")
      .repeated();
  command.flag("--slurm", options.slurm, "Submit what is missing to Slurm, as a job array");
  command.option("--sbatch", options.sbatch, "Options for sbatch, such as '--time=30 -p short'")
      .value_name("OPTIONS")
      .repeated();
  command.option("--tasks", options.tasks, "The most tasks in the array (default: 100)")
      .range(1, 4e6);
  command.flag("--dry-run", options.dry_run, "With --slurm: print the scripts, and change nothing");
}

void check_cluster_options(const ClusterOptions& options) {
  if (options.shard() && options.slurm) {
    throw steerdb::InputError("--slurm chooses the shards itself; leave out --shard");
  }
  const auto needs_slurm = [&](bool given, const std::string& flag) {
    if (given && !options.slurm) throw steerdb::InputError(flag + " needs --slurm");
  };
  needs_slurm(options.dry_run, "--dry-run");
  needs_slurm(!options.sbatch.empty(), "--sbatch");
  needs_slurm(options.tasks > 0, "--tasks");
  read_sbatch_options(options.sbatch);
}

}  // namespace steerbench
