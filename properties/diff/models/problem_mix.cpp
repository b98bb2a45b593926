#include "properties/diff/models/problem_mix.hpp"

#include <numeric>

#include "properties/diff/games/game_mix.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::diff {
namespace {

constexpr std::size_t default_states = 64;
constexpr std::uint64_t small_problems = 50;

Problem::Choice choice_of(const Node& random) {
  Problem::Choice choice;
  for (std::size_t i = 0; i < random.successors.size(); ++i) {
    choice[random.successors[i]] += random.probabilities[i];
  }
  return choice;
}

/// Player 1 reaches for the targets, and player 2 opposes.
Problem empty_game() { return {ModelType::Game, {true, false}}; }

/// Each state of `problem` keeps its choices as far as the type allows.
Problem as_type(Problem problem, ModelType type) {
  problem.type = type;
  problem.coalition = type == ModelType::Game ? std::vector{true, false} : std::vector{true};
  for (Problem::State& state : problem.states) {
    if (type != ModelType::Game) state.owner = 0;
    if (type == ModelType::Chain) state.choices.resize(1);
  }
  return problem;
}

Problem two_player_problem(const Game& whole, bool folded) {
  const Game game = as_q_ssg(whole);
  Problem problem = empty_game();
  problem.initial = game.initial();
  for (const Vertex x : game.vertices()) {
    Problem::State& state = problem.states.emplace_back();
    if (game.kind(x) == Kind::Min) state.owner = 1;
    if (game.kind(x) == Kind::Sink) {
      if (game.sink_value(x) == 1) state.role = Problem::Role::Target;
      state.choices = {{{x, 1}}};
    } else if (game.kind(x) == Kind::Random) {
      state.choices = {choice_of(game.node(x))};
    } else {
      for (const Vertex y : game.successors(x)) {
        const bool fold = folded && game.kind(y) == Kind::Random;
        state.choices.push_back(fold ? choice_of(game.node(y)) : Problem::Choice{{y, 1}});
      }
    }
  }
  return problem;
}

class ProblemMixer {
 public:
  ProblemMixer(const GameClass& games, std::uint64_t seed)
      : games_(games), limits_(games.constraints()), dice_(seed) {}

  /// Drawn once, so that the types keep their shares whichever is refused more often.
  ModelType any_type() {
    std::vector<ModelType> urn;
    for (const ModelType type : games_.models->types) {
      urn.insert(urn.end(), type == ModelType::Game ? 32 : type == ModelType::Mdp ? 7 : 1, type);
    }
    return urn[dice_.below(urn.size())];
  }

  Problem any(ModelType type, bool small) {
    Problem problem = as_type(small ? drawn(type, dice_.between(1, 6)) : in_any_style(type), type);
    if (games_.models->any_property) vary_property(problem);
    if (games_.models->any_encoding) {
      problem.encoding = {static_cast<PrismEncoding::Variables>(dice_.below(3)), one_in(4),
                          dice_.coin()};
    }
    if (games_.models->any_start && !one_in(4)) {
      problem.starts_anywhere = true;
      problem.encoding.variables = PrismEncoding::Variables::One;
    }
    // Without actions, tools do not agree on how to name a choice.
    problem.asks_strategy = games_.models->strategies && type != ModelType::Chain &&
                            !problem.encoding.modules && dice_.coin();
    if (dice_.coin()) {
      std::vector<Vertex> order(problem.states.size());
      std::iota(order.begin(), order.end(), 0);
      problem = reordered(problem, dice_.shuffled(order));
    }
    return reachable_part(problem);
  }

  /// A search of the graph settles a model whose values are all 0 or 1, so few of those are kept.
  bool is_worth_trying(const Problem& problem) {
    if (problem.states.size() < 2) return false;
    return one_in(8) || common_denominator(solve(question_of(problem).game).values) > 1;
  }

 private:
  bool one_in(std::uint64_t n) { return dice_.below(n) == 0; }

  Problem in_any_style(ModelType type) {
    const std::uint64_t style = dice_.below(20);
    if (style < 8) return drawn(type, dice_.between(2, 10));
    if (style < 14) return drawn(type, dice_.between(8, 28));
    GameClass vertices = games_;
    vertices.models.reset();
    vertices.well_conditioned = false;
    const std::uint64_t seed = dice_.below(UINT64_MAX);
    return two_player_problem(mixed_game(vertices, seed, UINT32_MAX), style < 19);
  }

