// The section "The rule" of the specification. Nothing else decides between accepted and rejected.
// Rule::apply goes through the conditions in their order, and the first that fails ends the check.
#include "rule.hpp"

#include <algorithm>
#include <array>
#include <forward_list>
#include <functional>
#include <ranges>

namespace ssg_check {
namespace {

struct Rule {
  const Game& game;
  const Certificate& certificate;
  std::function<const Number&(Vertex)> l = std::bind_front(&Certificate::low, &certificate);
  std::function<const Number&(Vertex)> u = std::bind_front(&Certificate::high, &certificate);
  const bool endless_inf = game.endless_is_infinite();
  const Kind fixed = endless_inf ? Kind::min : Kind::max;
  const Kind other = fixed == Kind::max ? Kind::min : Kind::max;

  /// Returns if the certificate is valid and within the tolerance, or else throws a Verdict.
  void apply(const Number& tolerance) const {
    for (Vertex x = 0; x < game.size(); ++x) order(x);
    const std::vector<bool> unmarked = left_unmarked();
    for (Vertex x = 0; x < game.size(); ++x) {
      steps(x);
      if (unmarked[x] && !endless_inf && l(x) != 0) reject_loop(x, unmarked);
      if (unmarked[x] && endless_inf && !u(x).is_infinite()) reject_loop(x, unmarked);
    }
    for (Vertex x = 0; x < game.size(); ++x) {
      if (l(x).is_infinite() != certificate.has_rank(x)) reject_rank_line(x);
    }
    for (Vertex x = 0; x < game.size(); ++x) {
      if (certificate.has_rank(x)) ranks(x);
    }
    for (Vertex x = 0; x < game.size(); ++x) {
      if (u(x) > tolerance + l(x)) reject_gap(x, tolerance);
    }
  }

  void order(Vertex x) const {
    at_least(l(x), 0, "l(x) >= 0", x);
    at_most(l(x), u(x), "l(x) <= u(x)", x);
    if (game.version() == 1 && certificate.version() == 1) at_most(u(x), 1, "u(x) <= 1", x);
  }

  void steps(Vertex x) const {
    const Vertex move = certificate.move(x);
    const std::span<const Arc> arcs = game.arcs(x);
    const auto next = std::views::transform(arcs, &Arc::to);
    switch (game.kind(x)) {
      case Kind::sink:
        at_most(l(x), game.sink_value(x), "l(x) <= Val(x)", x);
        at_least(u(x), game.sink_value(x), "u(x) >= Val(x)", x);
        break;
      case Kind::random:
        at_most(l(x), r_plus(x, average(arcs, l)), "l(x) <= r(x) + sum of p(x,y) l(y)", x);
        at_least(u(x), r_plus(x, average(arcs, u)), "u(x) >= r(x) + sum of p(x,y) u(y)", x);
        break;
      case Kind::max:
        at_most(l(x), r_plus(x, l(move)), "l(x) <= r(x) + l(y) for its move", x, move);
        for (const Vertex y : next) at_least(u(x), r_plus(x, u(y)), "u(x) >= r(x) + u(y)", x, y);
        break;
      case Kind::min:
        for (const Vertex y : next) at_most(l(x), r_plus(x, l(y)), "l(x) <= r(x) + l(y)", x, y);
        at_least(u(x), r_plus(x, u(move)), "u(x) >= r(x) + u(y) for its move", x, move);
        break;
    }
  }

  void ranks(Vertex x) const {
    const auto rises = [&](Vertex y) { return certificate.rank(y) > certificate.rank(x); };
    const auto falls = [&](Vertex y) { return certificate.rank(y) < certificate.rank(x); };
    const auto next = std::views::transform(game.arcs(x), &Arc::to);
    if (game.kind(x) == Kind::max) {
      if (rises(certificate.move(x))) reject_rank(x, certificate.move(x));
    } else if (game.kind(x) == Kind::min || std::ranges::none_of(next, falls)) {
      for (const Vertex y : next) {
        if (rises(y)) reject_rank(x, y);
      }
    }
  }

  bool is_seed(Vertex x) const {
    return game.kind(x) == Kind::sink || (!endless_inf && !game.reward(x).is_zero());
  }

  /// Whether the token can take this arc of x while the fixed player follows the certificate.
  bool is_open(Vertex x, const Arc& arc) const {
    return game.kind(x) != fixed || arc.to == certificate.move(x);
  }

