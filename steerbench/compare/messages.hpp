// What the process that plays a trial tells the one that records it.
#pragma once

#include "db/run.hpp"
#include "steerbench/compare/wire.hpp"

namespace steerbench {

/// Each is followed by the values named. A trial ends with kScore or kVerdict.
enum class Message : std::uint8_t {
  kSetup,    ///< RunSetup.
  kFrame,    ///< Frame, FrameEvents.
  kFinish,   ///< RunResult.
  kScore,    ///< The trial's key. Its result is the score of its run.
  kVerdict,  ///< The key, and then a TrialResult's status, message, agents and passed.
};

template <>
struct WireFields<steerdb::Obstacle> {
  static void of(auto& value, auto each) {
    auto& [shape, outline, radius, bottom, top] = value;
    each(shape, outline, radius, bottom, top);
  }
};

template <>
struct WireFields<steerdb::Scene> {
  static void of(auto& value, auto each) {
    auto& [name, dimensions, bounds, obstacles, cameras] = value;
    each(name, dimensions, bounds, obstacles, cameras);
  }
};

template <>
struct WireFields<steerdb::RunSetup> {
  static void of(auto& value, auto each) {
    auto& [scene, path, xml, module, hash, parameters, seed, fps, time, frames, speed, version] =
        value;
    each(scene, path, xml, module, hash, parameters, seed, fps, time, frames, speed, version);
  }
};

template <>
struct WireFields<steerdb::Label> {
  static void of(auto& value, auto each) {
    auto& [agent, text] = value;
    each(agent, text);
  }
};

template <>
struct WireFields<steerdb::Frame> {
  static void of(auto& value, auto each) {
    auto& [index, time, dt, ids, positions, radii, goals, headings, forces, bodies, lines, labels] =
        value;
    each(index, time, dt, ids, positions, radii, goals, headings, forces, bodies, lines, labels);
  }
};

template <>
struct WireFields<steerdb::AgentEntry> {
  static void of(auto& value, auto each) {
    auto& [id, name, radius, mass, max_speed, group, heading, colour, goals] = value;
    each(id, name, radius, mass, max_speed, group, heading, colour, goals);
  }
};

template <>
struct WireFields<steerdb::BodyEntry> {
  static void of(auto& value, auto each) {
    auto& [id, name, mass, friction, restitution, parts] = value;
    each(id, name, mass, friction, restitution, parts);
  }
};

template <>
struct WireFields<steerdb::FrameEvents> {
  static void of(auto& value, auto each) {
    auto& [entries, goal_ends, exits, bodies, interventions] = value;
    each(entries, goal_ends, exits, bodies, interventions);
  }
};

template <>
struct WireFields<steerdb::RunResult> {
  static void of(auto& value, auto each) {
    auto& [outcome, message, frames, agents, arrived, step_seconds, trajectory_hash] = value;
    each(outcome, message, frames, agents, arrived, step_seconds, trajectory_hash);
  }
};

}  // namespace steerbench
