// Files that must not be left behind when a signal, such as Ctrl-C, ends the process.
#pragma once

#include <string>

namespace steerdb {

/// Signals that the program handles or ignores are left to it.
void remove_on_signal(const std::string& path);
void keep_on_signal(const std::string& path);

}  // namespace steerdb
