#include <gmock/gmock.h>

#include <csignal>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"
#include "tests/support/simulation/simulation.hpp"

namespace steertest {
namespace {

using nlohmann::json;
using testing::AllOf;
using testing::HasSubstr;
using Words = std::vector<std::string>;

constexpr const char* kSmallestModule = R"(#include <steersim/module.hpp>

struct Seek {
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) const {
    return self.preferred_velocity;
  }
};
STEERSIM_MODULE(Seek, "seek")
)";

class Steersim : public testing::Test {
 protected:
  Steersim() { setenv("XDG_CACHE_HOME", (folder / "cache").c_str(), 1); }

  Output call(Words words, const char* program = "steersim") {
    words.insert(words.begin(), program);
    return run(words, folder.path());
  }
  json result(Words words, const char* program = "steersim") {
    words.emplace_back("--json");
    const Output output = call(words, program);
    EXPECT_EQ(output.status, 0) << output.err;
    return json::parse(output.out);
  }
  void expect_refusal(const Words& words, const std::string& cause) {
    const Output output = call(words);
    EXPECT_EQ(output.status, 2) << words.back();
    EXPECT_THAT(output.err, HasSubstr(cause));
    EXPECT_EQ(output.out, "");
    EXPECT_FALSE(std::filesystem::exists(folder / "runs.db"));
  }

  TempFolder folder;
};

TEST_F(Steersim, RecordsRunsThatSteerbenchScores) {
  const json first = result({"head-on"});
  EXPECT_EQ(first["run"], 1);
  EXPECT_EQ(first["case"], "head-on");
  EXPECT_EQ(first["module"], "orca");
  EXPECT_EQ(first["agents"], 2);
  EXPECT_EQ(first["arrived"], 2);
  EXPECT_EQ(first["outcome"], "finished");
  EXPECT_GT(first["step_seconds"], 0);
  EXPECT_EQ(result({"head-on", "--no-record"})["trajectory_hash"], first["trajectory_hash"]);

  // At 2 m/s for 30 steps of 0.1 s: time 3, energy 30 * 2^2 / 2, and no acceleration.
  const json cut =
      result({"head-on", "--module", "seek", "--speed", "2", "--fps", "10", "--frames", "30"});
  EXPECT_EQ(cut["run"], 2);
  EXPECT_EQ(cut["frames"], 30);
  EXPECT_EQ(cut["outcome"], "frame-limit");
  const json score = result({"score", "runs.db", "--technique", "composite02"}, "steerbench");
  EXPECT_NEAR(score["time"], 3, 1e-9);
  EXPECT_NEAR(score["energy"], 60, 1e-2);
  EXPECT_NEAR(score["acceleration"], 0, 1e-2);
  EXPECT_EQ(result({"head-on", "--max-time", "1"})["outcome"], "time-limit");
}

TEST_F(Steersim, TakesSteerSuitesSpellingAndWritesARecThatScoresTheSame) {
  folder.write("mine/door.xml", read_file(bundled_case("doorway-two-way").path));
  const json run =
      result({"-TestCase", "door", "-testcasepath", "mine", "-ai", "sfAI", "-commandline",
              "-numThreads", "1", "-numFrames", "5000", "-storesimulation", "out.rec"});
  EXPECT_EQ(run["module"], "social-forces");
  const json stored = result({"score", "runs.db", "--technique", "composite02"}, "steerbench");
  const json exported = result({"score", "out.rec", "--technique", "composite02"}, "steerbench");
  EXPECT_NEAR(exported["score"], stored["score"], 1e-3);
  EXPECT_EQ(exported["arrived"], run["arrived"]);

  EXPECT_TRUE(result({"door", "--case-path", "mine", "--module", "social-forces", "--no-record",
                      "--rec", "again.rec"})["run"]
                  .is_null());
  EXPECT_TRUE(read_file(folder / "again.rec") == read_file(folder / "out.rec"));
}

TEST_F(Steersim, RefusesBadUsageBeforeRecordingAnything) {
  folder.write("broken.xml", "<SteerBenchTestCase>\n<agent>\n</SteerBenchTestCase>");
  expect_refusal({"broken.xml"}, "broken.xml:");
  expect_refusal({"head-no"}, "head-on");
  expect_refusal({"head-on", "--module", "ocra"}, "social-forces");
  expect_refusal({"head-on", "--module", "missing.cpp"}, "missing.cpp");
  expect_refusal({"head-on", "--module", "broken.xml"}, "cannot load");
  expect_refusal({"head-on", "--set", "horizn=1"}, "wall_horizon");
  expect_refusal({"head-on", "--set", "horizon=99"}, "0.1 to 20 s");
  expect_refusal({"head-on", "--fps", "0"}, "--fps");
  expect_refusal({"head-on", "--speed", "nan"}, "--speed");
  expect_refusal({"head-on", "--frames", "-1"}, "--frames");
  expect_refusal({"head-on", "--rec", "no/such/folder.rec"}, "no/such");
  expect_refusal({"head-on", "--list-cases"}, "give one of");
  expect_refusal({"head-on", "-config", "x.xml"}, "--set");
}

