#include "ssg/model/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ssg/game/text.hpp"

namespace ssg {

void report_doubts(const language::Doubts& doubts, ModelOrigin& origin) {
  const auto note = [&](const std::set<std::size_t>& lines, std::string_view text) {
    constexpr std::size_t most_notes = 5;
    std::size_t noted = 0;
    for (const std::size_t line : lines) {
      const std::string place =
          line == 0 ? "the property" : fmt::format("{}:{}", printable_path(origin.file), line);
      if (origin.differs_in_doubles.empty()) origin.differs_in_doubles = place;
      const bool is_cut = ++noted == most_notes && lines.size() > most_notes;
      std::string said = fmt::format("{}: {}", place, text);
      if (is_cut) said += fmt::format("; the same holds for {} more lines", lines.size() - noted);
      if (std::ranges::count(origin.notes, said) == 0) origin.notes.push_back(std::move(said));
      if (is_cut) return;
    }
  };
  note(doubts.differ_in_doubles,
       "doubles decide a comparison or a rounding here otherwise than exact arithmetic, so a tool "
       "that uses them may get another answer");
  note(doubts.too_close,
       "a comparison or a rounding here rests on the last digits of an irrational number, which "
       "was rounded to a double, so it may be decided wrongly");
}

}  // namespace ssg
