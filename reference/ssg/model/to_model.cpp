#include "ssg/lemmas/denominators.hpp"
#include "ssg/model/model_game.hpp"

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

}  // namespace

Model to_model(const Game& game) { return model_of_type(game, ModelType::Game); }

Model to_simplest_model(const Game& game) {
  const bool max = chooses(game, Kind::Max);
  const bool min = chooses(game, Kind::Min);
  return model_of_type(game, max && min   ? ModelType::Game
                             : max || min ? ModelType::Mdp
                                          : ModelType::Chain);
}

std::string simplest_property(const Game& game) {
  const bool max = chooses(game, Kind::Max);
  const bool min = chooses(game, Kind::Min);
  const std::string head = max && min ? "<<1>> Pmax" : max ? "Pmax" : min ? "Pmin" : "P";
  return head + R"(=? [ F "goal" ])";
}

}  // namespace ssg
