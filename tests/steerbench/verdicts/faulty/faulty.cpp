// A module that goes wrong in the way that its parameter chooses.
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <steersim/module.hpp>

struct Faulty {
  enum Fault { kNone, kCrash, kHang, kExit, kNan, kChatter, kStaticState };
  float fault = kNone;

  void declare(steersim::Parameters& parameters) {
    parameters.add("fault", fault, 0, 6, "", "what goes wrong");
  }

  steersim::Vec3 steer(const steersim::Agent& self, const steersim::World& world) {
    static int calls = 0;
    if (fault == float{kStaticState} && ++calls > 300) return {};
    if (world.time < 0.99) return self.preferred_velocity;
    if (fault == float{kCrash}) std::abort();
    while (fault == float{kHang}) pause();
    if (fault == float{kExit}) std::exit(0);
    if (fault == float{kChatter}) std::puts("chatter");
    return fault == float{kNan} ? steersim::Vec3{NAN, 0, 0} : self.preferred_velocity;
  }
};
STEERSIM_MODULE(Faulty, "faulty")
