#include "steersim/command/progress.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace steersim {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds kInterval(200);

std::atomic<bool> was_interrupted = false;

}  // namespace

ProgressLine::ProgressLine()
    : enabled_(isatty(STDERR_FILENO) != 0), next_(Clock::now() + kInterval) {}

ProgressLine::~ProgressLine() { clear(); }

bool ProgressLine::due() const { return enabled_ && Clock::now() >= next_; }

void ProgressLine::show(const std::string& text) {
  if (!enabled_) return;
  std::fprintf(stderr, "\r%s\033[K", text.c_str());
  shown_ = true;
  next_ = Clock::now() + kInterval;
}

void ProgressLine::clear() {
  if (shown_) std::fputs("\r\033[K", stderr);
  shown_ = false;
}

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { was_interrupted = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
}

bool interrupted() { return was_interrupted; }

}  // namespace steersim
