#include <fmt/format.h>

#include <set>

#include "ssg/game/edit.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

bool chooses(const Game& game, Kind player) {
  return std::ranges::any_of(game.vertices(player),
                             [&](Vertex x) { return game.successors(x).size() > 1; });
}

Model model_of_type(const Game& any_game, ModelType type) {
  const Game game = as_q_ssg(any_game);
  Model model{.type = type, .labels = {{"init", {game.initial()}}, {"goal", {}}}};
  if (type == ModelType::Game) model.players = {"maximiser", "minimiser"};
  Transitions& transitions = model.transitions;
  const std::uint32_t one = transitions.intern_number(1);
  for (const Vertex x : game.vertices()) {
    transitions.add_state(type == ModelType::Game && game.kind(x) == Kind::Min ? 1 : 0);
    if (!game.is_player(x)) transitions.add_choice();
    if (game.kind(x) == Kind::Sink) {
      transitions.add_branch({x, one});
      if (game.sink_value(x) == 1) model.labels["goal"].push_back(x);
    }
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      const Vertex y = game.successors(x)[i];
      if (game.is_player(x)) transitions.add_choice();
      transitions.add_branch(
          {y, game.is_player(x) ? one : transitions.intern_number(game.probabilities(x)[i])});
    }
  }
  return model;
}

ModelType simplest_type(const Game& game) {
  const bool max = chooses(game, Kind::Max);
  const bool min = chooses(game, Kind::Min);
  return max && min ? ModelType::Game : max || min ? ModelType::Mdp : ModelType::Chain;
}

/// Such as `<<1>> Pmax`.
std::string operator_for(const Game& game, ModelType type, char letter) {
  if (type == ModelType::Game) return fmt::format("<<1>> {}max", letter);
  if (type == ModelType::Chain) return {letter};
  return fmt::format("{}{}", letter, chooses(game, Kind::Max) ? "max" : "min");
}

std::string property_for(const Game& game, ModelType type) {
  return operator_for(game, type, 'P') + R"(=? [ F "goal" ])";
}

/// The game in which each sink is 1, and so gets the label `goal`. What a sink was worth is now a
/// reward on the way to a new one.
std::pair<Game, Values> with_sinks_paid_as_rewards(const Game& game, const Rewards& rewards) {
  GameBuilder builder = declare_like(game);
  Values paid(game.size());
  std::optional<Vertex> end;
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) != Kind::Sink) {
      paid[x] = rewards[x];
      builder.define(x, game.node(x));
      continue;
    }
    paid[x] = with_rewards::sink_value(game, rewards, x);
    if (paid[x] != 0 && !end) end = builder.add(builder.unused_name("end"), Node::sink(1));
    builder.define(x, paid[x] == 0 ? Node::sink(1) : Node::random({{*end, 1}}));
  }
  paid.resize(builder.size());
  return {std::move(builder).build(), std::move(paid)};
}

}  // namespace

Model to_model(const Game& game) { return model_of_type(game, ModelType::Game); }

Model to_simplest_model(const Game& game) { return model_of_type(game, simplest_type(game)); }

std::string simplest_property(const Game& game) { return property_for(game, simplest_type(game)); }

WrittenModel written_model(const Game& game, const Rewards& rewards, bool as_game) {
  with_rewards::check_fit(game, rewards);
  const ModelType type = as_game ? ModelType::Game : simplest_type(game);
  if (rewards.empty()) return {model_of_type(game, type), {}, property_for(game, type)};
  auto [with_goals, paid] = with_sinks_paid_as_rewards(game, rewards);
  // The last two mean the same here. PRISM has `Fc` only for games, and Storm has only `C`.
  const char* path = rewards.endless() == Endless::Infinite ? R"(F "goal")"
                     : type == ModelType::Game              ? R"(Fc "goal")"
                                                            : "C";
  return {model_of_type(with_goals, type), std::move(paid),
          fmt::format("{}=? [ {} ]", operator_for(game, type, 'R'), path)};
}

Values distinct_rewards(const Values& rewards) {
  std::set<Rational> distinct(rewards.begin(), rewards.end());
  distinct.erase(0);
  return {distinct.begin(), distinct.end()};
}

}  // namespace ssg
