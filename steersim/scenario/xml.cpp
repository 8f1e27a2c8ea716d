#include "steersim/scenario/xml.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "db/text.hpp"
#include "db/text_file.hpp"
#include "steersim/scenario/xml_scanner.hpp"
#include "steersim/scenario/xml_tree.hpp"

namespace steersim {
namespace {

/// The encoding in the XML declaration; empty if there is none.
std::string_view declared_encoding(std::string_view bytes) {
  const auto after = [&](std::string_view mark) {
    const std::size_t found = bytes.find(mark);
    bytes = found == std::string_view::npos ? "" : bytes.substr(found + mark.size());
  };
  bytes = bytes.substr(0, 4096);
  after("<?xml");
  bytes = bytes.substr(0, bytes.find("?>"));
  after("encoding");
  bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of("=\"' \t")));
  return bytes.substr(0, std::min<std::size_t>(40, bytes.find_first_of("\"' \t\r\n/")));
}

std::string label_at(XmlTree& tree, std::uint32_t index) { return XmlElement(tree, index).label(); }

void report_unknown(XmlTree& tree, std::uint32_t index) {
  const XmlNode& node = tree.nodes[index];
  const std::string label = label_at(tree, index);
  if (!tree.reported.insert(steerdb::lower_case(label)).second) return;
  std::string cause = fmt::format("unknown {}{}{} is ignored", node.attribute ? "" : "tag ", label,
                                  node.parent == 0 ? "" : " in " + label_at(tree, node.parent));
  std::vector<std::string> known;
  for (const XmlTree::Question& question : tree.questions) {
    if (tree.reported.size() > kMaxWarningsOfAKind) break;  // This one is only counted.
    if (question.parent == node.parent && question.attribute == node.attribute &&
        std::ranges::find(known, question.name) == known.end()) {
      known.emplace_back(question.name);
    }
  }
  if (!known.empty()) {
    cause += "; the nearest known name is " + steerdb::nearest_name(node.name, known);
  }
  tree.diagnostics.warn(node.line, "unknown names", cause);
}

void report_unread(XmlTree& tree) {
  for (std::uint32_t at = 1; at < tree.nodes.size();) {
    const XmlNode& node = tree.nodes[at];
    if (!node.known) report_unknown(tree, at);
    if (!node.known || node.ignored) {
      at = node.end;
      continue;
    }
    if (!node.text_read && node.text_line != 0 && !steerdb::trimmed(node.text).empty()) {
      tree.diagnostics.fail(node.text_line,
                            fmt::format("the text {} does not belong in {}",
                                        steerdb::excerpt(node.text), label_at(tree, at)));
    }
    ++at;
  }
}

}  // namespace

std::string decode_xml(std::string bytes, const std::string& path) {
  // Editors change a file's encoding and leave its declaration, so a claim of Unicode proves
  // nothing.
  const std::string declared = steerdb::lower_case(declared_encoding(bytes));
  if (declared.empty() || declared.starts_with("utf") || declared.ends_with("ascii") ||
      declared == "iso-8859-1") {
    return steerdb::decode_text(std::move(bytes), path);
  }
  return steerdb::decode_text(std::move(bytes), path, declared);
}

void read_xml(std::string_view text, Diagnostics& diagnostics, const XmlVisitor& visit_root,
              const XmlVisitor& visit_child) {
  XmlTree tree{diagnostics};
  XmlScanner scanner(text, tree);
  scanner.read_root();
  visit_root(XmlElement(tree, 1));
  report_unread(tree);
  while (scanner.read_child()) {
    visit_child(XmlElement(tree, 1));
    report_unread(tree);
  }
}

}  // namespace steersim
