#include "steerbench/sandbox/isolated_module.hpp"

#include <poll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/statvfs.h>

#include "steerbench/sandbox/confined.hpp"
#include "steerbench/sandbox/diagnosis.hpp"
#include "steerbench/sandbox/source_line.hpp"
#include "steerbench/sandbox/wire.hpp"
#include "steersim/plugin/scratch_folder.hpp"

namespace steerbench {
namespace {

/// Lines and labels are stored with the run. Past this many bytes of them, the rest are dropped.
constexpr std::size_t kDrawingBytes = 64 << 20;
/// For a module's destructors.
constexpr double kFarewellSeconds = 1;

Descriptor new_black_box() {
  Descriptor box(memfd_create("black-box", MFD_CLOEXEC), "make shared memory");
  if (ftruncate(box.get(), sizeof(BlackBox)) != 0) throw_sandbox_error("make shared memory");
  return box;
}

/// Otherwise the module would be blamed for not loading.
void require_executable_place(const std::filesystem::path& library) {
  struct statvfs place {};
  if (statvfs(library.c_str(), &place) == 0 && (place.f_flag & ST_NOEXEC) != 0) {
    throw SandboxError(library.string() + " is on a file system that is mounted noexec");
  }
}

}  // namespace

class IsolatedModule::Session {
 public:
  Session(std::filesystem::path library, IsolatedOptions options)
      : library_(std::move(library)), options_(std::move(options)), box_(new_black_box()) {
    const Descriptor file(open(library_.c_str(), O_RDONLY | O_CLOEXEC),
                          "read " + library_.string());
    auto [ours, theirs] = socket_pair(SOCK_STREAM);
    channel_ = std::move(ours);
    View view(options_.sandbox);
    Launch launch{.role = Launch::Role::kModule,
                  .command = {view.show_library(library_)},
                  .limits = options_.limits,
                  .descriptors = {{theirs.get(), kChannelFd}, {box_.get(), kBlackBoxFd}}};
    if (view.sandboxed()) {
      launch.descriptors.emplace_back(file.get(), kLibraryFd);
    } else {
      require_executable_place(library_);
      launch.folder = launch.scratch = std::filesystem::absolute(folder_.emplace().path());
    }
    process_.emplace(view, launch);
  }

  const std::string& name() const { return options_.name; }

  void start(const steersim::Arena& arena) {
    if (std::exchange(started_, true)) throw std::logic_error("a module serves one run");
    const auto obstacles = arena.obstacles.obstacles();
    SetupMessage setup{.settings = options_.settings,
                       .obstacles = {obstacles.begin(), obstacles.end()},
                       .dimensions = arena.dimensions,
                       .bounds = arena.bounds,
                       .seed = arena.seed,
                       .dt = arena.dt,
                       .drawing = arena.drawing};
    for (const auto& pairs : arena.behaviours) {
      setup.behaviours.emplace_back(pairs.begin(), pairs.end());
    }
    drawing_ = arena.drawing;
    transfer_setup(MessageWriter(buffer_), setup);
    exchange(0);
  }

  void steer(const steersim::StepState& state, steersim::Answers& answers) {
    if (!report_.failure) take_step(state, answers);
    if (report_.failure) throw ModuleFailure(report_.failure->kind);
  }

  const ModuleReport& finish() {
    if (process_) {
      shutdown(channel_.get(), SHUT_WR);
      process_->wait_for_end(kFarewellSeconds);
      end_process();
    }
    return report_;
  }

 private:
  void take_step(const steersim::StepState& state, steersim::Answers& answers) {
    frame_ = state.frame + 1;
    steersim::StepState news = state;
    news.shapes = state.shapes.subspan(std::exchange(shapes_sent_, state.shapes.size()));
    transfer_step(MessageWriter(buffer_), news);
    const AnswerQuota quota(state.agents.size());
    if (!exchange(quota.bytes())) return;
    try {
      MessageReader reader(buffer_);
      std::uint32_t answered = 0;
      transfer_answers(reader, answered, answers);
      if (answered != state.frame || !reader.at_end()) throw GarbledMessage();
    } catch (const GarbledMessage&) {
      return refuse(garbled_answer());
    }
    if (const auto fault = diagnose_answers(state, answers)) return refuse(*fault);
    tidy_drawing(answers, quota);
  }

