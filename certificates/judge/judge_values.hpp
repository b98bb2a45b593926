// Claimed values against true ones: which are wrong, by how much, and what kind of slip that is.
#pragma once

#include "certificates/judge/claims.hpp"
#include "certificates/judge/truth.hpp"

namespace ssg {

struct Tolerance {
  Rational epsilon{1, 1'000'000};
  /// The error allowed is ε times the true value, and so none where that is 0. Without this, that
  /// holds only for a value above 1, and ε is allowed below.
  bool relative = false;
  /// What a strategy may lose from any state. If `relative`, it is a share of the true value too.
  Rational loss{};

  /// What ε is a share of.
  [[nodiscard]] Rational scale(const Rational& truth) const {
    return relative || truth > 1 ? truth : 1;
  }
};

/// A fraction must be `truth`, and a decimal near it. Bounds must hold it, and be near each other.
/// Infinity is near nothing else.
bool is_right(const Claim& claim, const Amount& truth, const Tolerance& tolerance);

/// Whether `is_right` says the same for every truth from `lower` to `upper`.
bool is_decided(const Claim& claim, const Amount& lower, const Amount& upper,
                const Tolerance& tolerance);

struct ComparedValue {
  Vertex vertex;
  Claim claim;
  Amount truth;
  /// Absolute, and to the farther of two bounds. Infinite if the claim is not a number.
  Amount error;
  /// If `truth` is only the middle of proven bounds: how far it can be off, and so can the `error`.
  Rational radius{};
  /// Of bounds: how far the truth lies outside them, or they are too far apart. Else the `error`.
  Amount miss{};
};

struct ValueCause {
  enum class Type : std::uint8_t {
    NotAProbability,  ///< the claim at `vertex` is not a number from 0 to 1
    NotLeast,         ///< a fixed point that is too high on a loop through `vertex`
    StoppedEarly,     ///< nearly a fixed point, with no such loop
    RoundedExport,    ///< a fraction that misses by as little as the model's numbers were rounded
    FewDigits,        ///< the true value, rounded to too few digits for the tolerance
    BuiltInDoubles,   ///< in doubles, the source describes another model
    NotAReward,       ///< the claim at `vertex` is negative, or not a number
    FreeLoop,  ///< with rewards: a loop through `vertex` earns nothing, and is valued wrongly
    Rounding   ///< the worst claim misses by no more than the last digits of a double
  };

  Type type;
  Vertex vertex = no_vertex;
  /// For `NotLeast` and `StoppedEarly`: the most that one step of value iteration changes a claim.
  Rational step{};
};

struct ValuesVerdict {
  std::size_t given = 0;
  /// Of the file's own states.
  std::size_t left_out = 0;
  std::size_t wrong = 0;
  /// A wrong claim if there is one, and of those the farthest off, by the tolerance's measure.
  ComparedValue worst{};
  std::optional<ComparedValue> initial{};
  std::optional<ValueCause> cause{};
};

/// Nothing if there is no claim. `truth` is as the user means it.
std::optional<ValuesVerdict> judge_values(const Question& question, const Claims& claims,
                                          const Enclosure& truth, const Tolerance& tolerance);

/// Whether a miss in a number of about this `size` is one in the last digits of a double.
inline bool is_only_rounding(const Amount& miss, const Amount& size, const Tolerance& tolerance) {
  return !size.is_infinite() && miss <= Rational::decimal(1, 13) * tolerance.scale(size.number());
}

}  // namespace ssg
