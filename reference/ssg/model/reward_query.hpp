// A question about a model that may ask for an expected reward, in place of a probability.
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
    Total        ///< `C`: there is no target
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

/// With an `objective`, the `path` is `Eventually`, and `right` gives the targets. Under `C` it is
/// `false`.
struct RewardQuery : Query {
  /// None for a question about a probability.
  std::optional<RewardObjective> objective{};

  [[nodiscard]] WantedRewards wanted() const {
    if (!objective || !objective->structure) return {};
    return {*objective->structure};
  }
};

namespace with_rewards {

/// Also reads `R` and `T`, as in `<<1>> R{"fuel"}min=? [ F "home" ]`.
RewardQuery parse_property(std::string_view text);

}  // namespace with_rewards

/// For whoever cannot handle rewards: throws an `Error` if the query has an `objective`.
Query without_rewards(RewardQuery query);

}  // namespace ssg
