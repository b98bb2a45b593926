// The checker against brute force. Certificates drawn at random would all be rejected at the first
// vertex, so it is given near misses: vectors that meet most of the rule, and are wrong.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg::properties {
namespace {

/// A strategy, with what it secures or concedes by brute force.
template <typename Strategy>
struct Rated {
  Strategy strategy;
  Values worth;
};

template <typename Strategy>
std::vector<Rated<Strategy>> rated(const Game& game, const std::vector<Strategy>& strategies) {
  std::vector<Rated<Strategy>> all;
  all.reserve(strategies.size());
  for (const Strategy& one : strategies) all.push_back({one, oracle::values(game, one)});
  return all;
}

/// Puts claims about one pair of strategies to the checker.
struct Examiner {
  const Game& game;
  const Checker& checker;
  const Rated<MaxStrategy>& sigma;
  const Rated<MinStrategy>& tau;

  void examine(const Values& l, const Values& u) const {
    const Certificate certificate{l, u, sigma.strategy, tau.strategy};
    const std::string text = certificate_text(game, certificate);
    const auto fail = [&](const std::string& fault) {
      RC_FAIL(fault + ": l is " + describe(game, l) + "; u is " + describe(game, u) + "; σ is " +
              generators::describe(game, sigma.strategy) + "; τ is " +
              generators::describe(game, tau.strategy));
    };
    // No tolerance is to hide a bound outside [0,1].
    const bool accepted = checker.accepts(text, 2);
    if (accepted && !is_true(l, u)) fail("the checker accepts a false certificate");
    if (accepted != is_valid(game, certificate)) fail("the checker and is_valid disagree");
    if (!accepted || l == u) return;
    Rational gap = 0;
    for (const Vertex x : game.vertices()) gap = std::max(gap, u[x] - l[x]);
    if (checker.accepts(text, gap * Rational(99, 100))) fail("the checker ignores the tolerance");
  }

  [[nodiscard]] bool is_true(const Values& l, const Values& u) const {
    using oracle::never_below;
    return never_below(l, Values(game.size(), 0)) && never_below(sigma.worth, l) &&
           never_below(u, tau.worth) && never_below(Values(game.size(), 1), u);
  }

  /// The true certificate of the pair, with one number changed.
  void examine_single_changes(const Rational& step) const {
    const Values& l = sigma.worth;
    const Values& u = tau.worth;
    for (const Vertex x : game.vertices()) {
      for (const Rational& change : {step, -step}) {
        Values new_l = l;
        Values new_u = u;
        new_l[x] += change;
        new_u[x] += change;
        examine(new_l, u);
        examine(l, new_u);
        examine(new_l, new_u);
      }
    }
  }

  /// The values of the pair, and another fixed point, as both bounds and as each alone. Returns
  /// whether there is another.
  [[nodiscard]] bool examine_fixed_points() const {
    const Values least = oracle::values(game, sigma.strategy, tau.strategy);
    const Values greatest = oracle::values(game, sigma.strategy, tau.strategy, 1);
    examine_as_each_bound(least);
    if (greatest == least) return false;
    examine_as_each_bound(greatest);
    examine(Values(game.size(), 0), oracle::values(game, sigma.strategy, tau.strategy, -1));
    return true;
  }

  void examine_as_each_bound(const Values& v) const {
    examine(v, v);
    examine(v, Values(game.size(), 1));
    examine(Values(game.size(), 0), v);
  }
};

void soundness(const Scenario& s) {
  const Game& game = s.game;
  const Checker checker(game);
  const Values best = oracle::optimal_values(game);
  const std::vector<Rated<MinStrategy>> taus = rated(game, oracle::min_strategies(game));
  const Rational step =
      *rc::gen::element(Rational(1, 16), Rational(1, Integer(10).power(30))).as("single change");
  bool met_an_optimal_pair = false;
  bool met_another_fixed_point = false;
  for (const Rated<MaxStrategy>& sigma : rated(game, oracle::max_strategies(game))) {
    for (const Rated<MinStrategy>& tau : taus) {
      const Examiner examiner{game, checker, sigma, tau};
      // The true values with other moves, and so with any one move changed.
      examiner.examine(best, best);
      met_another_fixed_point |= examiner.examine_fixed_points();
      if (sigma.worth == tau.worth && !std::exchange(met_an_optimal_pair, true)) {
        examiner.examine_single_changes(step);
      }
    }
  }
  RC_CLASSIFY(met_another_fixed_point);
}

/// Without this, a checker that rejects everything would be sound.
void completeness(const Scenario& s) {
  const Game& game = s.game;
  const Certificate certificate{oracle::values(game, s.sigma), oracle::values(game, s.tau), s.sigma,
                                s.tau};
  Rational gap = 0;
  for (const Vertex x : game.vertices()) {
    gap = std::max(gap, certificate.upper[x] - certificate.lower[x]);
  }
  Checker(game).assert_accepts(certificate_text(game, certificate), gap);
  RC_ASSERT(is_valid(game, certificate));
  RC_ASSERT(largest_gap(certificate) == gap);
  RC_CLASSIFY(gap > 0);
}

}  // namespace

std::vector<Property> checker_properties() {
  return {
      {"checker-soundness", "The checker accepts a near miss only if brute force agrees with it.",
       for_all(small_games({}, 24), GameOnly, soundness), 1'500,
       "some pair has a second fixed point", 25},
      {"checker-completeness", "For any pair, it accepts l = v(σ) and u = v(τ), within their gap.",
       for_all(small_games(), Sigma | Tau, completeness), 5'000, "the pair is not optimal", 20},
  };
}

}  // namespace ssg::properties
