// Angles from arithmetic alone: the C library's sines differ from one processor to another.
#include <algorithm>
#include <numbers>

#include "modules/formations/group.hpp"

namespace modules::formations {

Vec3 turned(Vec3 v, float degrees) {
  // A sixteenth of the angle by its series, and then doubled four times.
  const float small = degrees * (std::numbers::pi_v<float> / 180 / 16);
  const float square = small * small;
  float sine = small * (1 - square / 6 * (1 - square / 20));
  float cosine = std::sqrt(1 - sine * sine);
  for (int doubling = 0; doubling < 4; ++doubling) {
    const float twice = 2 * sine * cosine;
    cosine = 1 - 2 * sine * sine;
    sine = twice;
  }
  return v * cosine + right_of(v) * sine;
}

float degrees_between(Vec3 a, Vec3 b) {
  // The tangent of half the angle, halved three times more, is small enough for the series.
  float tangent = length(a - b) / std::max(length(a + b), 1e-6F);
  for (int halving = 0; halving < 3; ++halving) tangent /= 1 + std::sqrt(1 + tangent * tangent);
  const float square = tangent * tangent;
  return tangent * (1 - square * (1.0F / 3 - square / 5)) * (16 * 180 / std::numbers::pi_v<float>);
}

}  // namespace modules::formations
