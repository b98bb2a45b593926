// One operator of a property, with all that the installed `Query` cannot hold: rewards, bounds on
// the path, and the other paths.
#pragma once

#include <cstdint>

#include "ssg/model/query.hpp"

namespace ssg {

/// How a property names a reward structure. Plain `R` has neither part.
struct RewardName {
  /// `R{"fuel"}`.
  std::optional<std::string> name{};
  /// `R{2}`, counted from 1.
  std::optional<std::size_t> number{};

  friend bool operator==(const RewardName&, const RewardName&) = default;
};

/// The structures that a reader is to evaluate. Of the others, it gives only the names.
using WantedRewards = std::vector<RewardName>;

struct RewardObjective {
  enum class Sum : std::uint8_t {
    ToTarget,    ///< `F`: a play that misses the targets pays infinity
    Cumulative,  ///< `Fc`: such a play pays only its rewards
    Total,       ///< `C`: there is no target
    Instant      ///< `I=k`: only the state's reward after k steps
  };

  /// None for `T`, which counts the steps.
  std::optional<RewardName> structure = RewardName{};
  Sum sum = Sum::ToTarget;
  /// From 0 to 1: the chance that the play goes on after a step.
  Rational discount = 1;
  /// The discount, if it names constants. `to_game` works it out, and ignores `discount`.
  std::string discount_formula{};

  friend bool operator==(const RewardObjective&, const RewardObjective&) = default;
};

/// The `<=k` of `F<=k`, or the `^{rew{"time"}<=200}`.
struct PathBound {
  struct End {
    /// A constant expression.
    std::string formula;
    bool is_strict = false;

    friend bool operator==(const End&, const End&) = default;
  };

  /// What is counted. None for the steps.
  std::optional<RewardName> structure{};
  std::optional<End> low{};
  std::optional<End> high{};

  friend bool operator==(const PathBound&, const PathBound&) = default;
};

/// With an `objective`, the `path` is `Eventually`, and `right` gives the targets. Under `C` and
/// `I` it is `false`. `X φ` is `F[1,1] φ`.
struct RewardQuery : Query {
  /// None for a question about a probability.
  std::optional<RewardObjective> objective{};
  std::optional<PathBound> path_bound{};
  /// Whether the `U` of the path is `W`.
  bool is_weak = false;
  /// Whether the path has a `!` before it.
  bool is_negated = false;

  [[nodiscard]] WantedRewards wanted() const {
    if (objective && objective->structure) return {*objective->structure};
    if (path_bound && path_bound->structure) return {*path_bound->structure};
    return {};
  }
};

namespace with_rewards {

/// Reads any one operator, as in `<<1>> R{"fuel"}min=? [ F "home" ]`.
RewardQuery parse_property(std::string_view text);

}  // namespace with_rewards

/// Throws an `Error` unless a `Query` can hold it.
Query as_plain_query(RewardQuery query);

}  // namespace ssg
