// A plan's trials, packed where they do not slow fork(). Its cost grows with a process's private
// memory, which for a large plan would be more than a small run costs.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "steerbench/compare/plan.hpp"

namespace steerbench {

/// A copy in shared memory, whose pages a child maps only if it reads them.
class SharedBytes {
 public:
  explicit SharedBytes(std::string_view bytes);
  ~SharedBytes();
  SharedBytes(const SharedBytes&) = delete;
  SharedBytes& operator=(const SharedBytes&) = delete;

  std::string_view view() const { return {static_cast<const char*>(memory_), size_}; }

 private:
  void* memory_;
  std::size_t size_;
};

/// What playing a trial needs, besides the plan's options and variants.
struct TrialOrder {
  std::size_t variant = 0;
  std::uint64_t seed = 0;
  std::string case_file;
  std::string case_hash;
  std::string key;
};

class TrialList {
 public:
  TrialList(const Plan& plan, std::span<const std::size_t> trials);

  std::size_t size() const { return starts_.size(); }
  TrialOrder operator[](std::size_t place) const;

 private:
  std::vector<std::size_t> starts_;
  SharedBytes bytes_;
};

}  // namespace steerbench
