#include "steersim/scenario/xml_scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "db/text.hpp"
#include "steersim/scenario/xml_decoding.hpp"

namespace steersim {
namespace {

constexpr std::size_t kMaxDepth = 64;
constexpr std::size_t kMaxTagBytes = 1 << 16;
constexpr std::size_t kMaxAttributes = 256;
constexpr std::size_t kMaxNodes = 2'000'000;

constexpr std::string_view kXmlBlanks = " \t\n";

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\n'; }

enum class Letter : std::uint8_t { kNotInNames, kColon, kInsideNames, kBeginsNames };

constexpr auto kLetters = [] {
  std::array<Letter, 256> letters{};
  for (std::size_t c = 0; c < letters.size(); ++c) {
    if ((c >= '0' && c <= '9') || c == '.' || c == '-') letters[c] = Letter::kInsideNames;
    if (c >= 0x80 || c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')) {
      letters[c] = Letter::kBeginsNames;
    }
  }
  letters[':'] = Letter::kColon;
  return letters;
}();

Letter letter(char c) { return kLetters[static_cast<unsigned char>(c)]; }

}  // namespace

void XmlScanner::read_root() {
  skip_outside_root();
  if (at_ == text_.size()) fail("the file is empty: it has no XML elements");
  if (!at("<") || at("</") || at("<!")) {
    fail("this is not XML: it begins " + steerdb::excerpt(text_.substr(at_)));
  }
  clear_tree();
  read_start_tag();
  if (!open_.empty()) open_.back().node = 0;
}

bool XmlScanner::read_child() {
  clear_tree();
  while (open_.size() > 1 || (open_.size() == 1 && tree_.nodes.size() == 1)) {
    if (peek(at_) != '<') read_text();
    read_markup();
  }
  if (!open_.empty()) return true;
  skip_outside_root();
  if (at_ == text_.size()) return false;
  fail("there is more after the root element's end: " + steerdb::excerpt(text_.substr(at_)));
}

void XmlScanner::clear_tree() {
  tree_.nodes.assign(1, {.known = true});
  tree_.questions.clear();
  tree_.texts.clear();
}

void XmlScanner::move_to(std::size_t offset) {
  line_ += static_cast<int>(std::ranges::count(text_.substr(at_, offset - at_), '\n'));
  at_ = offset;
}

void XmlScanner::skip_past(std::string_view end, std::string_view what) {
  const std::size_t found = text_.find(end, at_);
  if (found == std::string_view::npos) fail(fmt::format("{} has no closing {}", what, end));
  move_to(found + end.size());
}

bool XmlScanner::skip_remark() {
  if (at("<!--")) {
    at_ += 4;
    skip_past("-->", "this comment");
    return true;
  }
  if (!at("<?")) return false;
  skip_past("?>", "this declaration");
  return true;
}

void XmlScanner::skip_outside_root() {
  do {
    move_to(std::min(text_.find_first_not_of(kXmlBlanks, at_), text_.size()));
    while (steerdb::equal_ignoring_case(text_.substr(at_, 9), "<!DOCTYPE")) {
      if (peek(text_.find_first_of("[>", at_)) == '[') {
        fail("definitions inside a DOCTYPE are not supported");
      }
      skip_past(">", "this DOCTYPE");
    }
  } while (is_blank(peek(at_)) || skip_remark());
}

void XmlScanner::read_text() {
  const std::size_t start = at_;
  std::size_t end = start;
  int line = line_;
  for (; is_blank(peek(end)); ++end) line += text_[end] == '\n' ? 1 : 0;
  const int first_line = line;
  const bool blank = peek(end) == '<';
  bool references = false;
  for (; end < text_.size() && text_[end] != '<'; ++end) {
    line += text_[end] == '\n' ? 1 : 0;
    references |= text_[end] == '&';
  }
  at_ = end;
  line_ = line;
  const Open& owner = open_.back();
  if (end == text_.size()) {
    fail(fmt::format("the file ends before <{:.60}> of line {} is closed", owner.name, owner.line));
  }
  if (blank && tree_.nodes[owner.node].text_line == 0) return;
  const std::string_view text = text_.substr(start, end - start);
  add_text(references ? tree_.texts.emplace_back(with_references_decoded(text)) : text, first_line);
}

void XmlScanner::add_text(std::string_view text, int line) {
  Open& owner = open_.back();
  XmlNode& node = tree_.nodes[owner.node];
  if (owner.node == 0) {
    if (steerdb::trimmed(text).empty()) return;
    tree_.diagnostics.warn(line, "stray texts",
                           "text between elements is ignored: " + steerdb::excerpt(text));
  } else if (node.text_line == 0) {
    node.text = text;
    node.text_line = line;
  } else {
    if (owner.joined_text == nullptr) owner.joined_text = &tree_.texts.emplace_back(node.text);
    node.text = *owner.joined_text += text;
  }
}

void XmlScanner::read_markup() {
  const char second = peek(at_ + 1);
  if (second == '/') {
    read_end_tag();
  } else if (second != '!' && second != '?') {
    read_start_tag();
  } else if (constexpr std::string_view kOpening = "<![CDATA["; at(kOpening)) {
    const std::size_t start = at_ += kOpening.size();
    const int line = line_;
    skip_past("]]>", "this CDATA section");
    add_text(text_.substr(start, at_ - 3 - start), line);
  } else if (!skip_remark()) {
    fail("a comment must begin with <!--");
  }
}

std::string_view XmlScanner::name_at(std::size_t offset) const {
  const std::string_view name =
      text_.substr(offset, text_.find_first_of(" \t\n/<>", offset) - offset);
  if (name.empty()) fail("a tag's name must follow <; in text, write &lt; for it");
  return name;
}

/// Where the start tag that begins here has its closing bracket.
std::size_t XmlScanner::end_of_tag(std::string_view name) const {
  std::size_t end = at_ + 1 + name.size();
  std::size_t attributes = 0;
  for (char quote = 0; quote != 0 || peek(end) != '>'; ++end) {
    if (end == text_.size() || text_[end] == '<') {
      fail(fmt::format("the tag {} has no closing {}", steerdb::excerpt(name),
                       quote == 0 ? ">" : "quote"));
    }
    if (text_[end] == quote) {
      quote = 0;
    } else if (quote == 0 && (text_[end] == '"' || text_[end] == '\'')) {
      quote = text_[end];
      ++attributes;
    }
  }
  if (attributes > kMaxAttributes) {
    fail(fmt::format("beyond the limit on the attributes of a tag, {}", kMaxAttributes));
  }
  return end;
}

void XmlScanner::read_start_tag() {
  std::size_t end = at_ + 1;
  std::size_t unprefixed = end;
  for (Letter next; (next = letter(peek(end))) != Letter::kNotInNames; ++end) {
    if (next == Letter::kColon) unprefixed = end + 1;
  }
  const std::string_view name = text_.substr(at_ + 1, end - at_ - 1);
  const bool plain = peek(end) == '>' && letter(text_[at_ + 1]) == Letter::kBeginsNames;
  const auto node = static_cast<std::uint32_t>(tree_.nodes.size());
  const std::uint32_t parent = open_.empty() ? 0 : open_.back().node;
  tree_.nodes[parent].has_elements = true;
  XmlNode& added = tree_.nodes.emplace_back();
  added.name = text_.substr(unprefixed, end - unprefixed);
  added.line = line_;
  added.parent = parent;

  if (!plain) end = end_of_tag(name_at(at_ + 1));
  if (end - at_ > kMaxTagBytes) {
    fail(fmt::format("beyond the limit on the length of a tag, {} bytes", kMaxTagBytes));
  }
  if (!plain) add_attributes(text_.substr(at_, end + 1 - at_), tree_);
  tree_.nodes[node].end = static_cast<std::uint32_t>(tree_.nodes.size());
  if (text_[end - 1] != '/') open_.push_back({name, line_, node});
  if (open_.size() > kMaxDepth) {
    fail(fmt::format("beyond the limit on nesting, {} elements deep", kMaxDepth));
  }
  if (tree_.nodes.size() - 1 > kMaxNodes) {
    fail(fmt::format("beyond the limit on the tags and attributes in one element, {}", kMaxNodes));
  }
  if (!plain) move_to(end);
  at_ = end + 1;
}

void XmlScanner::read_end_tag() {
  const Open& open = open_.back();
  const std::size_t start = at_ + 2;
  std::size_t end = start + open.name.size();
  if (peek(end) != '>' || text_.substr(start, open.name.size()) != open.name) {
    const std::string_view name = name_at(start);
    end = text_.find_first_not_of(kXmlBlanks, start + name.size());
    if (peek(end) != '>') fail(fmt::format("the tag {} has no closing >", steerdb::excerpt(name)));
    if (name != open.name) {
      fail(fmt::format("</{:.60}> does not close <{:.60}> of line {}", name, open.name, open.line));
    }
    move_to(end);
  }
  at_ = end + 1;
  tree_.nodes[open.node].end = static_cast<std::uint32_t>(tree_.nodes.size());
  open_.pop_back();
}

}  // namespace steersim