TEST_F(Steersim, ListsDescribesAndChecks) {
  EXPECT_THAT(call({"--list-modules"}).out, AllOf(HasSubstr("orca"), HasSubstr("social-forces")));
  EXPECT_GE(result({"--list-cases"})["cases"].size(), 40U);
  EXPECT_THAT(call({"--describe", "orca"}).out, HasSubstr("0.1 to 20 s"));
  EXPECT_THAT(call({"--help"}).out, HasSubstr("Examples:"));
  folder.write("broken.xml", "<nothing/>");
  const Output checked = call({"--check", "broken.xml", "head-on"});
  EXPECT_EQ(checked.status, 2);
  EXPECT_THAT(checked.out, AllOf(HasSubstr("broken.xml: refused"), HasSubstr("head-on: ok")));
}

TEST_F(Steersim, CompilesTheSmallestModuleWhateverItsFileIsCalled) {
  const std::string name = "my $(odd) #1 'module';.cpp";
  folder.write(name, kSmallestModule);
  const json builtin = result({"head-on", "--module", "seek"});
  EXPECT_EQ(result({"head-on", "--module", name})["trajectory_hash"], builtin["trajectory_hash"]);

  const std::string path = std::getenv("PATH");
  setenv("PATH", "/nonexistent", 1);  // With no compiler, only the cache can serve.
  EXPECT_EQ(call({"head-on", "--module", name}).status, 0);
  setenv("PATH", path.c_str(), 1);
}

TEST_F(Steersim, CompilesAgainWhenAHeaderChangesAndReportsFailures) {
  std::string source = kSmallestModule;
  source.replace(source.find("self.preferred_velocity"), 23, "\n#include \"answer.hpp\"\n");
  folder.write("mine.cpp", source);
  folder.write("answer.hpp", "self.preferred_velocity");
  EXPECT_EQ(result({"head-on", "--module", "mine.cpp"})["arrived"], 2);

  folder.write("answer.hpp", "self.preferred_velocity / 0.0F");
  const Output infinite = call({"head-on", "--module", "mine.cpp"});
  EXPECT_EQ(infinite.status, 1);
  EXPECT_THAT(infinite.err,
              AllOf(HasSubstr("non-finite"), HasSubstr("agent 0"), HasSubstr("frame 1")));

  folder.write("answer.hpp", "self.prefered_velocity");
  const Output misspelt = call({"head-on", "--module", "mine.cpp"});
  EXPECT_EQ(misspelt.status, 2);
  EXPECT_THAT(misspelt.err, HasSubstr("answer.hpp:1"));
}

TEST_F(Steersim, KeepsAModulesOutputApartAndNamesItsCrashes) {
  folder.write("rude.cpp", R"(#include <cstdlib>
#include <steersim/module.hpp>
struct Rude {
  int mode = 0;
  ~Rude() { std::puts("goodbye"); }
  void declare(steersim::Parameters& p) { p.choose("mode", mode, "print|exit|abort", ""); }
  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) const {
    std::puts("hello");
    if (world.frame == 4 && mode == 1) std::exit(0);
    if (world.frame == 4 && mode == 2) std::abort();
    return self.preferred_velocity;
  }
};
STEERSIM_MODULE(Rude, "rude"))");
  EXPECT_EQ(result({"head-on", "--module", "rude.cpp"})["arrived"], 2);
  for (const std::string mode : {"exit", "abort"}) {
    const Output output = call({"head-on", "--module", "rude.cpp", "--set", "mode=" + mode});
    EXPECT_EQ(output.status, mode == "exit" ? 1 : 128 + SIGABRT);
    EXPECT_THAT(output.err,
                AllOf(HasSubstr("hello"), HasSubstr("in frame 5 with module rude.cpp")));
  }
  EXPECT_THAT(call({"list", "runs.db"}, "steerbench").out,
              AllOf(HasSubstr("rude #3"), HasSubstr("incomplete")));
}

TEST_F(Steersim, AComparisonInWhichNothingCanRunIsBadInput) {
  const Output output =
      call({"compare", "--modules", "orca", "--cases", "head-on-3d"}, "steerbench");
  EXPECT_EQ(output.status, 2);
  EXPECT_THAT(output.err, HasSubstr("nothing could be run"));
}

TEST_F(Steersim, WritesAStarterThatRunsCleanlyAndNeverOverwrites) {
  EXPECT_EQ(call({"--new-module", "first"}).status, 0);
  const Output output = call({"head-on", "--module", "first.cpp", "--set", "personal_space=2"});
  EXPECT_THAT(output.out, HasSubstr("with first: 2 of 2 agents arrived"));
  EXPECT_EQ(output.err, "");
  EXPECT_EQ(result({"score", "runs.db"}, "steerbench")["collisions"], 0);

  folder.write("first.cpp", "my work");
  EXPECT_EQ(call({"--new-module", "first"}).status, 2);
  EXPECT_EQ(read_file(folder / "first.cpp"), "my work");
  EXPECT_EQ(call({"--new-module", "a\"b"}).status, 2);
}

TEST_F(Steersim, AnInterruptLeavesARunThatSaysSo) {
  const Output output =
      call({"--foreground", "--preserve-status", "-s", "INT", "2",
            (std::filesystem::canonical("/proc/self/exe").parent_path() / "../bin/steersim"),
            "emitters", "--max-time", "400000", "--fps", "1000", "--json"},
           "timeout");
  EXPECT_EQ(output.status, 1);
  EXPECT_EQ(json::parse(output.out)["outcome"], "interrupted");
  EXPECT_THAT(call({"list", "runs.db"}, "steerbench").out, HasSubstr("interrupted"));
}

}  // namespace
}  // namespace steertest
