// The pieces that pages are made of. Arguments called `html` are not escaped again.
#pragma once

#include <string>
#include <vector>

namespace steerbench::grade {

/// A whole page, which may load nothing and run no script.
std::string html_page(const std::string& title, const std::string& body_html);

/// A heading that begins with '>' is for a column of numbers.
std::string html_table(const std::vector<std::string>& headings,
                       const std::vector<std::vector<std::string>>& rows_html);

std::string html_status(const std::string& status);
/// `share` runs from 0 to 1.
std::string html_bar(double share, const char* colour = "#2667b5");
/// Nothing if `text` is empty.
std::string html_log(const std::string& label, const std::string& text, bool open);
/// `path` is relative, and in no way encoded.
std::string html_link(const std::string& path, const std::string& label);

}  // namespace steerbench::grade
