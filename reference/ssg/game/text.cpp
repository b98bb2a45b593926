#include "ssg/game/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "ssg/game/error.hpp"

namespace ssg {
namespace {

struct Character {
  std::uint32_t code;
  std::size_t bytes;
};

/// The character at the front of `text`, if it is well-formed UTF-8.
std::optional<Character> first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return Character{lead, 1};
  const std::size_t bytes = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < bytes) return std::nullopt;
  std::uint32_t code = lead & (0x7FU >> bytes);
  for (const unsigned char next : text.substr(1, bytes - 1)) {
    if ((next & 0xC0U) != 0x80) return std::nullopt;
    code = code << 6U | (next & 0x3FU);
  }
  constexpr std::array<std::uint32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < smallest[bytes] || code > 0x10FFFF || surrogate) return std::nullopt;
  return Character{code, bytes};
}

bool is_visible(std::uint32_t code) {
  using Range = std::pair<std::uint32_t, std::uint32_t>;
  constexpr std::array hidden{Range{0x0000, 0x0020}, Range{0x007F, 0x00A0}, Range{0x00AD, 0x00AD},
                              Range{0x061C, 0x061C}, Range{0x1680, 0x1680}, Range{0x2000, 0x200F},
                              Range{0x2028, 0x202F}, Range{0x205F, 0x206F}, Range{0x3000, 0x3000},
                              Range{0xFEFF, 0xFEFF}, Range{0xFFFE, 0xFFFF}};
  return std::ranges::none_of(hidden, [&](Range r) { return r.first <= code && code <= r.second; });
}

}  // namespace

void check_characters(std::string_view word) {
  if (std::ranges::all_of(word, [](unsigned char c) { return c > ' ' && c < 0x7F; })) return;
  for (std::string_view rest = word; !rest.empty();) {
    const std::optional<Character> character = first_character(rest);
    if (!character) {
      throw Error(fmt::format("'{}' is not UTF-8; save the file as UTF-8", printable(word)));
    }
    if (!is_visible(character->code)) {
      throw Error(fmt::format(
          "'{}' holds the control, blank or invisible character U+{:04X}; remove it, or type a "
          "plain space",
          printable(word), character->code));
    }
    rest.remove_prefix(character->bytes);
  }
}

std::string printable(std::string_view text, std::size_t longest) {
  std::string result;
  while (!text.empty() && result.size() < longest) {
    const std::optional<Character> character = first_character(text);
    if (character && (character->code == ' ' || is_visible(character->code))) {
      result += text.substr(0, character->bytes);
      text.remove_prefix(character->bytes);
    } else {
      result += fmt::format("\\x{:02X}", static_cast<unsigned char>(text[0]));
      text.remove_prefix(1);
    }
  }
  return text.empty() ? result : result + "...";
}

bool is_keyword(std::string_view word, std::string_view keyword) {
  return std::ranges::equal(word, keyword, {},
                            [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
}

}  // namespace ssg
