#include <fmt/format.h>

#include <iostream>

#include "reference/cli/commands.hpp"
#include "reference/cli/display.hpp"
#include "reference/program/json_object.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/arc_list.hpp"
#include "ssg/formats/moves.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/lemmas/iteration_bounds.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/switches.hpp"
#include "ssg/lemmas/transform.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::cli {
namespace {

/// Each fact is stated once, and comes out as a labelled line or as a key of JSON.
class FactSheet {
 public:
  FactSheet(const Display& display, JsonObject* json) : display_(display), json_(json) {}

  void count(std::string_view key, std::string_view label, std::size_t n) {
    if (json_ == nullptr) return line(label, std::to_string(n));
    json_->key(key) << n;
  }
  void integer(std::string_view key, std::string_view label, const Integer& n) {
    json_ != nullptr ? json_->text(key, n.to_string()) : line(label, magnitude(n));
  }
  void flag(std::string_view key, std::string_view label, bool holds) {
    json_ != nullptr ? json_->flag(key, holds) : line(label, holds ? "yes" : "no");
  }
  void set(std::string_view key, std::string_view label, const VertexSet& vertices) {
    json_ != nullptr ? json_->set(key, display_.game, vertices)
                     : line(label, display_.set(vertices));
  }
  void text(std::string_view key, std::string_view label, const std::string& value) {
    json_ != nullptr ? json_->text(key, value) : line(label, value);
  }
  template <Kind Player>
  void strategy(const Strategy<Player>& sigma, const Amounts& v) {
    if (json_ == nullptr) {
      line("σ", display_.moves(sigma));
      line("v(σ)", display_.values(v));
    } else {
      json_->object("sigma", [&](JsonObject& moves) { moves.add_moves(display_.game, sigma); });
      json_->values("values", display_.game, [&](Vertex x) { return v[x]; });
    }
  }
  void section(std::string_view key, std::string_view title,
               const std::function<void(FactSheet)>& fill) {
    if (json_ != nullptr)
      return json_->object(key, [&](JsonObject& inner) { fill({display_, &inner}); });
    std::cout << '\n' << title << '\n';
    fill(*this);
  }

 private:
  static void line(std::string_view label, std::string_view text) {
    std::cout << fmt::format("{:20}{}\n", label, text);
  }

