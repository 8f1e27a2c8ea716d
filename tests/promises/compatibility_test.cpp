// What the first release exposed, and every later one must keep.
#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "db/recording.hpp"
#include "tests/promises/programs.hpp"

namespace steertest {
namespace {

class Compatibility : public Programs {
 protected:
  /// The module ends the run at the first thing that is not as it expects.
  void expect_to_work(const std::string& module, const std::string& settings) const {
    std::filesystem::copy(module, folder.path());
    output_of("steersim case.xml --seed 7 --draw --set force=42" + settings + " --module " +
                  std::filesystem::path(module).filename().string(),
              {"env", "XDG_CACHE_HOME=" + (folder / "cache").string()});
    const auto recording = steerdb::open_recording(folder / "runs.db");
    ASSERT_EQ(recording->result().arrived, 2);
    const steerdb::Frame& frame = recording->frame(1);
    EXPECT_FLOAT_EQ(frame.positions[0].x, 1.25F / 20);
    EXPECT_EQ(frame.forces, (std::vector<float>{42, 0}));
    EXPECT_EQ(frame.labels, (std::vector<steerdb::Label>{{0, "checked"}}));
    EXPECT_EQ(frame.lines, (std::vector<steerdb::DebugLine>{{0, {}, {8, 0, 0}, 0x123456}}));
    EXPECT_LT(frame.bodies.at(0).position.z, -1.505);
  }
};

constexpr const char* kEveryKindOfSetting = " --set count=4 --set eager=true --set side=right";

TEST_F(Compatibility, AModuleThatSteersEachAgentCompilesAndRuns) {
  expect_to_work(version1("each_agent.cpp"), kEveryKindOfSetting);
}

TEST_F(Compatibility, AModuleThatSteersTheWholeCrowdCompilesAndRuns) {
  expect_to_work(version1("whole_crowd.cpp"), "");
}

TEST_F(Compatibility, ALibraryBuiltForInterfaceVersionOneLoadsAndRuns) {
  expect_to_work(built("tests/libversion1_module.so"), kEveryKindOfSetting);
}

TEST_F(Compatibility, ANewStoreHasEveryTableAndColumnOfFormatOne) {
  output_of("steersim case.xml");
  folder.write("old.db", read_file(source_folder() / "tests/db/format1.db"));
  const auto columns = [&](const char* file) {
    std::istringstream names(
        sql("SELECT t.name || '.' || c.name || ':' || c.type FROM sqlite_schema AS t,"
            " pragma_table_info(t.name) AS c WHERE t.type = 'table'",
            file));
    return std::set<std::string>(std::istream_iterator<std::string>(names), {});
  };
  const std::set<std::string> now = columns("runs.db");
  const std::set<std::string> then = columns("old.db");
  EXPECT_GT(then.size(), 180);
  for (const std::string& column : then) EXPECT_TRUE(now.contains(column)) << column;
  output_of("steerbench score old.db --run 1");
}

/// Adds such as `runs[].seed` and `runs[].seed:number` for each value in `json`.
void add_keys(const nlohmann::json& json, const std::string& path, std::set<std::string>& keys) {
  if (!json.is_structured()) {
    keys.insert(path + ":" + json.type_name());
    keys.insert(path);
    return;
  }
  for (const auto& item : json.items()) {
    const std::string step = json.is_array() ? "[]" : (path.empty() ? "" : ".") + item.key();
    add_keys(item.value(), path + step, keys);
  }
}

TEST_F(Compatibility, JsonKeepsItsKeysAndTheirTypes) {
  folder.write("people.csv", "id,time,x [m],y [m]\n1,0,0,0\n1,1,1,0\n");
  std::istringstream lines(read_file(version1("json-keys.txt")));
  std::set<std::string> keys;
  std::string command;
  int checked = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("steer")) {
      command = line;
      keys.clear();
      add_keys(nlohmann::json::parse(call(command).out), "", keys);
      continue;
    }
    std::istringstream words(line);
    for (std::string key; words >> key; ++checked) {
      EXPECT_TRUE(keys.contains(key)) << key << " is missing from " << command;
    }
  }
  EXPECT_GT(checked, 200);
}

}  // namespace
}  // namespace steertest
