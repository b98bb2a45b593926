#include "ssg/question/question.hpp"

#include <stdexcept>

#include "ssg/game/edit.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {

Solution Question::solve(const Monitor& monitor) const { return ssg::solve(game, monitor); }

Certificate Question::solve_within(const Rational& precision, const Monitor& monitor) const {
  return ssg::solve_within(game, precision, monitor);
}

Run Question::solve_by(std::string_view algorithm, const AlgorithmOptions& options) const {
  Run run = run_algorithm(algorithm, game, options);
  if (!confirms(run.solution)) throw std::logic_error("the answer failed the optimality test");
  return run;
}

Solution Question::solve_keeping(const Moves& moves, Kind player, const Monitor& monitor) const {
  const auto kept = [&](Vertex x) {
    const std::span<const Vertex> options = moves.options(x);
    if (game.kind(x) != player || options.empty()) return game.node(x);
    return Node{player, {options.begin(), options.end()}, {}, 0};
  };
  return ssg::solve(redefined(game, kept), monitor);
}

bool Question::confirms(const Solution& solution) const { return is_optimal(game, solution); }

bool Question::confirms(const Certificate& certificate) const {
  return is_valid(game, certificate);
}

std::optional<bool> Question::decide(const Values& lower, const Values& upper,
                                     const Monitor& monitor) const {
  if (!threshold) return std::nullopt;
  const Vertex x = game.initial();
  const auto holds = [&](const Values& v) { return threshold->holds(to_user(v[x])); };
  if (holds(lower) == holds(upper)) return holds(lower);
  const Certificate closer = solve_within((upper[x] - lower[x]) / Integer(10).power(30), monitor);
  if (holds(closer.lower) == holds(closer.upper)) return holds(closer.lower);
  return holds(solve(monitor).values);
}

Picture Question::picture() const {
  Picture picture{.complemented = complemented};
  if (!valuations.empty()) {
    picture.subtitle = [this](Vertex x) { return x < states ? valuations.describe(x) : ""; };
  }
  return picture;
}

std::optional<std::string> Question::note_on_game(const std::string& subject) const {
  if (!complemented) return std::nullopt;
  return subject +
         " about the game of reaching a state where the formula of G fails; there, MAX and MIN are "
         "swapped, and each value is 1 minus the property's";
}

}  // namespace ssg
