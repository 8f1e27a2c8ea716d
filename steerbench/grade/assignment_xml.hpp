// An assignment as its file states it, before any other file is opened.
#pragma once

#include "steerbench/grade/assignment.hpp"
#include "steersim/scenario/diagnostics.hpp"

namespace steerbench::grade {

struct StatedPath {
  std::string text;  ///< Empty if there is none.
  int line = 0;
};

struct StatedCase {
  StatedPath path;
  bool folder = false;
  Terms terms;
};

struct StatedPart {
  Part part;
  std::vector<StatedCase> cases;
};

struct StatedAssignment {
  Assignment assignment;  ///< With all that names no file.
  int line = 0;
  StatedPath reference;
  StatedPath baseline;
  StatedPath starter;
  std::vector<StatedPath> handouts;
  std::vector<steersim::Criterion> criteria;  ///< For every case.
  std::vector<StatedPart> parts;
};

StatedAssignment read_assignment_xml(steersim::Diagnostics& diagnostics);

/// Adds those of `more` whose kinds `criteria` lacks.
void add_other_criteria(std::vector<steersim::Criterion>& criteria,
                        const std::vector<steersim::Criterion>& more);

}  // namespace steerbench::grade
