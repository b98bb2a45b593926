#include "properties/diff/command.hpp"

#include <algorithm>

namespace ssg::diff {

std::string shell_quoted(std::string_view word) {
  const auto is_safe = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("_-+./").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_safe)) return std::string(word);
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  return text + "'";
}

std::string with_paths(std::string_view command, const Paths& paths) {
  std::string text;
  const auto replace = [&](std::string_view placeholder, const std::string& path) {
    if (!command.starts_with(placeholder)) return false;
    command.remove_prefix(placeholder.size());
    text += shell_quoted(path);
    return true;
  };
  while (!command.empty()) {
    if (replace("{game}", paths.game) || replace("{labels}", paths.labels) ||
        replace("{out}", paths.out)) {
      continue;
    }
    text += command.front();
    command.remove_prefix(1);
  }
  return text;
}

}  // namespace ssg::diff
