#include "tests/fuzz/targets.hpp"

#include <gtest/gtest.h>

#include <random>

namespace steertest {
namespace {

class Fuzzing : public testing::TestWithParam<FuzzTarget> {};

INSTANTIATE_TEST_SUITE_P(Readers, Fuzzing,
                         testing::ValuesIn(fuzz_targets().begin(), fuzz_targets().end()),
                         [](const auto& each) { return each.param.name; });

TEST_P(Fuzzing, SeedsAreAcceptedAndSomeOfTheirMutantsRefused) {
  const std::vector<std::string> seeds = GetParam().seeds();
  ASSERT_FALSE(seeds.empty());
  for (const std::string& seed : seeds) EXPECT_TRUE(GetParam().feed(seed)) << seed;
  std::mt19937 random(1);
  int refused = 0;
  for (std::size_t trial = 0; trial < 200; ++trial) {
    std::string bytes = seeds[trial % seeds.size()];
    for (int change = 0; change < 3; ++change) {
      const std::size_t at = random() % bytes.size();
      bytes[at] = static_cast<char>(random());
    }
    refused += GetParam().feed(bytes) ? 0 : 1;
  }
  EXPECT_GT(refused, 10);
}

}  // namespace
}  // namespace steertest
