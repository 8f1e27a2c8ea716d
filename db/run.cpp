#include "db/run.hpp"

namespace steerdb {

const char* outcome_name(Outcome outcome) {
  switch (outcome) {
    case Outcome::kFinished:
      return "finished";
    case Outcome::kTimeLimit:
      return "time-limit";
    case Outcome::kFrameLimit:
      return "frame-limit";
    case Outcome::kInterrupted:
      return "interrupted";
    case Outcome::kFailed:
      return "failed";
    case Outcome::kIncomplete:
      break;
  }
  return "incomplete";
}

}  // namespace steerdb
