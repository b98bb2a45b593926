#include "properties/diff/processes/command.hpp"

#include <algorithm>

#include "ssg/formats/output.hpp"

namespace ssg::diff {

std::string shell_quoted(std::string_view word) {
  const auto is_safe = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("_-+./:,").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_safe)) return std::string(word);
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  return text + "'";
}

void write_script(const std::filesystem::path& path, std::string_view text) {
  namespace fs = std::filesystem;
  write_file(path, [&](std::ostream& out) { out << text; });
  std::error_code ignored;
  fs::permissions(path, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                  fs::perm_options::add, ignored);
}

std::string filled_in(std::string_view command, const Placeholders& words) {
  std::string text;
  const auto replace = [&](std::string_view placeholder, const std::string& word) {
    if (!command.starts_with(placeholder)) return false;
    command.remove_prefix(placeholder.size());
    text += shell_quoted(word);
    return true;
  };
  while (!command.empty()) {
    if (replace("{game}", words.game) || replace("{labels}", words.labels) ||
        replace("{out}", words.out) || replace("{property}", words.property)) {
      continue;
    }
    text += command.front();
    command.remove_prefix(1);
  }
  return text;
}

}  // namespace ssg::diff
