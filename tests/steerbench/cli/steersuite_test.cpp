// Holds the program to what SteerSuite's scorer printed for the public recordings.
#include <gmock/gmock.h>

#include <cmath>
#include <iterator>
#include <sstream>

#include "tests/support/files.hpp"

namespace {

/// A line that SteerSuite gets wrong, because it takes the depth and length of a contact only when
/// it notices the end. The right figures are from a search of all pairs in all frames.
struct Correction {
  std::string recording;
  std::string wrong;
  std::string right;
};

const std::vector<Correction> kCorrections{
    // The deepest of three contacts is left out.
    {"4-way-confusion", "penetration: 0.918453 ", "penetration: 0.945043 "},
    // The contacts with the wall last 12, 16 and 16 frames.
    {"doorway-two-way", "collision state: 31.75 ", "collision state: 0.8 "},
    // It reports no contact at all, though one lasts for all of the agent's 357 steps.
    {"wall-squeeze", "penetration: 0 ", "penetration: 0.949429 "},
    {"wall-squeeze", "collision state: 0 ", "collision state: 17.85 "},
};

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

/// Replaces each number in `line` with '#', and returns them.
std::vector<double> take_numbers(std::string& line) {
  std::vector<double> numbers;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (std::isdigit(line[line[at] == '-' ? at + 1 : at]) == 0) continue;
    std::size_t length = 0;
    numbers.push_back(std::stod(line.substr(at), &length));
    line.replace(at, length, "#");
  }
  return numbers;
}

/// Numbers agree within 0.02%, and an acceleration within 0.001 more. Counts are exact.
void expect_same_line(std::string actual, std::string expected, bool about_acceleration) {
  SCOPED_TRACE(expected);
  const auto mentions = [&](const char* word) { return expected.find(word) != std::string::npos; };
  const bool count = mentions("number of") || mentions("collision score") || mentions("# times");
  const bool noisy = about_acceleration || mentions("acceleration") || mentions("speed change") ||
                     mentions("change in speed") || mentions("weighted sum");
  const std::vector<double> ours = take_numbers(actual);
  const std::vector<double> theirs = take_numbers(expected);
  ASSERT_EQ(actual, expected);
  for (std::size_t at = 0; at < ours.size(); ++at) {
    EXPECT_NEAR(ours[at], theirs[at], count ? 0 : 2e-4 * std::abs(theirs[at]) + (noisy ? 1e-3 : 0));
  }
}

std::filesystem::path recordings() { return *steertest::shared_data() / "recordings"; }

void expect_same_output(const std::string& command, const std::vector<std::string>& expected) {
  SCOPED_TRACE(command);
  std::istringstream words(command);
  const auto output = steertest::run({std::istream_iterator<std::string>(words), {}}, recordings());
  ASSERT_EQ(output.status, 0) << output.err;
  const std::vector<std::string> actual = lines_of(output.out);
  ASSERT_EQ(actual.size(), expected.size()) << output.out;
  const bool about_acceleration = command.find("accelerationEfficiency") != std::string::npos;
  for (std::size_t at = 0; at < actual.size(); ++at) {
    expect_same_line(actual[at], expected[at], about_acceleration);
  }
}

std::string corrected_transcript(const std::filesystem::path& file) {
  std::string text = steertest::read_file(file);
  for (const Correction& correction : kCorrections) {
    if (correction.recording != file.stem()) continue;
    text.replace(text.find(correction.wrong), correction.wrong.size(), correction.right);
  }
  return text;
}

TEST(SteerSuite, EveryCommandPrintsWhatItsScorerPrinted) {
  REQUIRE_SHARED_DATA();
  int commands = 0;
  for (const auto& entry : std::filesystem::directory_iterator(recordings())) {
    if (entry.path().extension() != ".expected") continue;
    // Each "$ command" is followed by its output and an empty line.
    const std::vector<std::string> lines = lines_of(corrected_transcript(entry.path()));
    for (auto command = lines.begin(); command != lines.end(); ++commands) {
      const auto next = std::find_if(command + 1, lines.end(),
                                     [](const auto& line) { return line.starts_with("$ "); });
      expect_same_output(command->substr(2), {command + 1, next - 1});
      command = next;
    }
  }
  EXPECT_GE(commands, 56);
}

TEST(SteerSuite, ABlankFirstFrameIsScoredByTheDefinitions) {
  REQUIRE_SHARED_DATA();
  expect_same_output(
      "steerbench score blank-first-frame.rec --technique composite02 --details --score-only",
      {"", "             total number of agents: 12", "avg. number of collisions per agent: 0",
       "    average time spent by one agent: 38.4", "  average energy spent by one agent: 613.815",
       " sum of instantaneous accelerations: 181.964",
       "(alpha, beta, gamma, delta) weights: (50,1,1,1)",
       "                       weighted sum: 50*0 + 1*38.4 + 1*613.815 + 1*181.964 = 834.178",
       "                        final score: 834.178"});
}

}  // namespace