  Display display_;
  JsonObject* json_;
};

/// The fast solver finds v(σ) in games that are too large for `values`.
Values strategy_values(const Game& game, const MaxStrategy& sigma) {
  return solve(restricted(game, sigma)).values;
}

/// The paper's sets and bounds are not about such a game.
void describe_rewards(FactSheet facts, const Question& question) {
  const Game& game = question.game;
  const Rewards& rewards = question.rewards;
  facts.count("rewards", "rewards", std::ranges::count_if(game.vertices(), [&](Vertex x) {
                return game.kind(x) != Kind::Sink && rewards.is_paid_at(x);
              }));
  facts.text("endless", "endless payment", question.endless_value().to_string());
  facts.flag("stopping", "stopping", is_stopping(game));
}

void describe_game(FactSheet facts, const Question& question, const std::optional<ArcSet>& arcs) {
  const Game& game = question.game;
  facts.count("vertices", "vertices", game.size());
  // The paper's n counts the vertices of the game's MAX.
  for (const Kind player : {Kind::Max, Kind::Min}) {
    const Kind in_game = question.to_game(player);
    facts.count(to_string(player),
                fmt::format("{} vertices{}", player == Kind::Max ? "MAX" : "MIN",
                            in_game == Kind::Max ? ", n" : ""),
                game.vertices(in_game).size());
  }
  facts.count("r", "random vertices, r", r_of(game));
  facts.count("sinks", "sinks", game.sinks().size());
  facts.count("arcs", "arcs", game.arc_count());
  if (!question.valuations.empty()) {
    facts.text("initial_state", "initial state", question.valuations.describe(game.initial()));
  }
  if (!question.rewards.empty()) return describe_rewards(facts, question);
  facts.integer("q", "q", q_of(game));
  facts.flag("q_ssg", "sinks all 0 or 1", is_q_ssg(game));
  facts.flag("stopping", "stopping", is_stopping(game));
  facts.set("K", "K", zero_set(game));
  const std::string_view title =
      is_q_ssg(game) ? "Bounds" : "Bounds, with each sink between 0 and 1 as a random vertex";
  facts.section("bounds", title, [&](FactSheet bounds) {
    bounds.integer("denominator", "denominator, q^r", denominator_bound(game));
    bounds.integer("gsia", "GSIA iterations", gsia_iteration_bound(game));
    bounds.integer("opt_gsia_r", "Opt-GSIA, A ⊆ R", opt_gsia_iteration_bound(game, {}));
    if (arcs) bounds.integer("opt_gsia", "Opt-GSIA, this A", opt_gsia_iteration_bound(game, *arcs));
  });
}

void compare(FactSheet facts, const Game& game, const MaxStrategy& first,
             const MaxStrategy& second) {
  const Values a = strategy_values(game, first);
  const Values b = strategy_values(game, second);
  facts.flag("equal_values", "the same values", a == b);
  facts.flag("first_improves", "first > second", dominates(a, b));
  facts.flag("first_succeeds", "first ≻ second",
             a != b && !obstacle_to_succeeding(game, first, a, second, b));
  facts.flag("second_improves", "second > first", dominates(b, a));
  facts.flag("second_succeeds", "second ≻ first",
             a != b && !obstacle_to_succeeding(game, second, b, first, a));
}

void strategy_section(FactSheet facts, std::size_t i, const std::function<void(FactSheet)>& fill) {
  facts.section(i == 0 ? "first" : "second", i == 0 ? "The first strategy" : "The second strategy",
                fill);
}

void describe_strategies(FactSheet facts, const Game& game, const std::vector<Moves>& moves,
                         const std::optional<ArcSet>& arcs) {
  std::vector<MaxStrategy> sigmas;
  sigmas.reserve(moves.size());
  for (const Moves& given : moves) sigmas.push_back(given.over(game, MaxStrategy(game)));
  for (std::size_t i = 0; i < sigmas.size(); ++i) {
    strategy_section(facts, i, [&](FactSheet part) {
      const Values v = strategy_values(game, sigmas[i]);
      part.strategy(sigmas[i], amounts_of(v));
      part.set("K", "K(σ)", zero_set(game, sigmas[i]));
      part.set("Z", "Z(σ)", absorbing_set(game, sigmas[i]));
      part.set("switch_set", "switch set", switch_set(game, v));
      part.flag("optimal", "optimal", switch_set(game, v).empty());
    });
  }
  if (sigmas.size() < 2) return;
  facts.section("in_game", "In G",
                [&](FactSheet part) { compare(part, game, sigmas[0], sigmas[1]); });
  if (!arcs) return;
  const TransformedGame fixed = transform(game, *arcs, strategy_values(game, sigmas[0]));
  facts.section("in_transformed_game", "In G[A,σ], for the first σ", [&](FactSheet part) {
    compare(part, fixed.game(), fixed.carry_in(sigmas[0]), fixed.carry_in(sigmas[1]));
  });
}

/// For the user's maximiser where the paper's sets and order do not apply: in a game with rewards,
/// or as the game's MIN.
template <Kind Player>
void describe_what_is_secured(FactSheet facts, const Question& question,
                              const std::vector<Moves>& moves) {
  const Game& game = question.game;
  std::vector<Amounts> secured;
  const Amounts best = moves.empty() ? Amounts() : question.to_user(question.solve().values);
  for (const Moves& given : moves) {
    const Strategy<Player> strategy = given.over(game, Strategy<Player>(game));
    secured.push_back(
        question.to_user(with_rewards::solve(restricted(game, strategy), question.rewards).values));
    strategy_section(facts, secured.size() - 1, [&](FactSheet part) {
      part.strategy(strategy, secured.back());
      part.flag("optimal", "optimal", secured.back() == best);
    });
  }
  if (secured.size() < 2) return;
  const auto improves = [](const Amounts& a, const Amounts& b) {
    return a != b && std::ranges::equal(a, b, std::greater_equal<>{});
  };
  facts.section("in_game", "In G", [&](FactSheet part) {
    part.flag("equal_values", "the same values", secured[0] == secured[1]);
    part.flag("first_improves", "first > second", improves(secured[0], secured[1]));
    part.flag("second_improves", "second > first", improves(secured[1], secured[0]));
  });
}

}  // namespace

int inspect_command(const InspectArguments& arguments) {
  if (arguments.strategies.size() > 2) throw Error("inspect takes at most two strategies");
  const Question question = load_question(arguments.game);
  const Game& game = question.game;
  std::vector<Moves> moves;
  for (const std::string& path : arguments.strategies) {
    Input input = Input::open(path);
    moves.push_back(read_moves(input, question));
  }
  std::optional<ArcSet> arcs;
  if (arguments.fixed_arcs) {
    question.refuse_rewards("--fixed-arcs");
    Input input = Input::open(*arguments.fixed_arcs);
    arcs = read_arcs(input, game);
  }
  JsonObject json(std::cout);
  const FactSheet facts({game, arguments.all}, arguments.json ? &json : nullptr);
  describe_game(facts, question, arcs);
  warn_of_game(question, "K and the bounds are");
  if (question.to_game(Kind::Max) == Kind::Min) {
    describe_what_is_secured<Kind::Min>(facts, question, moves);
  } else if (!question.rewards.empty()) {
    describe_what_is_secured<Kind::Max>(facts, question, moves);
  } else {
    describe_strategies(facts, game, moves, arcs);
  }
  if (!arguments.json) return exit_holds;
  json.close();
  std::cout << '\n';
  return exit_holds;
}

}  // namespace ssg::cli