  /// These never affect the marks, so what is wrong with them is mended and not refused.
  void tidy_drawing(steersim::Answers& answers, const AnswerQuota& quota) {
    const bool room = drawn_bytes_ < kDrawingBytes;
    answers.lines.resize(room && drawing_ ? std::min(answers.lines.size(), quota.lines) : 0);
    answers.labels.resize(room ? std::min(answers.labels.size(), quota.labels) : 0);
    std::erase_if(answers.lines, [](const steerdb::DebugLine& line) {
      return !is_finite(steersim::to_vec3(line.from)) || !is_finite(steersim::to_vec3(line.to));
    });
    drawn_bytes_ += answers.lines.size() * sizeof(steerdb::DebugLine);
    for (steerdb::Label& label : answers.labels) {
      label.text = printable(std::string_view(label.text).substr(0, AnswerQuota::kLabelBytes));
      drawn_bytes_ += sizeof label.agent + label.text.size();
    }
  }

  /// Sends the buffer, and replaces it with a reply of up to `most` bytes. False if that fails.
  bool exchange(std::size_t most) {
    if (!process_) throw std::logic_error("the module has finished");
    MessageLength length = 0;
    bool sound = transmit(POLLOUT, buffer_.data(), buffer_.size()) &&
                 transmit(POLLIN, reinterpret_cast<char*>(&length), sizeof length);
    if (sound && length > most) {
      refuse(garbled_answer());
      return false;
    }
    if (sound) {
      buffer_.resize(length);
      // All that it printed came before its reply, so the limit is passed in a definite frame.
      sound = transmit(POLLIN, buffer_.data(), buffer_.size()) && process_->collect_output();
    }
    if (!sound) hold_inquest();
    return sound;
  }

  bool transmit(short direction, char* bytes, std::size_t size) {
    while (size > 0) {
      const ssize_t moved = direction == POLLOUT
                                ? send(channel_.get(), bytes, size, MSG_DONTWAIT | MSG_NOSIGNAL)
                                : recv(channel_.get(), bytes, size, MSG_DONTWAIT);
      if (moved > 0) {
        bytes += moved;
        size -= static_cast<std::size_t>(moved);
      } else if (moved == 0 || errno != EAGAIN || !process_->wait_for(channel_.get(), direction)) {
        return false;
      }
    }
    return true;
  }

  Ending end_process() {
    Ending ending;
    try {
      ending = process_->end();
    } catch (...) {
      process_.reset();
      throw;
    }
    process_.reset();
    report_.output = printable(ending.output);
    report_.cpu_seconds = ending.cpu_seconds;
    return ending;
  }

  void refuse(const Diagnosis& diagnosis) {
    end_process();
    report_.failure = failure_from(diagnosis, frame_, {});
  }

  void hold_inquest() {
    const Ending ending = end_process();
    BlackBox box;
    if (pread(box_.get(), &box, sizeof box, 0) != sizeof box) box = {};
    const std::span trace(box.trace.data(), std::min<std::size_t>(box.depth, box.trace.size()));
    report_.failure = failure_from(diagnose_ending(ending, box, options_.limits), frame_,
                                   source_line(library_, trace, options_.sandbox));
  }

  std::filesystem::path library_;
  IsolatedOptions options_;
  Descriptor box_, channel_;
  std::optional<steersim::ScratchFolder> folder_;  ///< To work in, when there is no sandbox.
  std::optional<Confined> process_;
  std::string buffer_;
  bool started_ = false;
  bool drawing_ = false;
  std::uint32_t frame_ = 0;
  std::size_t shapes_sent_ = 0;
  std::size_t drawn_bytes_ = 0;
  ModuleReport report_;
};

IsolatedModule::IsolatedModule(const std::filesystem::path& library, IsolatedOptions options)
    : session_(std::make_unique<Session>(library, std::move(options))) {}

IsolatedModule::~IsolatedModule() = default;

const std::string& IsolatedModule::name() const { return session_->name(); }
void IsolatedModule::start(const steersim::Arena& arena) { session_->start(arena); }
const ModuleReport& IsolatedModule::finish() { return session_->finish(); }

void IsolatedModule::steer(const steersim::StepState& state, steersim::Answers& answers) {
  session_->steer(state, answers);
}

}  // namespace steerbench
