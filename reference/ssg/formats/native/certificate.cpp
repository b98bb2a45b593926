#include "ssg/formats/certificate.hpp"

#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/moves.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

Amount parse_bound(std::string_view word, int version) {
  if (!is_keyword(word, "inf")) return parse_number(word);
  if (version == 1) throw Error("inf needs version 2; start with 'ssg-certificate 2'");
  return Amount::infinity();
}

/// A rank may have any length, and only its place among the others matters.
class RankReader {
 public:
  explicit RankReader(const Game& game) : game_(game), ranked_(game.size()) {}

  void read(std::string_view name, std::string_view number) {
    const Vertex x = game_.vertex(name);
    if (ranked_.contains(x)) throw Error(fmt::format("{} has a rank already", printable(name)));
    if (!is_digits(number)) {
      throw Error(
          fmt::format("a rank is written with digits alone, unlike '{}'", printable(number)));
    }
    ranked_.insert(x);
    given_.emplace_back(parse_number(number), x);
  }

  Ranks finish() && {
    std::ranges::sort(given_);
    Ranks ranks;
    std::uint32_t place = 0;
    for (std::size_t i = 0; i < given_.size(); ++i) {
      if (i > 0 && given_[i].first != given_[i - 1].first) ++place;
      ranks.set(given_[i].second, place);
    }
    return ranks;
  }

 private:
  const Game& game_;
  VertexSet ranked_;
  std::vector<std::pair<Rational, Vertex>> given_;
};

/// The first line, with the `version`, has been read.
RewardCertificate read_certificate_lines(Input& input, const Game& game, int version) {
  Amounts lower(game.size());
  Amounts upper(game.size());
  VertexSet bounded(game.size());
  Moves moves(game);
  RankReader ranks(game);
  while (input.next()) {
    const std::span<const std::string_view> words = input.words();
    if (is_move_line(words)) {
      moves.add(game, game.vertex(words[1]), game.vertex(words[2]));
    } else if (is_value_line(words)) {
      const Vertex x = game.vertex(words[1]);
      if (bounded.contains(x)) {
        throw Error(fmt::format("{} has a value or bounds already", printable(words[1])));
      }
      bounded.insert(x);
      lower[x] = parse_bound(words[2], version);
      upper[x] = words.size() == 3 ? lower[x] : parse_bound(words[3], version);
    } else if (is_rank_line(words)) {
      if (version == 1) throw Error("a rank needs version 2; start with 'ssg-certificate 2'");
      ranks.read(words[1], words[2]);
    } else {
      throw Error(
          fmt::format("expected 'value NAME V', 'bounds NAME LOW HIGH'{} or 'move NAME SUCCESSOR'",
                      version == 1 ? "" : ", 'rank NAME N'"));
    }
  }
  for (const Vertex x : game.vertices()) {
    if (!bounded.contains(x) || (game.is_player(x) && !moves.has(x))) {
      throw Error(fmt::format("the file ends without a {} for {}",
                              bounded.contains(x) ? "move" : "value", printable(game.name(x))));
    }
  }
  return {std::move(lower), std::move(upper), moves.over(game, MaxStrategy(game)),
          moves.over(game, MinStrategy(game)), std::move(ranks).finish()};
}

/// Turning long numbers into decimal is most of the cost of a large certificate, and many recur:
/// denominators are shared, and a player's vertex repeats the value of its move.
class DecimalMemo {
 public:
  void append(std::string& text, const Rational& number) {
    append(text, number.numerator());
    if (number.denominator() != 1) append(text += '/', number.denominator());
  }
  void append(std::string& text, const Amount& amount) {
    if (amount.is_infinite()) return static_cast<void>(text += "inf");
    append(text, amount.number());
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

std::string bound_text(const Rational& bound) { return to_exact_text(bound); }

std::string bound_text(const Amount& bound) { return bound.shown_by(to_exact_text); }

/// `Bounds` is `Values` or `Amounts`.
template <typename Bounds>
void write_certificate_lines(std::ostream& out, const Game& game, const Rewards& rewards,
                             const Bounds& lower, const Bounds& upper, const MaxStrategy& sigma,
                             const MinStrategy& tau, const Ranks& ranks) {
  out << (rewards.empty() ? "ssg-certificate 1\n" : "ssg-certificate 2\n");
  DecimalMemo memo;
  std::string text;
  for (const Vertex x : game.vertices()) {
    const std::string_view name = game.name(x);
    if (lower[x] == upper[x]) {
      memo.append(text.assign("value ").append(name).append(" "), lower[x]);
    } else {
      text.assign("bounds ").append(name).append(" ").append(bound_text(lower[x]));
      text.append(" ").append(bound_text(upper[x]));
    }
    if (game.is_player(x)) {
      const Vertex move = game.kind(x) == Kind::Max ? sigma[x] : tau[x];
      text.append("\nmove ").append(name).append(" ").append(game.name(move));
    }
    if (ranks.has(x))
      text.append("\nrank ").append(name).append(" ").append(std::to_string(ranks[x]));
    out << (text += '\n');
  }
}

}  // namespace

RewardCertificate with_rewards::read_certificate(Input& input, const Game& game) {
  return input.locating_errors([&] {
    return read_certificate_lines(input, game, read_version(input, Content::Certificate));
  });
}

Certificate read_certificate(Input& input, const Game& game) {
  return input.locating_errors([&]() -> Certificate {
    read_header(input, Content::Certificate);
    const RewardCertificate c = read_certificate_lines(input, game, 1);
    return {numbers_of(c.lower), numbers_of(c.upper), c.sigma, c.tau};
  });
}

void with_rewards::write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                                     const RewardSolution& solution) {
  const auto& [values, sigma, tau, ranks] = solution;
  write_certificate_lines(out, game, rewards, values, values, sigma, tau, ranks);
}

void with_rewards::write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                                     const RewardCertificate& certificate) {
  const auto& [lower, upper, sigma, tau, ranks] = certificate;
  write_certificate_lines(out, game, rewards, lower, upper, sigma, tau, ranks);
}

void write_certificate(std::ostream& out, const Game& game, const Solution& solution) {
  const auto& [values, sigma, tau] = solution;
  write_certificate_lines(out, game, {}, values, values, sigma, tau, {});
}

void write_certificate(std::ostream& out, const Game& game, const Certificate& certificate) {
  const auto& [lower, upper, sigma, tau] = certificate;
  write_certificate_lines(out, game, {}, lower, upper, sigma, tau, {});
}

}  // namespace ssg
