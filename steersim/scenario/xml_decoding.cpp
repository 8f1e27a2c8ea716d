#include "steersim/scenario/xml_decoding.hpp"

#include <tinyxml2.h>

#include <algorithm>
#include <charconv>

#include "db/text.hpp"

namespace steersim {
namespace {

/// Whether `text`, which follows an ampersand, begins with the name or number of a character.
bool begins_reference(std::string_view text) {
  const std::size_t end = text.substr(0, 12).find(';');
  if (end == std::string_view::npos) return false;
  std::string_view name = text.substr(0, end);
  if (!name.starts_with('#')) {
    return name == "amp" || name == "lt" || name == "gt" || name == "quot" || name == "apos";
  }
  const bool hex = name.starts_with("#x");
  name.remove_prefix(hex ? 2 : 1);
  unsigned code = 0;
  const char* last = name.data() + name.size();
  return std::from_chars(name.data(), last, code, hex ? 16 : 10).ptr == last && code > 0 &&
         code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// tinyxml2 would garble the text after an ampersand that begins no reference.
std::string with_ampersands_escaped(std::string_view text) {
  std::string escaped;
  for (std::size_t at = 0; at < text.size(); ++at) {
    escaped += text[at];
    if (text[at] == '&' && !begins_reference(text.substr(at + 1))) escaped += "amp;";
  }
  return escaped;
}

bool is_about_namespaces(std::string_view attribute) {
  const std::string name = steerdb::lower_case(attribute);
  return name.starts_with("xml") || name.ends_with("schemalocation");
}

}  // namespace

std::string with_references_decoded(std::string_view text) {
  tinyxml2::XMLDocument document;
  document.Parse(("<text>" + with_ampersands_escaped(text) + "</text>").c_str());
  return document.RootElement()->GetText();
}

void add_attributes(std::string_view tag, XmlTree& tree) {
  const auto owner = static_cast<std::uint32_t>(tree.nodes.size() - 1);
  const int lines_before = tree.nodes.back().line - 1;
  std::string closed = with_ampersands_escaped(tag);
  if (!closed.ends_with("/>")) closed.insert(closed.size() - 1, "/");
  tinyxml2::XMLDocument document;
  if (document.Parse(closed.c_str()) != tinyxml2::XML_SUCCESS ||
      document.RootElement() == nullptr) {
    tree.diagnostics.fail(lines_before + std::max(1, document.ErrorLineNum()),
                          document.ErrorID() == tinyxml2::XML_ERROR_PARSING_ATTRIBUTE
                              ? "each attribute must be given once, as name=\"value\""
                              : "this tag is not well-formed XML");
  }
  for (const auto* entry = document.RootElement()->FirstAttribute(); entry != nullptr;
       entry = entry->Next()) {
    const std::string_view name = entry->Name();
    if (is_about_namespaces(name)) continue;
    tree.nodes.push_back({.name = tree.texts.emplace_back(name.substr(name.rfind(':') + 1)),
                          .text = tree.texts.emplace_back(entry->Value()),
                          .line = lines_before + entry->GetLineNum(),
                          .parent = owner,
                          .end = static_cast<std::uint32_t>(tree.nodes.size() + 1),
                          .attribute = true});
  }
}

}  // namespace steersim
