#include "properties/diff/games/game_class.hpp"

#include "properties/diff/games/conditioning.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::diff {
namespace {

/// A vertex with one successor gains a sink as its second, so a stopping game stays so.
Game in_binary_shape(const Game& game) {
  GameBuilder builder;
  std::vector<Vertex> image(game.size());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) != Kind::Sink) image[x] = builder.declare(game.name(x));
  }
  const Vertex lose = builder.add(builder.unused_name("lose"), Node::sink(0));
  const Vertex win = builder.add(builder.unused_name("win"), Node::sink(1));
  for (const Vertex s : game.sinks()) image[s] = game.sink_value(s) == 0 ? lose : win;
  for (const Vertex x : game.vertices()) {
    const Kind kind = game.kind(x);
    if (kind == Kind::Sink) continue;
    const Vertex first = image[game.successors(x).front()];
    Vertex second = image[game.successors(x).back()];
    // The sink that the player does not want changes no value.
    if (second == first) second = first == lose || (kind == Kind::Min && first != win) ? win : lose;
    builder.define(image[x], kind == Kind::Random
                                 ? Node::random({{first, Rational(1, 2)}, {second, Rational(1, 2)}})
                                 : Node{kind, {first, second}, {}, 0});
  }
  if (game.kind(game.initial()) != Kind::Sink) builder.set_initial(image[game.initial()]);
  return std::move(builder).build();
}

bool has_fit_numbers(const GameClass& games, const Game& game, const Rewards& rewards) {
  return generators::satisfies(game, games.constraints()) &&
         (!games.well_conditioned ||
          is_well_conditioned(game, rewards, with_rewards::solve(game, rewards)));
}

}  // namespace

generators::Constraints GameClass::constraints() const {
  return generators::spelled_out({.max_size = SIZE_MAX,
                                  .max_q = q.value_or(SIZE_MAX),
                                  .max_degree = SIZE_MAX,
                                  .stopping = stopping,
                                  .binary = binary || format == Format::Rudich,
                                  .zero_one_sinks = q.has_value() || format == Format::Prism,
                                  .any_q = !q.has_value()});
}

bool GameClass::asks(const Objective& objective) const {
  return models && models->has(objective.type) &&
         !models->lacks(objective.type, objective.kind()) &&
         (paths.empty() || names(objective.kind()));
}

bool GameClass::takes(const Rewards& rewards) const {
  if (rewards.endless() == Endless::Infinite) return names("R");
  return rewards.empty() || names("Fc") || names("C") || names("bounded");
}

bool GameClass::contains(const RewardGame& game) const {
  return (!size || game.game.size() <= *size) && takes(game.rewards) &&
         has_fit_numbers(*this, game.game, game.rewards);
}

bool GameClass::contains(const Problem& problem) const {
  if (!asks(problem) || (size && problem.states.size() > *size)) return false;
  const bool is_plain = problem.kind() == "F" && !problem.minimise && problem.coalition[0] &&
                        std::ranges::count(problem.coalition, true) == 1;
  // A DRN file would need one more state, to hold a label that none of these has.
  const auto is_empty = [](const auto& label) { return label.second.empty(); };
  if (format == Format::Drn && std::ranges::any_of(model_of(problem).labels, is_empty))
    return false;
  if ((format == Format::Prism || problem.encoding.modules) && problem.has_action_rewards())
    return false;
  if ((!models->any_start && problem.starts_anywhere) || (!models->any_property && !is_plain) ||
      (!models->any_encoding && problem.encoding != PrismEncoding{})) {
    return false;
  }
  const Question question = question_of(problem);
  return has_fit_numbers(*this, question.game, question.rewards);
}

bool GameClass::contains(const ProgramText& program) const {
  if (!asks(program) || !models->any_property || format != Format::PrismLanguage) return false;
  try {
    const Question question = question_of(program);
    // Where the tools differ on what the question means, neither is wrong.
    return (!size || question.states <= *size) && question.outline.differs_in_storm.empty() &&
           (!well_conditioned || question.differs_in_doubles.empty()) &&
           has_fit_numbers(*this, question.game, question.rewards);
  } catch (const Error&) {
    return false;
  }
}

std::optional<RewardGame> GameClass::fitted(const RewardGame& game) const {
  // A game of sinks alone would be a finding against most solvers, and of use to no one.
  if (game.game.sinks().size() == game.game.size() || !contains(game)) return std::nullopt;
  if (!constraints().binary) return game;
  RewardGame shaped = with_rewards_of(game, in_binary_shape(game.game));
  return contains(shaped) ? std::optional(std::move(shaped)) : std::nullopt;
}

RewardGame with_rewards_of(const RewardGame& before, Game game) {
  Values rewards(game.size());
  for (const Vertex x : game.vertices()) {
    const std::optional<Vertex> same = before.game.find(game.name(x));
    if (same && before.game.kind(*same) == game.kind(x)) rewards[x] = before.rewards[*same];
  }
  return {std::move(game), Rewards(std::move(rewards), before.rewards.endless())};
}

Game trial_game(const GameClass& games) {
  Game game = parse_game(R"(ssg 1
    max    x    r lose
    min    n    r win
    random r    lose:1/2 win:1/2
    sink   lose 0
    sink   win  1)");
  if (games.contains(RewardGame{game})) return game;
  return parse_game("ssg 1 \n max x lose win \n sink lose 0 \n sink win 1");
}

}  // namespace ssg::diff
