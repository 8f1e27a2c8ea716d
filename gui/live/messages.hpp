// What the window and the process of a live run say to each other. Both are the same program, so
// nothing here needs to last between releases.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/frame.hpp"

namespace steergui {

/// The argument that makes steergui serve a live run on its standard input and output.
inline constexpr const char* kLiveArgument = "--serve-live-run";

/// The first message to the run.
struct LiveSetup {
  std::string case_name;
  std::string module;                 ///< Empty for the built-in one that suits the case.
  std::vector<std::string> settings;  ///< NAME=VALUE.
  std::uint64_t seed = 2;
  std::string store;  ///< Where to record.
};

struct LiveAct {
  steerdb::Intervention intervention;
  steerdb::BodyEntry added;
};

/// Each later message. Closing the input ends the run.
struct LiveOrder {
  std::vector<LiveAct> acts;
  std::uint32_t steps = 1;
};

struct LiveParameter {
  std::string name, unit, meaning, allowed, initial;
  std::vector<std::string> choices;
  bool operator==(const LiveParameter&) const = default;
};

struct LiveReport {
  enum class Kind : std::uint8_t {
    kModule,  ///< Loaded: `module` and `parameters`.
    kFrames,  ///< The answer to the setup, and to each order.
    kFault,   ///< The last word: `text`.
  };
  Kind kind = Kind::kFault;
  std::string text;  ///< With frames: how the run ended, if it has.
  std::string module;
  std::vector<LiveParameter> parameters;
  steerdb::Scene scene;  ///< With frame 0.
  double fps = 0;
  std::vector<steerdb::AgentEntry> agents;  ///< Those that are new.
  std::vector<steerdb::BodyEntry> bodies;
  std::uint32_t frames = 0;
  std::string block;  ///< The frames, as the next block of one chunk.
};

/// A whole message, which begins with its length.
template <class Message>
std::string pack(Message message);

/// Removes the first message from `bytes`, if it is all there. Throws if it makes no sense.
template <class Message>
std::optional<Message> unpack(std::string& bytes);

}  // namespace steergui
