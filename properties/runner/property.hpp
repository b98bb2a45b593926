// What a property is: a statement, and a RapidCheck property that asserts it.
//
// A check states its hypothesis with RC_PRE, and its conclusion with RC_ASSERT or RC_FAIL. It marks
// a case as non-trivial with RC_CLASSIFY(condition).
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/gen/Transform.h>

#include <cstdint>
#include <functional>
#include <ostream>
#include <string>

#include "ssg/properties/generators/rapidcheck.hpp"

namespace ssg::properties {

using generators::Scenario;

struct Family {
  rc::Gen<Scenario> scenarios;
  /// Which games a scenario may shrink to.
  std::function<bool(const Game&)> allows;
  /// If false, small binary games are beside the point, and `--exhaustive` skips the property.
  bool has_binary_games = true;
};

/// The parts of a scenario that a check reads, beside the game and the seed. These are the ones
/// that a failure shows, and that `--exhaustive` runs through.
enum Part : unsigned { GameOnly = 0, Sigma = 1, Next = 2, Tau = 4, Arcs = 8 };

/// A check with its generator, as `for_all` makes it. RapidCheck calls the two functions.
struct Claim {
  std::function<void()> on_random_case;
  /// For `--exhaustive`, which skips the property if this is empty.
  std::function<void(const Scenario&)> on_given_case{};
  std::function<bool(const Game&)> allows{};
  unsigned parts = GameOnly;
};

Claim for_all(const Family& family, unsigned parts, std::function<void(const Scenario&)> check);

/// For values of any type. A failure prints the value by its `showValue` or its `<<`.
template <typename T, typename Check>
Claim for_all(rc::Gen<T> values, Check check) {
  return {[values = std::move(values), check = std::move(check)] { check(*values); }};
}

/// A value with its own way to be printed in a counterexample.
template <typename T>
struct Shown {
  T value;
  std::function<std::string(const T&)> text;

  friend void showValue(const Shown& shown, std::ostream& out) { out << shown.text(shown.value); }
};

/// As `*values`, but a failure prints `text(value)`. It calls that after the check has returned.
template <typename T, typename Text>
T pick(const std::string& name, rc::Gen<T> values, Text text) {
  const auto shown = [text = std::move(text)](T value) { return Shown<T>{std::move(value), text}; };
  return (*rc::gen::map(std::move(values), shown).as(name)).value;
}

/// A true statement fails if its default run has fewer non-trivial cases than this.
constexpr std::uint64_t least_non_trivial = 200;

struct Property {
  std::string name;
  std::string statement;
  Claim claim;
  /// In the default run. For a false statement, the budget of the search.
  std::uint64_t cases = 0;
  /// What a non-trivial case is.
  std::string non_trivial{};
  /// Of 100 cases, how many must be non-trivial, if that makes more than `least_non_trivial`.
  /// Either floor should be at most about half of the usual number.
  unsigned least_percent = 0;
  /// The statement is false, and the property passes only if the search refutes it.
  bool is_false = false;
  /// If it is not empty, the property is skipped, for this reason.
  std::string skipped_because{};
};

}  // namespace ssg::properties
