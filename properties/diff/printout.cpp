#include "properties/diff/printout.hpp"

#include <fmt/format.h>

#include "ssg/formats/detect.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

bool pair_is_move(const Game& game, std::string_view first, std::string_view second) {
  const Vertex x = game.vertex(first);
  const std::optional<Vertex> y = game.find(second);
  if (!y) return false;
  if (second != "0" && second != "1") return true;
  if (!game.is_player(x) || !game.has_arc(x, *y)) return false;
  throw Error(
      fmt::format("'{} {}' could be a value or a move; start the line with 'value' or 'move', or "
                  "give --pairs",
                  printable(first), printable(second)));
}

}  // namespace

Printout read_printout(Input& input, const Question& question, Pairs pairs) {
  return input.locating_errors([&] {
    const bool is_certificate = detect(input) == Content::Certificate;
    read_answer_header(input, question.game, "values or moves");
    ClaimReader claims(question, is_certificate);
    MoveReader moves(question);
    bool value_pairs = false;
    bool move_pairs = false;
    while (input.next()) {
      const std::span<const std::string_view> words = input.words();
      if (is_rank_line(words)) continue;
      bool is_move = is_move_line(words);
      if (words.size() == 1) {
        is_move =
            question.format == Format::Prism && words[0].find_first_of("=:") != std::string::npos;
      } else if (words.size() == 2) {
        is_move = pairs == Pairs::Either ? pair_is_move(question.game, words[0], words[1])
                                         : pairs == Pairs::Moves;
        (is_move ? move_pairs : value_pairs) = true;
      } else if (!is_move && !is_value_line(words)) {
        throw Error("this line is no value and no move; start any other line with '#'");
      }
      if (is_move) {
        moves.read(words);
      } else {
        claims.read(words);
      }
    }
    const Pairs found = value_pairs == move_pairs ? Pairs::Either
                        : move_pairs              ? Pairs::Moves
                                                  : Pairs::Values;
    return Printout{{std::move(claims).finish(), std::move(moves).finish()}, found, is_certificate};
  });
}

}  // namespace ssg::diff
