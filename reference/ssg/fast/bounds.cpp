// Bounds with short numbers. Once a strategy is guessed, the other player faces a one-player game.
// Solved with a tiny bonus at each random vertex, its values exceed their own averages by that
// bonus, which leaves room for every rounding error: rounded up, they meet the rule exactly.
#include "ssg/fast/floats/floats.hpp"
#include "ssg/fast/search/cutter.hpp"
#include "ssg/fast/search/guess.hpp"
#include "ssg/fast/search/one_player.hpp"
#include "ssg/fast/side_by_side.hpp"
#include "ssg/game/error.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace fast {
namespace {

/// The widest floats have this many bits more than the precision that is asked for.
constexpr std::size_t most_spare_bits = 2048;

/// The gap between the bounds is absolute, so small values need no more places than large ones.
constexpr double floor_for_bounds = 0.125;

/// The bonus is 10^-places, which is about 2^10 times the rounding error.
template <typename Real>
std::size_t bonus_places() {
  return (Float<Real>::bits() - 9) * 3 / 10;
}

/// Takes the parts of a plan in turn, and finds at each vertex the most that each player can win
/// against the other's moves: u for MAX, and 1 − l for MIN.
template <typename Real>
class Bounder {
 public:
  Bounder(const Game& game, Plan plan, const Rational& precision)
      : game_(game),
        plan_(std::move(plan)),
        cutter_(game),
        ceiling_(1 - std::min(1000 * bonus_, Float<Real>::from(precision / 8))) {
    shares_.reserve(game.size());
    for (const Vertex x : game.vertices()) {
      shares_.push_back(plan_.ones.contains(x) ? Shares{1, 0} : Shares{0, 1});
    }
    const auto rounded_up = [&](const Rational& v) {
      return Float<Real>::from(Rational(-(-v * scale_).floor(), scale_));
    };
    for (const Vertex s : game.sinks()) {
      const Rational& value = game.sink_value(s);
      if (value != 0 && value != 1) shares_[s] = {rounded_up(value), rounded_up(1 - value)};
    }
  }

  Certificate run(Tracker& tracker) && {
    const VertexLists& parts = plan_.parts;
    tracker.start_pass(plan_.settled());
    for (std::size_t i = 0; i < parts.size(); ++i) {
      tracker.start_component(parts[i].size());
      prefetch_ahead(game_, parts.items(), parts.offset(i), shares_);
      if (is_cyclic(game_, parts[i])) {
        bound_component(parts[i], tracker);
      } else if (game_.kind(parts[i][0]) == Kind::Random) {
        bound_average(parts[i][0]);
      } else {
        bound_choice(parts[i][0]);
      }
      tracker.finish_component();
      tracker.tick("bounding");
    }
    Certificate result{{},
                       {},
                       strategy_from<Kind::Max>(game_, plan_.move),
                       strategy_from<Kind::Min>(game_, plan_.move)};
    side_by_side(
        game_.size(), tracker, [&](Tracker&) { result.upper = in_decimals(Kind::Max); },
        [&](Tracker&) { result.lower = in_decimals(Kind::Min); });
    return result;
  }

 private:
  struct Shares {
    Real max;
    Real min;

    Real& of(Kind player) { return player == Kind::Max ? max : min; }
  };

  static Real at_most_one(const Real& share) { return share < 1 ? share : 1; }  // 1 for a NaN

  void bound_average(Vertex x) {
    Shares sum{0, 0};
    const Rational* probability = game_.probabilities(x).data();
    for (const Vertex y : game_.successors(x)) {
      const Real p = Float<Real>::from(*probability++);
      sum.max += p * shares_[y].max;
      sum.min += p * shares_[y].min;
    }
    shares_[x] = {at_most_one(sum.max + bonus_), at_most_one(sum.min + bonus_)};
  }

  /// The owner takes the move that leaves the other the least.
  void bound_choice(Vertex x) {
    const Kind owner = game_.kind(x);
    const Kind other = owner == Kind::Max ? Kind::Min : Kind::Max;
    Vertex move = x;
    Real most = 0;
    for (const Vertex y : game_.successors(x)) {
      if (y == x) continue;
      if (move == x || shares_[y].of(other) < shares_[move].of(other)) move = y;
      most = std::max(most, shares_[y].of(owner));
    }
    plan_.move[x] = move;
    shares_[x].of(owner) = most;
    shares_[x].of(other) = shares_[move].of(other);
  }

  void bound_component(std::span<const Vertex> part, Tracker& tracker) {
    Arena<Real> arena = cutter_.cut_out<Real>(
        part, plan_.move, [](const Rational& p) { return Float<Real>::from(p); });
    const std::span<const Vertex> originals = cutter_.originals();
    std::vector<Real> of_max(arena.size());
    std::vector<Real> of_min(arena.size());
    for (Vertex i = part.size(); i < arena.size(); ++i) {
      of_max[i] = shares_[originals[i]].max;
      of_min[i] = shares_[originals[i]].min;
      arena.value[i] = (of_max[i] + (1 - of_min[i])) / 2;
    }
    guess(arena, floor_for_bounds, tracker);
    for (Vertex i = 0; i < part.size(); ++i) {
      of_max[i] = arena.value[i];
      of_min[i] = std::max<Real>(1 - arena.value[i], 0);
    }
    side_by_side(
        part.size(), tracker, [&](Tracker& own) { respond(arena, Kind::Max, of_max, own); },
        [&](Tracker& own) { respond(arena, Kind::Min, of_min, own); });
    for (Vertex i = 0; i < part.size(); ++i) {
      shares_[part[i]] = {std::move(of_max[i]), std::move(of_min[i])};
      plan_.move[part[i]] = originals[arena.move[i]];
    }
  }

