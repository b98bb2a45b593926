#include "properties/diff/models/problem_mix.hpp"

#include <numeric>

#include "properties/diff/games/game_mix.hpp"
#include "properties/diff/models/reward_mix.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/model/written_model.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::diff {
namespace {

using Choice = Problem::Choice;
using Path = Objective::Path;

constexpr std::uint64_t small_problems = 50;

Choice choice_of(const Node& random) {
  Choice choice;
  for (std::size_t i = 0; i < random.successors.size(); ++i) {
    choice.next[random.successors[i]] += random.probabilities[i];
  }
  return choice;
}

/// Player 1 reaches for the targets, and player 2 opposes.
Problem empty_game() { return {{ModelType::Game, {true, false}}}; }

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
      state.choices = {Choice::sure(x)};
    } else if (game.kind(x) == Kind::Random) {
      state.choices = {choice_of(game.node(x))};
    } else {
      for (const Vertex y : game.successors(x)) {
        const bool fold = folded && game.kind(y) == Kind::Random;
        state.choices.push_back(fold ? choice_of(game.node(y)) : Choice::sure(y));
      }
    }
  }
  return problem;
}

/// No vertex is folded, since each may have a reward.
Problem reward_problem(const RewardGame& game) {
  const auto [model, rewards, property] = written_model(game.game, game.rewards, true);
  const Transitions& moves = model.transitions;
  Problem problem = empty_game();
  problem.initial = game.game.initial();
  problem.path = game.rewards.endless() == Endless::Infinite ? Path::Reward : Path::Total;
  for (Vertex x = 0; x < moves.states(); ++x) {
    problem.states.push_back({.owner = moves.owner(x), .reward = rewards[x]});
    for (std::size_t i = 0; i < moves.choices(x); ++i) {
      Choice& choice = problem.states[x].choices.emplace_back();
      for (const auto branch : moves.branches(x, i))
        choice.next[branch.target] += moves.probability(branch);
    }
  }
  for (const Vertex x : model.labels.at("goal")) problem.states[x].role = Problem::Role::Target;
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
      if (problem.has_action_rewards()) problem.encoding.modules = false;
    }
    if (games_.models->any_start && !one_in(4)) {
      problem.starts_anywhere = true;
      problem.encoding.variables = PrismEncoding::Variables::One;
    }
    // Without actions, tools do not agree on how to name a choice. A bound needs memory.
    problem.asks_strategy = games_.models->strategies && type != ModelType::Chain &&
                            !problem.encoding.modules && !problem.bound && dice_.coin();
    if (dice_.coin()) {
      std::vector<Vertex> order(problem.states.size());
      std::iota(order.begin(), order.end(), 0);
      problem = reordered(problem, dice_.shuffled(order));
    }
    return reachable_part(problem);
  }

  /// A search of the graph settles a model whose values are all extreme, so few of those are kept.
  bool is_worth_trying(const Problem& problem) {
    if (problem.states.size() < 2) return false;
    if (one_in(8)) return true;
    const Amount most = problem.is_about_rewards() ? Amount::infinity() : 1;
    return std::ranges::any_of(question_of(problem).solve().values,
                               [&](const Amount& v) { return v > 0 && v < most; });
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
    inner = std::min(inner, games_.size.value_or(default_size) - 2);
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
      for (Choice& choice : state.choices) {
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
    problem.states.push_back({0, Problem::Role::Target, {Choice::sure(target)}});
    problem.states.push_back({0, Problem::Role::Plain, {Choice::sure(target + 1)}});
    return problem;
  }

  void vary_property(Problem& problem) {
    draw_path(problem, games_.paths, dice_);
    if (problem.is_about_rewards()) add_rewards(problem, games_.format != Format::Prism, dice_);
    const bool plays_go_on = one_in(3);
    for (Vertex x = 0; x < problem.states.size(); ++x) {
      Problem::State& state = problem.states[x];
      const bool absorbing = problem.is_absorbing(x);
      if (problem.path == Path::Until && state.role == Problem::Role::Plain &&
          one_in(absorbing ? 2 : 12)) {
        state.role = Problem::Role::Avoided;
      }
      if (absorbing && plays_go_on && state.role != Problem::Role::Plain) {
        state.choices = {Choice::sure(dice_.below(problem.states.size()))};
      }
    }
    const bool coalition_reaches = dice_.below(problem.is_about_rewards() ? 2 : 3) > 0;
    problem.minimise =
        problem.type != ModelType::Chain && (problem.path == Path::Globally) == coalition_reaches;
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
  bounded.size = games.size.value_or(default_size);
  ProblemMixer mixer(games, generators::case_seed(seed, number));
  const ModelType type = mixer.any_type();
  while (true) {
    Problem problem = mixer.any(type, number < small_problems);
    if (mixer.is_worth_trying(problem) && bounded.contains(problem)) return problem;
  }
}

Problem problem_of(const RewardGame& game, const GameClass& games) {
  const ModelClass& models = *games.models;
  Problem problem = reachable_part(game.rewards.empty() ? two_player_problem(game.game, true)
                                                        : reward_problem(game));
  std::array<bool, 2> chooses{};
  for (const Problem::State& state : problem.states) {
    if (state.choices.size() > 1) chooses.at(state.owner) = true;
  }
  problem.asks_strategy = models.strategies && (chooses[0] || chooses[1]);
  if (!models.has(ModelType::Game) && !(chooses[0] && chooses[1])) {
    problem.minimise = chooses[1];
    const bool is_chain = !models.has(ModelType::Mdp) && !chooses[0] && !chooses[1];
    problem = as_type(problem, is_chain ? ModelType::Chain : ModelType::Mdp);
  }
  // The targets earn nothing, so the two mean the same.
  if (problem.path == Path::Total && !games.asks(problem)) problem.path = Path::Cumulative;
  return problem;
}

Problem trial_problem(const GameClass& games) {
  const Rational half(1, 2);
  Problem problem = empty_game();
  // No good move leads to state 0 or 1, so none reads as a value.
  const auto coin = [&](Vertex y, Vertex z) { return Choice{{{y, half}, {z, half}}}; };
  problem.states = {{0, Problem::Role::Target, {Choice::sure(0)}},
                    {0, Problem::Role::Plain, {coin(0, 2)}},
                    {0, Problem::Role::Plain, {Choice::sure(3), Choice::sure(4)}},
                    {1, Problem::Role::Plain, {coin(0, 4), Choice::sure(1)}},
                    {1, Problem::Role::Plain, {Choice::sure(4)}}};
  problem.initial = 2;
  const ModelType type = std::ranges::max(games.models->types);
  // MAX must not be able to win for sure once MIN is gone.
  if (type != ModelType::Game) problem.states[3].choices.pop_back();
  problem = reachable_part(as_type(problem, type));
  for (const Path path : {Path::Reward, Path::Cumulative, Path::Total}) {
    if (games.asks(problem)) break;
    problem.path = path;
    for (Vertex x = 0; x < problem.states.size(); ++x) {
      const bool is_end = problem.is_absorbing(x);
      problem.states[x].reward = is_end ? 0 : Rational(1, 7);
      problem.states[x].role =
          is_end && problem.has_targets() ? Problem::Role::Target : Problem::Role::Plain;
    }
  }
  return games.contains(problem) ? problem : mixed_problem(games, 1, 0);
}

}  // namespace ssg::diff
