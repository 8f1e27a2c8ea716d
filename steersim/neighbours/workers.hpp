#pragma once

#include <cstdint>
#include <functional>
#include <memory>

namespace steersim {

/// The threads of one run. None is started until some work is large enough to share.
class Workers {
 public:
  /// 0 means one for each core.
  explicit Workers(std::uint32_t threads);
  ~Workers();

  /// Calls `work(begin, end)` on pieces that cover 0 to `count`, and waits. Each `begin` is a
  /// multiple of `grain`. Work of under two grains stays on the calling thread.
  void split(std::uint32_t count, std::uint32_t grain,
             const std::function<void(std::uint32_t, std::uint32_t)>& work);

  /// The grain for work of a few nanoseconds an agent.
  static constexpr std::uint32_t kLightGrain = 2048;

 private:
  struct Pool;
  std::uint32_t threads_;
  std::unique_ptr<Pool> pool_;
};

}  // namespace steersim
