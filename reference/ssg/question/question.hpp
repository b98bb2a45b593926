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
#include "ssg/model/complement.hpp"
#include "ssg/model/reward_game_file.hpp"

namespace ssg {

class Question : public RewardGameFile {
 public:
  Question(RewardGameFile&& file) : RewardGameFile(std::move(file)) {}
  Question(GameFile&& file) : RewardGameFile{std::move(file)} {}

  /// Each of these returns only what the exact test has confirmed.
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

  /// The solution of the game in which its `player` has no moves but those given, where any are.
  /// Without a `player`, that holds for both.
  [[nodiscard]] RewardSolution solve_keeping(const Moves& moves, std::optional<Kind> player,
                                             const Monitor& monitor = {}) const;

  [[nodiscard]] bool confirms(const RewardSolution& solution) const;
  [[nodiscard]] bool confirms(const RewardCertificate& certificate) const;

  /// Throws an `Error` if the game has rewards. `what` is only for games without, as `--trace` is.
  void refuse_rewards(std::string_view what) const;

  /// Whether a value, as the user means it, meets the property's threshold. There must be one.
  [[nodiscard]] bool meets_threshold(const Amount& value) const;

  /// Whether the property's threshold is met, if it has one. It starts from proven bounds on the
  /// game's values, and solves on while those lie on both sides of the threshold.
  [[nodiscard]] std::optional<bool> decide(const Amounts& lower, const Amounts& upper,
                                           const Monitor& monitor = {}) const;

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

  /// A picture in the user's terms, to be filled in.
  [[nodiscard]] Picture picture() const;

  /// If the game's terms are not the user's: a line that says which game the `subject`, such as
  /// `the certificate is`, is about.
  [[nodiscard]] std::optional<std::string> note_on_game(const std::string& subject) const;

 private:
  using GameFile::complemented;
};

}  // namespace ssg
