// The text of `--solver`, and the shell's quoting.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace ssg::diff {

/// One word for the shell. It is left bare if that is safe, and then works inside quotes too.
std::string shell_quoted(std::string_view word);

/// Writes a script that anyone may run.
void write_script(const std::filesystem::path& path, std::string_view text);

struct Placeholders {
  std::string game;
  std::string labels;
  std::string out;
  std::string property;
};

/// `command`, with these words, quoted, in place of `{game}`, `{labels}`, `{out}` and `{property}`.
std::string filled_in(std::string_view command, const Placeholders& words);

}  // namespace ssg::diff