  /// The `inner` states, and then a target and a trap. Each model draws its own habits first, so
  /// that some are full of end components and ties, and others have none.
  Problem drawn(ModelType type, std::size_t inner) {
    inner = std::min(inner, games_.size.value_or(default_states) - 2);
    const auto target = static_cast<Vertex>(inner);
    const std::size_t q =
        std::min<std::size_t>(limits_.max_q, one_in(8) ? 100 : dice_.between(2, 10));
    const std::size_t most_choices = std::min<std::size_t>(limits_.max_degree, dice_.between(2, 4));
    const std::size_t most_branches =
        std::min<std::size_t>(limits_.max_degree, dice_.between(2, 4));
    const std::uint64_t sure_tenths = type == ModelType::Chain ? 1 : dice_.below(7);
    const std::uint64_t exit_odds = dice_.between(2, 2 + inner / 2);
    const std::size_t reach = dice_.coin() ? inner : dice_.between(1, 3);
    const auto near = [&](Vertex x) -> Vertex {
      return (x + inner * reach + dice_.below(2 * reach + 1) - reach) % inner;
    };

    Problem problem = empty_game();
    for (Vertex x = 0; x < inner; ++x) {
      Problem::State& state = problem.states.emplace_back();
      state.owner = dice_.below(2);
      state.choices.resize(one_in(4) ? 1 : dice_.between(2, most_choices));
      for (Problem::Choice& choice : state.choices) {
        std::set<Vertex> next{near(x)};
        // A sure move to the target or the trap would settle the state at once.
        const bool is_sure = dice_.below(10) < sure_tenths;
        for (std::size_t more = is_sure ? 0 : dice_.between(1, most_branches - 1); more > 0;
             --more) {
          next.insert(one_in(exit_odds) ? target + dice_.below(2) : near(x));
        }
        if (one_in(2 * exit_odds)) next = {target, target + 1};
        choice = choice_of(generators::draw_distribution({next.begin(), next.end()}, q, dice_));
      }
    }
    problem.states.push_back({0, Problem::Role::Target, {{{target, 1}}}});
    problem.states.push_back({0, Problem::Role::Plain, {{{target + 1, 1}}}});
    return problem;
  }

  void vary_property(Problem& problem) {
    const std::vector<Query::Path>& paths = games_.models->paths;
    problem.path = paths[one_in(4) ? 0 : dice_.below(paths.size())];
    const bool plays_go_on = one_in(3);
    for (Vertex x = 0; x < problem.states.size(); ++x) {
      Problem::State& state = problem.states[x];
      const bool absorbing = state.choices == std::vector<Problem::Choice>{{{x, 1}}};
      if (problem.path == Query::Path::Until && state.role == Problem::Role::Plain &&
          one_in(absorbing ? 2 : 12)) {
        state.role = Problem::Role::Avoided;
      }
      if (absorbing && plays_go_on && state.role != Problem::Role::Plain) {
        state.choices = {{{dice_.below(problem.states.size()), 1}}};
      }
    }
    const bool coalition_reaches = dice_.below(3) > 0;
    problem.minimise = problem.type != ModelType::Chain &&
                       (problem.path == Query::Path::Globally) == coalition_reaches;
    if (problem.type == ModelType::Game) vary_players(problem, coalition_reaches);
  }

  /// Shares the states of each side among its players, of whom there are two to four in all.
  void vary_players(Problem& problem, bool coalition_reaches) {
    std::vector<int> sides{0, 1};
    while (sides.size() < 4 && one_in(3)) sides.push_back(static_cast<int>(dice_.below(2)));
    sides = dice_.shuffled(sides);
    problem.coalition.clear();
    for (const int side : sides) problem.coalition.push_back((side == 0) == coalition_reaches);
    for (Problem::State& state : problem.states) {
      const auto side = static_cast<int>(state.owner);
      do {
        state.owner = dice_.below(sides.size());
      } while (sides[state.owner] != side);
    }
  }

  const GameClass& games_;
  generators::Constraints limits_;
  Dice dice_;
};

}  // namespace

Problem mixed_problem(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  GameClass bounded = games;
  bounded.size = games.size.value_or(default_states);
  ProblemMixer mixer(games, generators::case_seed(seed, number));
  const ModelType type = mixer.any_type();
  while (true) {
    Problem problem = mixer.any(type, number < small_problems);
    if (mixer.is_worth_trying(problem) && bounded.contains(problem)) return problem;
  }
}

Problem problem_of(const Game& game, const ModelClass& models) {
  Problem problem = reachable_part(two_player_problem(game, true));
  std::array<bool, 2> chooses{};
  for (const Problem::State& state : problem.states) {
    if (state.choices.size() > 1) chooses.at(state.owner) = true;
  }
  problem.asks_strategy = models.strategies && (chooses[0] || chooses[1]);
  if (models.has(ModelType::Game) || (chooses[0] && chooses[1])) return problem;
  problem.minimise = chooses[1];
  const bool is_chain = !models.has(ModelType::Mdp) && !chooses[0] && !chooses[1];
  return as_type(problem, is_chain ? ModelType::Chain : ModelType::Mdp);
}

Problem trial_problem(const GameClass& games) {
  const Rational half(1, 2);
  Problem problem = empty_game();
  // No good move leads to state 0 or 1, so none reads as a value.
  problem.states = {{0, Problem::Role::Target, {{{0, 1}}}},
                    {0, Problem::Role::Plain, {{{0, half}, {2, half}}}},
                    {0, Problem::Role::Plain, {{{3, 1}}, {{4, 1}}}},
                    {1, Problem::Role::Plain, {{{0, half}, {4, half}}, {{1, 1}}}},
                    {1, Problem::Role::Plain, {{{4, 1}}}}};
  problem.initial = 2;
  const ModelType type = std::ranges::max(games.models->types);
  // MAX must not be able to win for sure once MIN is gone.
  if (type != ModelType::Game) problem.states[3].choices.pop_back();
  problem = reachable_part(as_type(problem, type));
  return games.contains(problem) ? problem : mixed_problem(games, 1, 0);
}

}  // namespace ssg::diff
