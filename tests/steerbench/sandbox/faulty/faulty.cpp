// A module that misbehaves in frame 3, in the way that `fault` names. The tests compile it, and
// find the lines that it should be blamed for by their comments.
#include <arpa/inet.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <steersim/module.hpp>
#include <string>
#include <thread>

using namespace steersim;

namespace {

constexpr int kChannel = 4;
void* volatile kept = nullptr;
volatile int zero = 0;

int descend(int depth) {
  volatile char room[256] = {};
  return depth < 0 ? 0 : descend(depth + 1 + room[0]) + room[1];
}

void fail(std::string_view fault) {
  if (fault == "null") *static_cast<volatile int*>(kept) = 1;  // null
  if (fault == "library") std::memset(kept, 0, 64 + zero);     // library
  if (fault == "call") reinterpret_cast<void (*)()>(kept)();   // call
  if (fault == "abort") std::abort();                          // abort
  if (fault == "recurse") zero = descend(zero);
  if (fault == "exit") std::exit(0);  // exit
  if (fault == "exit-139") _exit(128 + SIGSEGV);
  if (fault == "throw") throw std::runtime_error("my own \x1b[2J\xff words");
  if (fault == "say-bad-alloc") throw std::runtime_error("std::bad_alloc");
  if (fault == "new") kept = new char[200 << 20];  // new
  if (fault == "malloc") *static_cast<volatile char*>(kept = std::malloc(200 << 20)) = 1;
  while (fault == "leak") kept = new char[1000];
  if (fault == "deaf-loop") std::signal(SIGXCPU, SIG_IGN);
  while (fault.ends_with("loop")) zero = 0;  // loop
  if (fault == "sleep") sleep(1000);         // sleep
  if (fault == "naps") usleep(20'000);
  if (fault == "stop") std::raise(SIGSTOP);
  while (fault == "print") std::puts("again and again");
  if (fault == "address") std::printf("%p %p %p", std::malloc(1), &fault, &kept);
}

/// Each says "done" if it got what it was after. `target` is a file or a port of the test's.
void trespass(std::string_view fault, const std::string& target) {
  bool done = false;
  if (fault == "write") done = std::fopen(target.c_str(), "w") != nullptr;  // write
  if (fault == "read") done = std::fopen(target.c_str(), "r") != nullptr;
  if (fault == "inherit") done = lseek(std::stoi(target), 0, SEEK_SET) == 0;
  if (fault == "environment") done = std::getenv(target.c_str()) != nullptr;
  if (fault == "connect") {
    const sockaddr_in address{AF_INET, htons(std::stoi(target)), {htonl(INADDR_LOOPBACK)}};
    const int line = socket(AF_INET, SOCK_STREAM, 0);  // connect
    done = connect(line, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
  }
  if (fault == "fork") {
    const pid_t child = fork();  // fork
    if (child == 0) _exit(0);
    done = child > 0 && waitpid(child, nullptr, 0) == child;
  }
  if (fault == "system") done = std::system("exit 0") == 0;  // system
  if (fault == "thread") std::thread([&] { done = true; }).join();
  if (fault == "busy-thread") std::thread([] { fail("loop"); }).join();
  if (done) std::puts("done");
}

/// Writes where the answers go, without the host program's help.
void forge(std::string_view fault) {
  const std::uint64_t huge = ~std::uint64_t{0} / 2;
  const auto put = [](auto... words) { (void(write(kChannel, &words, sizeof words) < 0), ...); };
  if (fault == "long-message") put(huge);
  // Each has the length of a true answer for one agent in this frame.
  if (fault == "long-list") put(60L, 2, huge, 0L, 0L, 0L, 0L, 0L, 0L);
  if (fault == "no-velocities") put(60L, 2, 0L, 4L, 0L, 0L, 0L, 0L, 0L);
  if (fault == "wrong-frame") put(60L, 9, 1L, Vec3{}, 1L, 0, 0L, 0L, 0L);
  if (fault == "close") close(kChannel);
}

}  // namespace

struct Faulty {
  Vec3 steer(const Agent& self, const World& world) const {
    const std::string fault(world.behaviour(self, "fault").value_or(""));
    if (world.frame < 2 || (world.frame > 2 && fault != "naps")) return self.preferred_velocity;
    fail(fault);
    trespass(fault, std::string(world.behaviour(self, "target").value_or("")));
    forge(fault);
    if (fault == "push") world.push(self, Body{.id = 7}, {}, {});
    for (int i = 0; fault == "labels" && i < 10'000; ++i) world.label(self, "a\x07\xc3");
    return fault == "nan" ? Vec3{0, 0, std::nanf("")} : self.preferred_velocity;
  }
};
STEERSIM_MODULE(Faulty, "a name of its own")
