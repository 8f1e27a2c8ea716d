#include "steerbench/compare/trial_list.hpp"

#include <sys/mman.h>

#include "steerbench/compare/wire.hpp"

namespace steerbench {
namespace {

std::string pack_trials(const Plan& plan, std::span<const std::size_t> trials,
                        std::vector<std::size_t>& starts) {
  StringSink sink;
  starts.reserve(trials.size());
  for (const std::size_t index : trials) {
    const Job& job = plan.jobs[index];
    const steerdb::Trial& trial = plan.comparison.trials[index];
    starts.push_back(sink.bytes.size());
    put_values(sink, job.variant, trial.seed, plan.case_files[job.case_file].native(),
               trial.case_hash, trial.key);
  }
  return std::move(sink.bytes);
}

}  // namespace

// One byte more, since a mapping cannot be empty.
SharedBytes::SharedBytes(std::string_view bytes)
    : memory_(mmap(nullptr, bytes.size() + 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
                   -1, 0)),
      size_(bytes.size()) {
  if (memory_ == MAP_FAILED) throw std::bad_alloc();
  bytes.copy(static_cast<char*>(memory_), size_);
  mprotect(memory_, size_ + 1, PROT_READ);
}

SharedBytes::~SharedBytes() { munmap(memory_, size_ + 1); }

TrialList::TrialList(const Plan& plan, std::span<const std::size_t> trials)
    : bytes_(pack_trials(plan, trials, starts_)) {}

TrialOrder TrialList::operator[](std::size_t place) const {
  StringSource source{bytes_.view().substr(starts_[place])};
  TrialOrder order;
  get_values(source, order.variant, order.seed, order.case_file, order.case_hash, order.key);
  return order;
}

}  // namespace steerbench
