#include "properties/diff/tools/tool.hpp"

#include <unistd.h>

#include <cstdlib>

#include "certificates/judge/printed.hpp"
#include "reference/program/program.hpp"

namespace ssg::diff {

std::optional<std::filesystem::path> find_program(const std::string& name) {
  const char* const search = std::getenv("PATH");
  const bool is_path = has_text(name, "/") || search == nullptr;
  for (const std::string_view folder : split_trimmed(is_path ? "." : search, ":")) {
    std::filesystem::path path = std::filesystem::absolute(std::filesystem::path(folder) / name);
    std::error_code error;
    if (std::filesystem::is_regular_file(path, error) && access(path.c_str(), X_OK) == 0)
      return path;
  }
  return std::nullopt;
}

Rational precision_in(const std::vector<std::string>& flags,
                      std::initializer_list<std::string_view> options) {
  std::optional<Rational> largest;
  for (std::size_t i = 0; i + 1 < flags.size(); ++i) {
    if (std::ranges::count(options, flags[i]) == 0) continue;
    largest = std::max(largest.value_or(0), cli::parse_flag(flags[i], flags[i + 1]));
  }
  return largest.value_or(Promise().precision);
}

std::vector<std::string> flags_of(const SolverSettings& settings) {
  std::vector<std::string> flags;
  for (const std::string_view word : split_trimmed(settings.tool_flags, " \t\r\n")) {
    if (!word.empty()) flags.emplace_back(word);
  }
  return flags;
}

}  // namespace ssg::diff
