// A model whose names are keywords or pieces of code, and whose numbers are long.
#pragma once

#include "ssg/model/model.hpp"

namespace ssg::test {

/// As an MDP it is worth 2/3 to reach `goal`. As a game it is worth 1/3 to the first player.
inline Model awkward_model(ModelType type) {
  Model model{type};
  const bool is_game = type == ModelType::Game;
  if (is_game) model.players = {"endplayer", "é x", "idle"};
  const Rational rare(1, 30'000'000'000);
  Transitions& moves = model.transitions;
  moves.add_state(0);
  moves.add_choice("min");
  moves.add_branch(0, rare);
  moves.add_branch(1, 1 - rare);
  moves.add_choice("]true->true;[");
  moves.add_branch(3, 1);
  moves.add_state(is_game ? 1 : 0);
  for (const auto& [action, thirds] : {std::pair("min", 1), std::pair("s", 2)}) {
    moves.add_choice(action);
    moves.add_branch(2, Rational(thirds, 3));
    moves.add_branch(3, Rational(3 - thirds, 3));
  }
  moves.add_state(0);
  moves.add_state(0);
  model.labels = {{"init", {0}}, {"goal", {2}}, {"F", {}}, {"x\"=true;\nlabel \"goal", {3}}};
  return model;
}

}  // namespace ssg::test
