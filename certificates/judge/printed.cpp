#include "certificates/judge/printed.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ssg/formats/byte_source.hpp"

namespace ssg {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::size_t longest_answer = 2'000'000'000;

}  // namespace

Printed Printed::open(const std::string& path) {
  Printed printed{"", path == "-" ? "<stdin>" : path};
  printed.at_line(0, [&] {
    const ByteSource source = decoded(file_bytes(path));
    while (source(printed.text)) {
      if (printed.text.size() > longest_answer) {
        throw Error(fmt::format("the answer is past the limit of {} bytes", longest_answer));
      }
    }
  });
  return printed;
}

void Printed::each_line(const std::function<void(std::string_view, std::size_t)>& read) const {
  std::size_t number = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
    const std::string_view line = rest.substr(0, end);
    rest.remove_prefix(end);
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
    ++number;
    if (!trimmed(line).empty()) at_line(number, [&] { read(line, number); });
  }
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> split_trimmed(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (true) {
    const std::size_t end = text.find_first_of(separators);
    parts.push_back(trimmed(text.substr(0, end)));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words = split_trimmed(text, blanks);
  std::erase(words, "");
  return words;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trimmed(text.substr(prefix.size()));
  return true;
}

std::string_view text_after(std::string_view text, std::string_view mark) {
  const std::size_t start = text.find(mark);
  return start == std::string_view::npos ? "" : trimmed(text.substr(start + mark.size()));
}

bool looks_like_number(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("+-."), text.size()));
  return is_digits(text.substr(0, 1));
}

}  // namespace ssg
