#pragma once

#include <steersim/crowd.hpp>

#include "modules/common/giving_way.hpp"

namespace modules {

/// Forces are those on an agent of 80 kg, and scale with its mass.
struct SocialForceSettings {
  float relaxation_time = 0.5F;
  float agent_strength = 2000;
  float agent_falloff = 0.08F;
  float wall_strength = 500;
  float wall_falloff = 0.04F;
  float stiffness = 1.2e5F;
  float friction = 2.4e5F;
  float rear_weight = 1;
  float anticipation = 100;
  float look_ahead = 2;
  float side_bias = 0.1F;
  float hurry = 1.3F;
  float range = 5;
  int neighbours = 10;
};

/// Writes the new velocities of the slots from `begin` to `end`.
void apply_social_forces(const steersim::Crowd& crowd, const SocialForceSettings& settings,
                         GivingWay& giving_way, std::uint32_t begin, std::uint32_t end);

}  // namespace modules
