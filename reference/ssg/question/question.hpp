// What the user asked, with the game that answers it. The programs, the judge and Python solve and
// confirm through this type, and it alone knows how the game's terms differ from the user's.
//
// A solution and a certificate are always about the game, as the checkers need them. Whatever
// is shown to the user goes through `to_user`, and whatever comes from them through `to_game`.
#pragma once

#include <optional>
#include <string>

#include "ssg/algorithms/catalogue.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/dot.hpp"
#include "ssg/formats/moves.hpp"
#include "ssg/model/asked_game.hpp"
#include "ssg/model/complement.hpp"

namespace ssg {

class Question : public AskedGame {
 public:
  Question(AskedGame&& file) : AskedGame(std::move(file)) {
    if (reported.empty()) reported = {game.initial()};
  }
  Question(RewardGameFile&& file) : Question(AskedGame{std::move(file)}) {}
  Question(GameFile&& file) : Question(RewardGameFile{std::move(file)}) {}

  /// Each of these returns only what the exact test has confirmed. With a `slack`, there is only
  /// the second, whose upper bounds are raised by it.
  [[nodiscard]] RewardSolution solve(const Monitor& monitor = {}) const;
  [[nodiscard]] RewardCertificate solve_within(const Rational& precision,
                                               const Monitor& monitor = {}) const;

  struct NamedRun {
    RewardSolution solution;
    /// As in `Run`. The paper says nothing of games with rewards, so they have neither.
    std::optional<std::size_t> iterations{};
    std::optional<Integer> bound{};
  };
  /// With rewards, `hoffman-karp` is the plain solver of `rewards/`, and the others are refused.
  [[nodiscard]] NamedRun solve_by(std::string_view algorithm,
                                  const AlgorithmOptions& options) const;

  /// The game in which its `player` has no moves but those given, where any are. Without a
  /// `player`, that holds for both.
  [[nodiscard]] Game keeping(const Moves& moves, std::optional<Kind> player) const;

  [[nodiscard]] bool confirms(const RewardSolution& solution) const;
  [[nodiscard]] bool confirms(const RewardCertificate& certificate) const;

  /// Throws an `Error` if the game has rewards. `what` is only for games without, as `--trace` is.
  void refuse_rewards(std::string_view what) const;

  /// Whether a value, as the user means it, meets the property's threshold. There must be one.
  [[nodiscard]] bool meets_threshold(const Amount& value) const;

  /// Whether these bounds on the game's values decide the threshold at each of the vertices.
  [[nodiscard]] bool is_decided(std::span<const Vertex> vertices, const Amounts& lower,
                                const Amounts& upper) const;
  /// A certificate whose bounds do. It tries those that are `gap` apart, and then the exact values.
  [[nodiscard]] RewardCertificate solve_deciding(std::span<const Vertex> vertices,
                                                 const Rational& gap,
                                                 const Monitor& monitor = {}) const;
  /// Whether the property's threshold is met in all the `reported` vertices, if it has one. It
  /// starts from proven bounds on the game's values, and solves on if those do not decide it.
  [[nodiscard]] std::optional<bool> decide(const Amounts& lower, const Amounts& upper,
                                           const Monitor& monitor = {}) const;

  /// From the least to the greatest value of the `reported` vertices, as the user means them.
  [[nodiscard]] Interval<Amount> range(const Amounts& lower, const Amounts& upper) const;

  /// Whether the user's terms differ from the game's.
  [[nodiscard]] bool is_turned() const { return complemented; }
  /// For a `Kind`, a number, a vector of numbers, or an `Interval` of either.
  template <typename T>
  [[nodiscard]] T to_user(T of_game) const {
    if (!complemented) return of_game;
    return complement(std::move(of_game));
  }
  template <typename T>
  [[nodiscard]] T to_game(T of_user) const {
    return to_user(std::move(of_user));
  }

  /// What a play that never ends is worth to the user.
  [[nodiscard]] Amount endless_value() const {
    return rewards.endless() == Endless::Zero ? to_user(Amount(0)) : Amount::infinity();
  }

  struct Choice {
    /// It may be empty.
    std::string_view action;
    std::size_t number;
    /// Whether the action alone does not tell it from the state's other choices.
    bool needs_number;

    /// `go`, or else `go #2` or `#2`.
    [[nodiscard]] std::string text() const;
  };
  /// In a model's game, the first choice of a player's state that became this move.
  [[nodiscard]] Choice choice_for(Vertex state, Vertex move) const;

  /// A picture in the user's terms, to be filled in.
  [[nodiscard]] Picture picture() const;

  /// If the game's terms are not the user's: a line that says which game the `subject`, such as
  /// `the certificate is`, is about.
  [[nodiscard]] std::optional<std::string> note_on_game(const std::string& subject) const;

 private:
  using GameFile::complemented;
};

/// Whether a player moves at `x`, and can move in more than one way.
inline bool is_real_choice(const Game& game, Vertex x) {
  return game.is_player(x) && game.successors(x).size() > 1;
}

inline bool has_real_choice(const Game& game) {
  return std::ranges::any_of(game.vertices(), [&](Vertex x) { return is_real_choice(game, x); });
}

}  // namespace ssg
