#include "ssg/formats/certificate.hpp"

#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/detect.hpp"
#include "ssg/formats/moves.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

Certificate read_certificate_lines(Input& input, const Game& game) {
  read_header(input, Content::Certificate);
  Values lower(game.size());
  Values upper(game.size());
  VertexSet bounded(game.size());
  Moves moves(game);
  while (input.next()) {
    const std::span<const std::string_view> words = input.words();
    if (is_keyword(words[0], "move") && words.size() == 3) {
      moves.add(game, game.vertex(words[1]), game.vertex(words[2]));
    } else if ((is_keyword(words[0], "value") && words.size() == 3) ||
               (is_keyword(words[0], "bounds") && words.size() == 4)) {
      const Vertex x = game.vertex(words[1]);
      if (bounded.contains(x)) {
        throw Error(fmt::format("{} has a value or bounds already", printable(words[1])));
      }
      bounded.insert(x);
      lower[x] = parse_number(words[2]);
      upper[x] = words.size() == 3 ? lower[x] : parse_number(words[3]);
    } else {
      throw Error("expected 'value NAME V', 'bounds NAME LOW HIGH' or 'move NAME SUCCESSOR'");
    }
  }
  for (const Vertex x : game.vertices()) {
    if (!bounded.contains(x) || (game.is_player(x) && !moves.has(x))) {
      throw Error(fmt::format("the file ends without a {} for {}",
                              bounded.contains(x) ? "move" : "value", printable(game.name(x))));
    }
  }
  return {std::move(lower), std::move(upper), moves.over(game, MaxStrategy(game)),
          moves.over(game, MinStrategy(game))};
}

/// Turning long numbers into decimal is most of the cost of a large certificate, and many recur:
/// denominators are shared, and a player's vertex repeats the value of its move.
class DecimalMemo {
 public:
  void append(std::string& text, const Rational& number) {
    append(text, number.numerator());
    if (number.denominator() != 1) append(text += '/', number.denominator());
  }

 private:
  /// `number` outlives the memo.
  void append(std::string& text, const Integer& number) {
    if (number.bits() <= 256) return number.append_to(text);
    slots_.resize(8191);
    auto& [known, digits] = slots_[number.residue(slots_.size())];
    if (known == nullptr || *known != number) {
      known = &number;
      digits.clear();
      number.append_to(digits);
    }
    text += digits;
  }

  std::vector<std::pair<const Integer*, std::string>> slots_;
};

void write_certificate_lines(std::ostream& out, const Game& game, const Values& lower,
                             const Values& upper, const MaxStrategy& sigma,
                             const MinStrategy& tau) {
  out << "ssg-certificate 1\n";
  DecimalMemo memo;
  std::string text;
  for (const Vertex x : game.vertices()) {
    const std::string_view name = game.name(x);
    if (lower[x] == upper[x]) {
      memo.append(text.assign("value ").append(name).append(" "), lower[x]);
    } else {
      text.assign("bounds ").append(name).append(" ").append(to_exact_text(lower[x]));
      text.append(" ").append(to_exact_text(upper[x]));
    }
    if (game.is_player(x)) {
      const Vertex move = game.kind(x) == Kind::Max ? sigma[x] : tau[x];
      text.append("\nmove ").append(name).append(" ").append(game.name(move));
    }
    out << (text += '\n');
  }
}

}  // namespace

Certificate read_certificate(Input& input, const Game& game) {
  return input.locating_errors([&] { return read_certificate_lines(input, game); });
}

void write_certificate(std::ostream& out, const Game& game, const Solution& solution) {
  write_certificate_lines(out, game, solution.values, solution.values, solution.sigma,
                          solution.tau);
}

void write_certificate(std::ostream& out, const Game& game, const Certificate& certificate) {
  const auto& [lower, upper, sigma, tau] = certificate;
  write_certificate_lines(out, game, lower, upper, sigma, tau);
}

}  // namespace ssg
