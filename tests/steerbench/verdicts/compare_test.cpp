// steerbench compare, and its statistics.
#include <gmock/gmock.h>

#include <cmath>

#include "steerbench/compare/baseline.hpp"
#include "steerbench/compare/summary.hpp"
#include "tests/support/files.hpp"

namespace {

namespace fs = std::filesystem;
using steerbench::Estimate;
using steerbench::Verdict;
using steerdb::Comparison;
using steerdb::TrialStatus;
using steertest::read_file;
using testing::HasSubstr;
using testing::Not;
using Groups = std::vector<std::vector<double>>;

Estimate estimate(const Groups& groups) { return steerbench::estimate_mean(groups); }

// Student's sleep data, The Probable Error of a Mean (1908): the differences have mean 1.58, and
// t = 4.062 with 9 degrees of freedom. Other figures are from tables of t.
TEST(Statistics, MatchStudentsOwnExample) {
  const std::vector<double> gains{1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4};
  Groups singles;
  for (const double gain : gains) singles.push_back({gain});
  for (const Estimate& found : {estimate({gains}), estimate(singles)}) {
    EXPECT_NEAR(found.mean, 1.58, 1e-12);
    EXPECT_NEAR(*found.margin, 2.262 * 1.58 / 4.062, 1e-3);
    EXPECT_NEAR(*found.p, 0.00283, 1e-5);
  }
}

TEST(Statistics, WeighCasesAlikeAndDoNotTakeASingleRunAsExact) {
  const Estimate two = estimate({{1, 2, 3}, {51, 52, 53}});
  EXPECT_EQ(two.mean, 27);
  EXPECT_NEAR(*two.margin, 2.776 * std::sqrt(2.0 / 3) / 2, 1e-3);
  const Estimate mixed = estimate({{1, 2, 3}, {52}});
  EXPECT_EQ(mixed.mean, 27);
  EXPECT_NEAR(*mixed.margin, 4.303 * std::sqrt(1.0 / 3 + 1) / 2, 1e-3);
  EXPECT_EQ(verdict_on(estimate({{5}})), Verdict::kUntested);
  EXPECT_EQ(verdict_on(estimate({{0, 0}})), Verdict::kWithinNoise);
  EXPECT_EQ(verdict_on(estimate({{0, 0}, {0, 0}, {0.7}})), Verdict::kWithinNoise);
}

TEST(Statistics, HolmsCorrectionKeepsTheOrder) {
  std::array<Estimate, 4> tests{{{.p = 0.04}, {.p = 0.01}, {}, {.p = 0.03}}};
  steerbench::correct_for_many_tests(std::array{&tests[0], &tests[1], &tests[2], &tests[3]});
  EXPECT_DOUBLE_EQ(*tests[1].p, 0.03);
  EXPECT_DOUBLE_EQ(*tests[3].p, 0.06);
  EXPECT_DOUBLE_EQ(*tests[0].p, 0.06);
}

void add_scores(Comparison& comparison, const std::string& module, const std::string& name,
                const std::vector<double>& scores) {
  for (std::uint64_t seed = 0; const double score : scores) {
    comparison.trials.push_back({module, name, name, true, seed++, "", {{.fair01 = score}}});
  }
}

TEST(Summary, PairsSeeASmallSteadyGainThatTheIntervalsHide) {
  Comparison comparison;
  add_scores(comparison, "plain", "hall", {20, 50, 80, 35});
  add_scores(comparison, "steady", "hall", {22, 52.1, 81.9, 37});
  add_scores(comparison, "wild", "hall", {30, 35, 85, 34});
  const steerbench::Table table = steerbench::summarise(comparison).overall;
  EXPECT_EQ(table.standings[0].module, "steady");
  EXPECT_GT(*table.standings[0].score.margin, 30);
  EXPECT_EQ(table.differences[0].other, "plain");
  EXPECT_EQ(verdict_on(table.differences[0].points), Verdict::kBetter);
  EXPECT_EQ(verdict_on(table.differences[1].points), Verdict::kWithinNoise);
}

TEST(Baseline, NeedsALossThatIsBothRealAndLarge) {
  const auto regressed = [](const std::vector<double>& hall, double door) {
    Comparison before;
    add_scores(before, "mine", "hall", {20, 50, 80});
    add_scores(before, "mine", "door", {50});
    Comparison now;
    add_scores(now, "mine", "hall", hall);
    add_scores(now, "mine", "door", {door});
    return steerbench::check_baseline(now, before, 1).regressed();
  };
  EXPECT_FALSE(regressed({20, 50, 80}, 50));
  EXPECT_FALSE(regressed({19.5, 49.5, 79.5}, 49.5));
  EXPECT_FALSE(regressed({25, 38, 78}, 50));
  EXPECT_TRUE(regressed({17, 47.1, 76.9}, 90));
  EXPECT_TRUE(regressed({40, 70, 99}, 45));
}

class Compare : public testing::Test {
 protected:
  Compare() {
    fs::copy_file(fs::canonical("/proc/self/exe").parent_path() / "libfaulty_module.so",
                  folder_ / "faulty.so");
    folder_.write("lone.xml",
                  read_file(steertest::source_folder() / "testcases/meetings/lone-walker.xml"));
  }

