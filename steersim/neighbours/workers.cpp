#include "steersim/neighbours/workers.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <optional>

namespace steersim {

struct Workers::Pool {
  explicit Pool(std::uint32_t threads) {
    const int cores = tbb::info::default_concurrency();
    const int wanted = threads == 0 ? cores : static_cast<int>(threads);
    if (wanted > cores) allowance.emplace(tbb::global_control::max_allowed_parallelism, threads);
    arena.initialize(wanted);
  }
  std::optional<tbb::global_control> allowance;
  tbb::task_arena arena;
};

Workers::Workers(std::uint32_t threads) : threads_(threads) {}
Workers::~Workers() = default;

void Workers::split(std::uint32_t count, std::uint32_t grain,
                    const std::function<void(std::uint32_t, std::uint32_t)>& work) {
  if (threads_ == 1 || count < 2 * grain) {
    work(0, count);
    return;
  }
  if (!pool_) pool_ = std::make_unique<Pool>(threads_);
  using Range = tbb::blocked_range<std::uint32_t>;
  pool_->arena.execute([&] {
    tbb::parallel_for(Range(0, (count + grain - 1) / grain), [&](const Range& pieces) {
      work(pieces.begin() * grain, std::min(count, pieces.end() * grain));
    });
  });
}

}  // namespace steersim
