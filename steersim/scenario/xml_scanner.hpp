#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "steersim/scenario/xml_tree.hpp"

namespace steersim {

/// Reads a document one child of the root at a time, so that no tree of the whole is ever built.
/// Plain tags and text, which are nearly all of a large case, stay where they lie in the file.
/// Comments and declarations are dropped anywhere, since real files put them in forbidden places.
class XmlScanner {
 public:
  XmlScanner(std::string_view text, XmlTree& tree) : text_(text), tree_(tree) {}

  /// Fills the tree with the root, which has its attributes and no contents. Call this first.
  void read_root();
  /// Fills the tree with the root's next child. False after the last.
  bool read_child();

 private:
  struct Open {
    std::string_view name;  ///< With its prefix.
    int line = 0;
    std::uint32_t node = 0;
    std::string* joined_text = nullptr;  ///< Set once its text comes in several parts.
  };

  [[noreturn]] void fail(std::string_view cause) const { tree_.diagnostics.fail(line_, cause); }
  bool at(std::string_view start) const { return text_.substr(at_).starts_with(start); }
  char peek(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  void move_to(std::size_t offset);
  void skip_past(std::string_view end, std::string_view what);
  bool skip_remark();
  void skip_outside_root();
  void clear_tree();
  void read_text();
  void add_text(std::string_view text, int line);
  void read_markup();
  void read_start_tag();
  void read_end_tag();
  std::string_view name_at(std::size_t offset) const;
  std::size_t end_of_tag(std::string_view name) const;

  std::string_view text_;
  XmlTree& tree_;
  std::size_t at_ = 0;
  int line_ = 1;
  std::vector<Open> open_;
};

}  // namespace steersim
