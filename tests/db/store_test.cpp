#include "db/store.hpp"

#include <cmath>
#include <cstring>
#include <random>

#include "db/frame_codec.hpp"
#include "db/trajectory_hash.hpp"
#include "tests/db/sample_run.hpp"
#include "tests/support/files.hpp"

#include <xxhash.h>

namespace steertest {
namespace {
using namespace steerdb;
using testing::ElementsAre;
using testing::HasSubstr;
namespace fs = std::filesystem;

constexpr auto kRead = Store::Access::kRead;
constexpr auto kWrite = Store::Access::kWrite;

class StoreTest : public testing::Test {
 protected:
  TempFolder folder;
  fs::path file = folder / "runs 100%?#.db";
};

void expect_whole_sample(Recording& run) {
  EXPECT_EQ(run.setup(), sample_setup());
  EXPECT_EQ(run.result(), sample_result(12, 3));
  EXPECT_THAT(run.agents(),
              ElementsAre(AgentRecord{sample_agent(0), 0, 4, true, {{1, false}, {4, true}}},
                          AgentRecord{sample_agent(1), 0, 9, false},
                          AgentRecord{sample_agent(2), 0, {}, false, {{11, false}}},
                          AgentRecord{sample_agent(3), 5}, AgentRecord{sample_agent(4), 10}));
  EXPECT_THAT(run.bodies(), ElementsAre(sample_body()));
  EXPECT_THAT(run.interventions(), ElementsAre(sample_intervention()));
  EXPECT_EQ(run.frame_count(), 12);
  EXPECT_TRUE(replays_sample(run, 3));
}

TEST_F(StoreTest, KeepsEveryField) {
  EXPECT_EQ(record_sample(file, 12, 3), 1);
  expect_whole_sample(*open_recording(file));
  EXPECT_THAT(names_in(folder.path()), ElementsAre(file.filename()));
  EXPECT_EQ(sql(file, "PRAGMA application_id; PRAGMA user_version; PRAGMA foreign_key_check"),
            "1400130420\n1\n");
}

TEST_F(StoreTest, ListsRunsAndDefaultsToTheNewest) {
  Store store(file, kWrite);
  EXPECT_THAT(input_error([&] { store.open_run(); }), HasSubstr("holds no runs"));
  record_sample(file, 12, 3);
  record_sample(file, 21, 4);
  const std::vector<RunSummary> runs = store.runs();
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(runs[0].result, sample_result(12, 3));
  EXPECT_EQ(runs[1].duration, 1.0);
  EXPECT_EQ(runs[1].case_hash, case_hash(sample_setup().case_xml));
  EXPECT_THAT(runs[1].started, testing::MatchesRegex("2...-..-..T..:..:..Z"));
  EXPECT_EQ(store.open_run()->run_id(), 2);
  EXPECT_EQ(store.open_run(1)->frame_count(), 12);
  EXPECT_THAT(input_error([&] { store.open_run(7); }), HasSubstr("no run 7; the newest is 2"));
  EXPECT_THAT(input_error([&] { store.open_run(1)->frame(12); }), HasSubstr("no frame 12"));
}

TEST_F(StoreTest, SavesMetricsAndScoresByName) {
  record_sample(file, 3, 2);
  Store store(file, kWrite);
  store.save_metrics(1, {{"time", {{0, 1.5}, {1, 2.5}}}, {"energy", {{1, 9}}}});
  store.save_metrics(1, {{"time", {{1, 0.1}}}});
  store.save_scores(1, {{"composite02", 3}, {"composite01", 4}});
  store.save_scores(1, {{"composite02", 5}});
  EXPECT_THAT(store.metrics(1),
              ElementsAre(Metric{"energy", {{1, 9}}}, Metric{"time", {{1, 0.1}}}));
  EXPECT_THAT(store.runs()[0].scores,
              ElementsAre(Score{"composite01", 4}, Score{"composite02", 5}));
  EXPECT_THROW(store.save_scores(2, {{"composite02", 5}}), InputError);
  EXPECT_THROW(Store(file, kRead).save_scores(1, {{"composite02", 5}}), InputError);
}

TEST_F(StoreTest, SharesScenesAndCompressesLargeSources) {
  Store store(file, kWrite);
  RunSetup large = sample_setup();
  large.case_xml = std::string(1'000'000, 'x');
  RunSetup moved = large;
  moved.scene.obstacles[1].radius = 0.8F;
  for (const RunSetup& setup : {sample_setup(), large, large, moved, RunSetup{}}) {
    store.begin_run(setup)->finish({});
    EXPECT_EQ(store.open_run()->setup(), setup);
  }
  EXPECT_EQ(sql(file, "SELECT count(*) FROM scenes"), "3\n");
  EXPECT_EQ(sql(file, "SELECT xml, length(xml_zstd) < 1000 FROM case_sources ORDER BY size"),
            "<SteerBenchTestCase/>|NULL\nNULL|1\n");
}

TEST_F(StoreTest, ReachesAnyFrameOfManyChunks) {
  record_sample(file, 1100, 2000);
  EXPECT_EQ(sql(file, "SELECT count(DISTINCT chunk_start) FROM frame_blocks"), "3\n");
  EXPECT_LT(fs::file_size(file), 1100 * 2000 * 4);
  const auto run = open_recording(file);
  const auto second = static_cast<std::uint32_t>(
      std::stoi(sql(file, "SELECT min(chunk_start) FROM frame_blocks WHERE chunk_start > 0")));
  for (const std::uint32_t i : {1099U, 0U, 0U, 1U, 200U, 199U, second - 1, second, second - 1}) {
    EXPECT_TRUE(run->frame(i) == sample_frame(i, 2000)) << i;
  }
  // Damage to one chunk leaves the others readable.
  sql(file, "UPDATE frame_blocks SET data = x'00' WHERE first_frame = 0");
  EXPECT_THROW(run->frame(3), InputError);
  EXPECT_THROW(run->frame(3), InputError);
  EXPECT_TRUE(run->frame(second + 9) == sample_frame(second + 9, 2000));
}

TEST_F(StoreTest, AnAbandonedRunIsIncompleteAndKeepsItsFrames) {
  {
    const auto writer = Store(file, kWrite).begin_run(sample_setup());
    EXPECT_EQ(open_recording(file)->frame_count(), 0);
    for (std::uint32_t i = 0; i < 7; ++i) writer->append(sample_frame(i, 3), sample_events(i, 3));
  }
  const auto run = open_recording(file);
  EXPECT_EQ(run->result(), (RunResult{.frames = 6, .agents = 4, .arrived = 1}));
  EXPECT_EQ(run->frame_count(), 7);
  EXPECT_TRUE(replays_sample(*run, 3));
}

TEST_F(StoreTest, RefusesFramesThatCouldNotBeReadBack) {
  const auto writer = Store(file, kWrite).begin_run(sample_setup());
  Frame frame = sample_frame(0, 3);
  EXPECT_THROW(writer->append(sample_frame(1, 3), sample_events(0, 3)), std::invalid_argument);
  EXPECT_THROW(writer->append(frame, {}), std::invalid_argument);
  frame.forces = {1};
  EXPECT_THROW(writer->append(frame, sample_events(0, 3)), std::invalid_argument);
  frame.forces.clear();
  frame.ids = {1, 0, 2};
  writer->append(frame, sample_events(0, 3));
  EXPECT_THROW(writer->finish(sample_result(1, 3)), std::invalid_argument);
  EXPECT_EQ(open_recording(file)->result().outcome, Outcome::kIncomplete);
}

TEST_F(StoreTest, RefusesOtherFilesUntouched) {
  record_sample(file, 3, 2);
  sql(file, "PRAGMA user_version = 2");
  sql(folder / "other.db", "PRAGMA journal_mode = WAL; CREATE TABLE runs (id)");
  folder.write("notes.txt", "x");
  const auto names = names_in(folder.path());
  for (const auto& [name, message] : {std::pair{file.filename().string(), "newer release"},
                                      {"other.db", "another program's"},
                                      {"notes.txt", "not a store"}}) {
    const fs::path path = folder / name;
    const std::string before = read_file(path);
    EXPECT_THAT(input_error([&] { Store(path, kRead); }), HasSubstr(message));
    EXPECT_THAT(input_error([&] { Store(path, kWrite); }), HasSubstr(message));
    EXPECT_TRUE(read_file(path) == before) << name;
  }
  EXPECT_THAT(input_error([&] { Store(folder / "no.db", kRead); }), HasSubstr("No such file"));
  EXPECT_THAT(input_error([&] { Store(folder / "a/b.db", kWrite); }), HasSubstr("No such file"));
  EXPECT_THAT(input_error([&] { Store(folder.path(), kWrite); }), HasSubstr("folder"));
  EXPECT_EQ(names_in(folder.path()), names);
}

TEST_F(StoreTest, ReadingMigratesACopyAndWritingTheFile) {
  folder.write(file.filename(), "");
  EXPECT_TRUE(Store(file, kRead).runs().empty());
  EXPECT_EQ(fs::file_size(file), 0);
  EXPECT_EQ(record_sample(file, 3, 2), 1);
}

TEST_F(StoreTest, ReportsDamageInAnyTable) {
  record_sample(file, 1200, 3);
  record_sample(file, 1200, 4);
  for (const char* damage : {
           "UPDATE frame_blocks SET data = substr(data, 1, length(data) - 1)",
           "UPDATE frame_blocks SET checksum = checksum / 2",
           "UPDATE frame_blocks SET chunk_start = first_frame",
           "UPDATE frame_blocks SET chunk_start = -1",
           "UPDATE frame_blocks SET frame_count = 4000000000",
           "DELETE FROM frame_blocks WHERE first_frame > 0",
           "DELETE FROM frame_blocks WHERE first_frame = 0",
           "DELETE FROM frame_blocks WHERE run_id = 2; UPDATE frame_blocks SET run_id = 2",
           "UPDATE runs SET stored_frames = 1000000",
           "UPDATE runs SET agents = -1",
           "UPDATE runs SET outcome = 'won'",
           "UPDATE runs SET scene_id = 9",
           "UPDATE case_sources SET xml = 'other'",
           "UPDATE case_sources SET xml_zstd = x'28b52ffd', size = 4000000000",
           "UPDATE obstacle_vertices SET x = x + 1",
           "UPDATE obstacle_vertices SET obstacle_id = 99 WHERE obstacle_id = 2",
           "DELETE FROM obstacle_vertices WHERE obstacle_id = 1",
           "DELETE FROM agents WHERE agent_id = 1",
           "DELETE FROM agents WHERE agent_id = 2",
           "UPDATE agents SET last_frame = 5000",
           "UPDATE agents SET radius = 'wide'",
           "UPDATE goals SET kind = 'fly'",
           "UPDATE goals SET end_frame = NULL WHERE ordinal = 0",
           "DELETE FROM bodies",
           "UPDATE interventions SET body_id = 5",
           "DROP TABLE goals",
           "ALTER TABLE goals RENAME TO old; CREATE VIEW goals AS SELECT * FROM old",
       }) {
    const fs::path copy = folder.write("copy.db", read_file(file));
    sql(copy, damage);
    EXPECT_THAT(input_error([&] { replays_sample(*open_recording(copy), 4); }),
                HasSubstr("copy.db: the store is damaged"))
        << damage;
  }
}

TEST_F(StoreTest, AChangedByteNeverChangesAFrame) {
  record_sample(file, 60, 40);
  const std::string sound = read_file(file);
  std::mt19937 random(1);
  int reported = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::string bytes = sound;
    std::size_t at = random() % bytes.size();
    while (bytes[at] == 0) at = random() % bytes.size();
    bytes[at] = static_cast<char>(bytes[at] ^ 1 << random() % 8);
    const fs::path copy = folder.write("copy.db", bytes);
    reported += !input_error([&] {
                   const auto run = open_recording(copy);
                   EXPECT_EQ(run->frame_count(), 60) << at;
                   EXPECT_TRUE(replays_sample(*run, 40)) << at;
                 }).empty();
  }
  EXPECT_GT(reported, 100);
}

template <typename Row>
std::string bits(const std::vector<Row>& rows) {
  return {reinterpret_cast<const char*>(rows.data()), rows.size() * sizeof(Row)};
}

std::vector<std::string> bits(const Frame& f) {
  return {bits(std::vector{f.time, f.dt}),
          bits(f.ids),
          bits(f.positions),
          bits(f.radii),
          bits(f.goals),
          bits(f.headings),
          bits(f.forces),
          bits(f.bodies),
          bits(f.lines)};
}

/// Resizes the column, and fills none, a few or all of its words with any bits, NaN among them.
template <typename Row>
void scramble(std::vector<Row>& rows, std::size_t count, std::mt19937& random) {
  rows.resize(count);
  const unsigned percent = std::array{0U, 2U, 100U}[random() % 3];
  for (Row& row : rows) {
    for (std::size_t lane = 0; lane < sizeof(Row) / 4; ++lane) {
      const std::array<std::uint64_t, 4> words{0, 0x80000000, 0x7fa00001, random()};
      if (random() % 100 < percent) codec::set_word(row, lane, words[random() % 4]);
    }
  }
}

void scramble(Frame& frame, std::mt19937& random) {
  frame.time = std::bit_cast<double>(std::uint64_t{random()} << 32U | random());
  frame.dt = random() % 2 ? -0.0 : 0.05;
  if (random() % 2) {
    frame.ids.clear();
    const unsigned percent = std::array{0U, 50U, 97U}[random() % 3];
    for (std::uint32_t id = 0; id < 60; ++id) {
      if (random() % 100 < percent) frame.ids.push_back(id < 58 ? id : 0xffffffff - 59 + id);
    }
  }
  const std::size_t n = frame.ids.size();
  scramble(frame.positions, n, random);
  scramble(frame.radii, n, random);
  scramble(frame.goals, n, random);
  scramble(frame.headings, random() % 4 ? n : 0, random);
  scramble(frame.forces, random() % 2 ? n : 0, random);
  scramble(frame.bodies, random() % 4, random);
  scramble(frame.lines, 20 + random() % 2, random);
  if (random() % 2) frame.labels.resize(random() % 3, {random() % 9U ? 7U : ~0U, {"a\0b", 3}});
}

TEST(FrameCodec, KeepsAnyBits) {
  std::mt19937 random(2);
  FrameEncoder encoder;
  FrameDecoder decoder;
  Frame frame;
  for (int block = 0; block < 200; ++block) {
    if (random() % 5 == 0) {
      encoder.start_chunk();
      decoder.start_chunk();
    }
    std::vector<Frame> frames(1 + random() % 9);
    for (Frame& next : frames) {
      scramble(frame, random);
      encoder.add(next = frame);
    }
    // The tail is a column from some later release: tag 120, of 2 bytes.
    decoder.load_block(encoder.take_block() + "\x78\x02\x02hi");
    for (const Frame& expected : frames) {
      decoder.advance(0);
      ASSERT_EQ(bits(decoder.frame()), bits(expected));
      ASSERT_EQ(decoder.frame().labels, expected.labels);
    }
  }
}

TEST(FrameCodec, MangledBlocksGiveAnErrorOrWellFormedFrames) {
  FrameEncoder encoder;
  for (std::uint32_t i = 3; i < 6; ++i) encoder.add(sample_frame(i, 3));
  const std::string sound = encoder.take_block();
  FrameDecoder decoder;
  int refused = 0;
  for (std::size_t at = 0; at < sound.size(); ++at) {
    for (const int value : {0, 1, 2, 9, 0x7f, 0xff}) {
      std::string block = sound;
      block[at] = static_cast<char>(value);
      try {
        decoder.start_chunk();
        decoder.load_block(block);
        for (std::uint32_t i = 0; i < 3; ++i) {
          decoder.advance(i);
          const Frame& frame = decoder.frame();
          ASSERT_EQ(frame.positions.size(), frame.ids.size());
          ASSERT_TRUE(std::is_sorted(frame.ids.begin(), frame.ids.end()));
        }
      } catch (const FormatError&) {
        ++refused;
      }
    }
  }
  EXPECT_GT(refused, 100);
}

TEST(TrajectoryHash, IsXxh3OfTheDocumentedBytes) {
  TrajectoryHash hash;
  std::string bytes;
  for (std::uint32_t i = 0; i < 20; ++i) {
    const Frame frame = sample_frame(i, 3);
    hash.add(frame);
    bytes += bits(std::vector{i, 3U, i < 2 ? 0U : 1U}) + bits(frame.ids) + bits(frame.positions) +
             bits(frame.bodies);
    EXPECT_EQ(hash.value(), XXH3_64bits(bytes.data(), bytes.size()));
  }
  EXPECT_EQ(hash_text(0xab), "00000000000000ab");
}

}  // namespace
}  // namespace steertest