  /// The vertices that a backward search from the seeds, along open arcs, leaves unmarked.
  std::vector<bool> left_unmarked() const {
    std::vector<std::forward_list<Vertex>> predecessors(game.size());
    std::vector<size_t> needs(game.size());  // how many more marked successors would mark x
    std::vector<Vertex> marked;
    for (Vertex x = 0; x < game.size(); ++x) {
      for (const Arc& arc : game.arcs(x)) {
        if (is_open(x, arc)) predecessors[arc.to].push_front(x);
      }
      if (is_seed(x)) {
        marked.push_back(x);
      } else {
        needs[x] = game.kind(x) == other ? game.arcs(x).size() : 1;
      }
    }
    std::vector<bool> unmarked(game.size(), true);
    for (size_t next = 0; next < marked.size(); ++next) {
      unmarked[marked[next]] = false;
      for (const Vertex x : predecessors[marked[next]]) {
        if (needs[x] > 0 && --needs[x] == 0) marked.push_back(x);
      }
    }
    return unmarked;
  }

  /// r(x) + rest, until the end of the caller's statement. If r(x) = 0, a long rest is not copied.
  const Number& r_plus(Vertex x, const Number& rest, Number&& sum = {}) const {
    return game.reward(x).is_zero() ? rest : sum = game.reward(x) + rest;
  }

  void at_most(const Number& a, const Number& b, const char* condition, Vertex x,
               Vertex y = kNoVertex) const {
    if (a > b) reject(x, y, condition, a.brief() + " > " + b.brief() + ", by " + (a - b).brief());
  }
  void at_least(const Number& a, const Number& b, const char* condition, Vertex x,
                Vertex y = kNoVertex) const {
    if (a < b) reject(x, y, condition, a.brief() + " < " + b.brief() + ", by " + (b - a).brief());
  }

  // The rest only words a rejection.

  [[noreturn]] void reject(Vertex x, Vertex y, std::string condition,
                           const std::string& why) const {
    constexpr std::string_view term = "r(x) + ";
    const size_t at = condition.find(term);
    if (at != condition.npos && game.reward(x).is_zero()) condition.erase(at, term.size());
    constexpr std::array kinds = {"MAX vertex", "MIN vertex", "random vertex", "sink"};
    const std::string kind = kinds[static_cast<size_t>(game.kind(x))];
    const std::string where = y == kNoVertex ? "" : ", where y = " + shown(game.name(y));
    throw Verdict{false, "rejected: the " + kind + " x = " + shown(game.name(x)) + " breaks " +
                             condition + where + ": " + why};
  }

  [[noreturn]] void reject_gap(Vertex x, const Number& tolerance) const {
    reject(x, kNoVertex, "u(x) - l(x) <= tolerance",
           (u(x) - l(x)).brief() + " > " + tolerance.brief() +
               "; the bounds are valid, so tighten them" +
               (u(x).is_infinite() ? "" : " or give a larger --tolerance"));
  }

  [[noreturn]] void reject_rank_line(Vertex x) const {
    reject(x, kNoVertex, "a rank exactly where l(x) = inf",
           "l(x) = " + l(x).brief() + (l(x).is_infinite() ? "; add a" : "; remove its") +
               " `rank` line");
  }

  [[noreturn]] void reject_rank(Vertex x, Vertex y) const {
    const std::string condition = "rank(y) <= rank(x)";
    std::string why = certificate.rank(y).str(300) + " > " + certificate.rank(x).str(300);
    if (game.kind(x) == Kind::random) why += ", and no successor has a lower rank than x";
    reject(x, y, game.kind(x) == Kind::max ? condition + " for its move" : condition, why);
  }

  /// Names the unmarked vertices that the token can reach from x through such vertices alone.
  [[noreturn]] void reject_loop(Vertex x, std::vector<bool> unseen) const {
    constexpr size_t listed = 20;
    std::vector<Vertex> trap = {x};
    std::string names;
    unseen[x] = false;
    for (size_t i = 0; i < trap.size(); ++i) {
      if (i < listed) names += " " + shown(game.name(trap[i]));
      for (const Arc& arc : game.arcs(trap[i])) {
        if (!is_open(trap[i], arc) || !unseen[arc.to]) continue;
        unseen[arc.to] = false;
        trap.push_back(arc.to);
      }
    }
    if (trap.size() > listed) names += " and " + std::to_string(trap.size() - listed) + " more";
    const std::string why = endless_inf ? u(x).brief() + " < inf; against MIN's moves, MAX"
                                        : l(x).brief() + " > 0; against MAX's moves, MIN";
    reject(x, kNoVertex, endless_inf ? "u(x) = inf where unmarked" : "l(x) = 0 on Z(sigma)",
           why + " can keep the play for ever in:" + names);
  }
};

}  // namespace

Verdict check(const Game& game, const Certificate& certificate, const Number& tolerance) {
  try {
    Rule{game, certificate}.apply(tolerance);
  } catch (const Verdict& rejection) {
    return rejection;
  }
  const Vertex x = game.initial();
  const Number &low = certificate.low(x), &high = certificate.high(x);
  std::string value = low.brief(SIZE_MAX);
  if (low != high) value = "in [" + value + ", " + high.brief(SIZE_MAX) + "]";
  return {true, "accepted: the value of " + shown(game.name(x)) + " is " + value};
}

}  // namespace ssg_check