  /// Turns the guessed shares of `player` into bounds.
  void respond(const Arena<Real>& guessed, Kind player, std::vector<Real>& share,
               const Tracker& tracker) const {
    Arena<Real> arena = one_player_arena(guessed, player, share, ceiling_);
    arena.bonus = bonus_;
    guess(arena, floor_for_bounds, tracker);
    // Only the random vertices have room for error. The others take an exact maximum, which they
    // can do in one pass: in a stopping game, no cycle is without a random vertex.
    Graph choices;
    choices.reserve(arena.size(), arena.size());
    for (Vertex x = 0; x < arena.size(); ++x) {
      choices.add(arena.is_player(x) ? arena.arcs[x] : std::span<const Vertex>());
    }
    for (const Vertex x : postorder(choices)) {
      share[x] = arena.is_player(x) ? share[best_of(Kind::Max, x, choices[x], share)]
                                    : at_most_one(std::max<Real>(arena.value[x], 0));
    }
  }

  /// u for MAX, or l for MIN. Rounding keeps the order of the shares. It goes up, unless a share is
  /// only just above a short decimal, as the float for a sink may be.
  Values in_decimals(Kind player) {
    Values bound;
    bound.reserve(game_.size());
    for (const Vertex x : game_.vertices()) {
      const Real& share = shares_[x].of(player);
      if (x > 0 && share == shares_[x - 1].of(player)) {
        bound.push_back(bound.back());
        continue;
      }
      const Integer units = Float<Real>::ceiling(share * float_scale_ + 0.75) - 1;
      bound.push_back(Rational::decimal(player == Kind::Max ? units : scale_ - units, places_));
    }
    for (const Vertex s : game_.sinks()) bound[s] = game_.sink_value(s);
    return bound;
  }

  const Game& game_;
  Plan plan_;
  Cutter cutter_;
  std::vector<Shares> shares_;
  std::size_t places_ = bonus_places<Real>() + 1;
  Integer scale_ = Integer(10).power(places_);
  Real float_scale_ = Float<Real>::from(scale_);
  Real bonus_ = 10 / float_scale_;
  Real ceiling_;
};

Plan plan_after(const Game& game, std::optional<Certificate> last, const Tracker& tracker) {
  Plan plan = plan_for(game, tracker);
  if (!last) return plan;
  for (const Vertex x : game.max_vertices()) plan.move[x] = last->sigma[x];
  for (const Vertex x : game.min_vertices()) plan.move[x] = last->tau[x];
  return plan;
}

/// Starts from the moves of the `last` attempt, which it replaces. Returns whether it has
/// succeeded.
template <typename Real>
bool attempt(const Game& game, const Rational& precision, std::optional<Certificate>& last,
             Tracker& tracker) {
  // The plan goes before the exact test begins, as that needs the most memory.
  last = Bounder<Real>(game, plan_after(game, std::move(last), tracker), precision).run(tracker);
  const Certificate& c = *last;
  tracker.report("confirming");
  // This is `is_valid`, shared out. The lower bound takes longer, since it needs Z(σ).
  bool lower_holds = false;
  bool upper_holds = false;
  bool is_narrow = false;
  side_by_side(
      game.size(), tracker, [&](Tracker&) { lower_holds = secures(game, c.sigma, c.lower); },
      [&](Tracker&) {
        is_narrow = at_least(c.upper, c.lower) && largest_gap(c) <= precision;
        upper_holds = is_narrow && concedes_at_most(game, c.tau, c.upper);
      });
  return is_narrow && lower_holds && upper_holds;
}

std::optional<Certificate> short_bounds(const Game& game, const Rational& precision,
                                        const Monitor& monitor) {
  Tracker tracker(monitor, game.size());
  std::optional<Certificate> certificate;
  if (attempt<double>(game, precision, certificate, tracker)) return certificate;
  if (Rational::decimal(1, bonus_places<DoubleDouble>()) <= precision &&
      attempt<DoubleDouble>(game, precision, certificate, tracker)) {
    return certificate;
  }
  const std::size_t wanted = std::max<std::size_t>((1 / precision).floor().bits(), 100);
  for (std::size_t spare = 64; spare <= most_spare_bits; spare *= 2) {
    WideFloat::precision = wanted + spare;
    if (attempt<WideFloat>(game, precision, certificate, tracker)) return certificate;
  }
  return std::nullopt;
}

}  // namespace
}  // namespace fast

Certificate solve_within(const Game& game, const Rational& precision, const Monitor& monitor) {
  if (precision < 0) throw Error("the precision is negative");
  if (precision > 0) {
    if (auto certificate = fast::short_bounds(game, precision, monitor))
      return std::move(*certificate);
  }
  Solution solution = solve(game, monitor);
  return {solution.values, std::move(solution.values), solution.sigma, solution.tau};
}

}  // namespace ssg
