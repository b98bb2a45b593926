#include "ssg/formats/native/versions.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"

namespace ssg {

int read_version(Input& input, Content wanted) {
  const bool is_game = wanted == Content::NativeGame;
  if (detect(input) != wanted) refuse_content(input, is_game ? "a game" : "a certificate");
  input.next();
  const std::span<const std::string_view> words = input.words();
  if (words.size() == 2 && (words[1] == "1" || words[1] == "2")) return words[1] == "1" ? 1 : 2;
  const bool is_later =
      words.size() >= 2 && is_digits(words[1].substr(0, 1)) && words[1] > "1" && words[1] != "2";
  throw FileError(
      input.name(), input.line(),
      is_later
          ? fmt::format("this is format version {}, and this release reads 1 and 2; upgrade",
                        printable(words[1]))
          : fmt::format("the first line must be '{0} 1' or '{0} 2', with the version and no more",
                        is_game ? "ssg" : "ssg-certificate"));
}

void read_header(Input& input, Content wanted) {
  if (read_version(input, wanted) == 1) return;
  throw FileError(
      input.name(), input.line(),
      "this is format version 2, which has rewards, and only version 1 can be used here; "
      "in C++, see the namespace ssg::with_rewards");
}

bool is_rank_line(std::span<const std::string_view> words) {
  return words.size() == 3 && is_keyword(words[0], "rank");
}

}  // namespace ssg
