// The section "The rule" of the specification. Nothing else decides between accepted and rejected.
// Each condition is one statement of Rule::apply, and the first that fails ends the check.
#include "rule.hpp"

#include <array>
#include <forward_list>
#include <functional>

namespace ssg_check {
namespace {

struct Rule {
  const Game& game;
  const Certificate& certificate;
  std::function<const Number&(Vertex)> l = std::bind_front(&Certificate::low, &certificate);
  std::function<const Number&(Vertex)> u = std::bind_front(&Certificate::high, &certificate);

  /// Returns if the certificate is valid and within the tolerance, or else throws a Verdict.
  void apply(const Number& tolerance) const {
    for (Vertex x = 0; x < game.size(); ++x) {
      at_least(l(x), 0, "l(x) >= 0", x);
      at_most(l(x), u(x), "l(x) <= u(x)", x);
      at_most(u(x), 1, "u(x) <= 1", x);
    }
    const std::vector<bool> in_z = z_of_sigma();
    for (Vertex x = 0; x < game.size(); ++x) {
      const Vertex move = certificate.move(x);
      const std::span<const Arc> arcs = game.arcs(x);
      switch (game.kind(x)) {
        case Kind::sink:
          at_most(l(x), game.sink_value(x), "l(x) <= Val(x)", x);
          at_least(u(x), game.sink_value(x), "u(x) >= Val(x)", x);
          break;
        case Kind::random:
          at_most(l(x), average(arcs, l), "l(x) <= sum of p(x,y) l(y)", x);
          at_least(u(x), average(arcs, u), "u(x) >= sum of p(x,y) u(y)", x);
          break;
        case Kind::max:
          at_most(l(x), l(move), "l(x) <= l(y) for its move", x, move);
          for (const Arc& arc : arcs) at_least(u(x), u(arc.to), "u(x) >= u(y)", x, arc.to);
          break;
        case Kind::min:
          for (const Arc& arc : arcs) at_most(l(x), l(arc.to), "l(x) <= l(y)", x, arc.to);
          at_least(u(x), u(move), "u(x) >= u(y) for its move", x, move);
          break;
      }
      if (in_z[x] && l(x) != 0) reject_trap(x, in_z);
    }
    for (Vertex x = 0; x < game.size(); ++x) {
      if (u(x) > tolerance + l(x)) reject_gap(x, tolerance);
    }
  }

  /// Whether the token can take this arc of x while MAX follows σ.
  bool is_open(Vertex x, const Arc& arc) const {
    return game.kind(x) != Kind::max || arc.to == certificate.move(x);
  }

  /// Z(σ): the vertices that a backward search from the sinks, along open arcs, leaves unmarked.
  std::vector<bool> z_of_sigma() const {
    std::vector<std::forward_list<Vertex>> predecessors(game.size());
    std::vector<size_t> needs(game.size());  // how many more marked successors would mark x
    std::vector<Vertex> marked;
    for (Vertex x = 0; x < game.size(); ++x) {
      for (const Arc& arc : game.arcs(x)) {
        if (is_open(x, arc)) predecessors[arc.to].push_front(x);
      }
      needs[x] = game.kind(x) == Kind::min ? game.arcs(x).size() : 1;
      if (game.kind(x) == Kind::sink) marked.push_back(x);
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

  void at_most(const Number& a, const Number& b, const char* condition, Vertex x,
               Vertex y = kNoVertex) const {
    if (a > b) reject(x, y, condition, a.brief() + " > " + b.brief() + ", by " + (a - b).brief());
  }
  void at_least(const Number& a, const Number& b, const char* condition, Vertex x,
                Vertex y = kNoVertex) const {
    if (a < b) reject(x, y, condition, a.brief() + " < " + b.brief() + ", by " + (b - a).brief());
  }

  // The rest only words a rejection.

  [[noreturn]] void reject(Vertex x, Vertex y, const char* condition,
                           const std::string& why) const {
    constexpr std::array kinds = {"MAX vertex", "MIN vertex", "random vertex", "sink"};
    const std::string kind = kinds[static_cast<size_t>(game.kind(x))];
    const std::string where = y == kNoVertex ? "" : ", where y = " + shown(game.name(y));
    throw Verdict{false, "rejected: the " + kind + " x = " + shown(game.name(x)) + " breaks " +
                             condition + where + ": " + why};
  }

  [[noreturn]] void reject_gap(Vertex x, const Number& tolerance) const {
    reject(x, kNoVertex, "u(x) - l(x) <= tolerance",
           (u(x) - l(x)).brief() + " > " + tolerance.brief() +
               "; the bounds are valid, so tighten them or give a larger --tolerance");
  }

  /// Names the part of Z(σ) that the token can reach from x without leaving it.
  [[noreturn]] void reject_trap(Vertex x, std::vector<bool> unseen) const {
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
    reject(x, kNoVertex, "l(x) = 0 on Z(sigma)",
           l(x).brief() + " > 0; against MAX's moves, MIN can keep the play for ever in:" + names);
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
