// The parts of XML that are not to be taken as they stand, which tinyxml2 decodes.
#pragma once

#include <string>
#include <string_view>

#include "steersim/scenario/xml_tree.hpp"

namespace steersim {

/// Turns `&lt;`, `&#60;` and the like into their characters. Any other ampersand stands for itself.
std::string with_references_decoded(std::string_view text);

/// Checks the start tag of the tree's last node, and adds a node for each of its attributes.
void add_attributes(std::string_view tag, XmlTree& tree);

}  // namespace steersim