  steertest::Output compare(const std::string& modules, std::vector<std::string> words,
                            int status = 0) {
    words.insert(words.begin(), {"steerbench", "compare", "--modules", modules, "--cases"});
    steertest::Output output = steertest::run(words, folder_.path());
    EXPECT_EQ(output.status, status) << testing::PrintToString(words) << output.err;
    return output;
  }

  steerdb::Store store(const std::string& file = "runs.db") {
    return {folder_ / file, steerdb::Store::Access::kRead};
  }
  std::vector<steerdb::Trial> trials(const std::string& file = "runs.db") {
    return steerdb::TrialLog(store(file)).latest_comparison().value().trials;
  }

  steertest::TempFolder folder_;
};

TEST_F(Compare, RanksModulesOnTheSameSeedsAndRunsAFixedCaseOnce) {
  const std::vector<std::string> words{"head-on", "crossing-streams", "--seeds", "3", "--csv",
                                       "t.csv"};
  const std::string out = compare("seek,orca", words).out;
  EXPECT_THAT(out, testing::ContainsRegex("head-on \\* +orca +1 "));
  EXPECT_THAT(out, testing::ContainsRegex("crossing-streams +orca +3 "));
  EXPECT_THAT(out, HasSubstr("no randomness"));
  EXPECT_THAT(out, testing::ContainsRegex("\norca +seek +\\+[^\n]* better\n"));
  EXPECT_THAT(out, HasSubstr("8 new, 0 already"));
  EXPECT_THAT(read_file(folder_ / "t.csv"), HasSubstr("\noverall,,orca,,2,4,0,"));

  // A trial is the run that steersim makes, and has the score that `score` gives.
  const steerdb::Trial last = trials().back();
  const auto alone =
      steertest::run({"steersim", "crossing-streams", "--seed", "4", "--json"}, folder_.path());
  EXPECT_THAT(alone.out, HasSubstr(last.result->trajectory_hash));
  const auto score =
      steertest::run({"steerbench", "score", "runs.db", "--score-only"}, folder_.path());
  EXPECT_NEAR(std::stod(score.out), last.result->fair01, 1e-3);
}

TEST_F(Compare, CountsFailuresAgainstTheirModuleAndGoesOn) {
  std::string modules = "faulty.so";
  for (const char* fault : {"1", "2", "3", "4", "5"})
    modules += std::string(",faulty.so:fault=") + fault;
  const auto output =
      compare(modules + ",orca-3d", {"lone.xml", "--step-timeout", "1.5", "--json"});
  EXPECT_THAT(output.out, Not(HasSubstr("chatter")));
  EXPECT_THAT(output.err, HasSubstr("failed, crashed or hung: 4"));

  using enum TrialStatus;
  const std::array expected{kRan, kCrashed, kHung, kCrashed, kFailed, kRan, kSkipped};
  const auto found = trials();
  for (std::size_t at = 0; at < expected.size(); ++at) {
    EXPECT_EQ(found.at(at).result->status, expected[at]) << found[at].module;
    EXPECT_EQ(found[at].result->fair01 > 0, expected[at] == kRan) << found[at].module;
  }
  EXPECT_EQ(found[1].result->message, "signal 6 (Aborted), in frame 21");
  EXPECT_EQ(store().open_run(found[1].result->run)->result().outcome, steerdb::Outcome::kFailed);
  EXPECT_THAT(compare("faulty.so:fault=1", {"lone.xml"}).out, HasSubstr("0 new"));
  EXPECT_THAT(compare("faulty.so:fault=1", {"lone.xml", "--retry-failed"}).out, HasSubstr("1 new"));
}

TEST_F(Compare, ARunDoesNotDependOnThoseBeforeIt) {
  compare("faulty.so:fault=6", {"lone.xml", "--every-seed", "--jobs", "1", "--max-time", "30"});
  const auto found = trials();
  ASSERT_EQ(found.size(), 5U);
  EXPECT_EQ(found.front().result->trajectory_hash, found.back().result->trajectory_hash);
}

TEST_F(Compare, DoesOnlyTheMissingRuns) {
  const auto fresh = [&](const std::string& modules, std::vector<std::string> more = {}) {
    more.insert(more.begin(), "lone.xml");
    const std::string out = compare(modules, more).out;
    return std::stoi(out.substr(out.find("Runs: ") + 6));
  };
  EXPECT_EQ(fresh("orca,faulty.so"), 2);
  EXPECT_EQ(fresh("faulty.so:fault=0,orca"), 0);
  EXPECT_EQ(fresh("orca,orca:horizon=7"), 1);
  folder_.write("far.txt", "horizon = 7\n");
  EXPECT_EQ(fresh("orca:@far.txt"), 0);
  EXPECT_EQ(fresh("orca", {"--every-seed", "--seeds", "3"}), 2);
  EXPECT_EQ(fresh("orca", {"--fps", "30"}), 1);
  folder_.write("faulty.so", read_file(folder_ / "faulty.so") + "rebuilt");
  EXPECT_EQ(fresh("orca,faulty.so"), 1);
  folder_.write("lone.xml", read_file(folder_ / "lone.xml") + "<!-- edited -->");
  EXPECT_EQ(fresh("orca,faulty.so"), 2);
  EXPECT_EQ(store().runs().size(), 9U);
}

TEST_F(Compare, TellsCasesApartByFileAndKeepsTheirNamesAsText) {
  const std::string xml = read_file(folder_ / "lone.xml");
  for (const char* name : {"a", "b"}) fs::create_directories(folder_ / "set" / name);
  folder_.write("set/a/same.xml", xml);
  folder_.write("set/b/same.xml", xml + "<!-- another -->");
  folder_.write("set/=1+1,\"x\".xml", xml);
  compare("seek", {"set", "set/a/same.xml", "--csv", "t.csv"});
  EXPECT_EQ(trials().size(), 3U);
  EXPECT_THAT(read_file(folder_ / "t.csv"),
              testing::AllOf(HasSubstr("case,a/same,seek"), HasSubstr("case,b/same,seek"),
                             HasSubstr("case,\"'=1+1,\"\"x\"\"\",seek")));
}

TEST_F(Compare, ExitsWithOneWhenWorseThanTheBaseline) {
  const auto with = [&](const std::string& preset, const std::string& baseline, int status) {
    folder_.write("mine.txt", preset);
    return compare("orca:@mine.txt", {"head-on", "--baseline", baseline}, status).out;
  };
  folder_.write("mine.txt", "");
  folder_.write("old.json", compare("orca:@mine.txt", {"head-on", "--db", "old.db", "--json"}).out);
  for (const char* baseline : {"old.db", "old.json"}) {
    EXPECT_THAT(with("", baseline, 0), HasSubstr("no regression"));
    EXPECT_THAT(with("neighbours=0", baseline, 1), HasSubstr("WORSE"));
  }
}

TEST_F(Compare, RefusesBadInputBeforeAnyRun) {
  folder_.write("bad.xml", "<SteerBenchTestCase><agent>");
  folder_.write("bad.json", R"({"runs": [{"module": "orca"}]})");
  folder_.write("other.json", R"({"runs": []})");
  const auto error = [&](const std::string& modules, const std::vector<std::string>& words) {
    return compare(modules, words, 2).err;
  };
  EXPECT_THAT(error("orca,orka", {"head-on"}), HasSubstr("orka"));
  EXPECT_THAT(error("orca,orca", {"head-on"}), HasSubstr("twice"));
  EXPECT_THAT(error("orca:horizn=1", {"head-on"}), HasSubstr("unknown parameter 'horizn'"));
  EXPECT_THAT(error("orca", {"head-on", "bad.xml"}), HasSubstr("bad.xml:1"));
  EXPECT_THAT(error("orca", {"head-on", "--csv", "no/such.csv"}), HasSubstr("no/such.csv"));
  EXPECT_THAT(error("orca", {"head-on", "--baseline", "bad.json"}), HasSubstr("run 1"));
  EXPECT_THAT(error("orca", {"head-on", "--baseline", "other.json"}), HasSubstr("none of these"));
  EXPECT_FALSE(fs::exists(folder_ / "runs.db"));
}

}  // namespace
