// From a model and any one operator to a game. model_game.hpp declares the installed part.
#pragma once

#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/model/bounded/unrolling.hpp"
#include "ssg/model/properties/vocabulary.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

namespace with_rewards {

/// As `ssg::to_game`. For rewards, the targets are sinks of 0, and any other state without a choice
/// is a random vertex with a loop. A state has its own reward, and that of its choices if all have
/// the same. Otherwise choice 2 of state 17, if it has a reward, is the random vertex `17.2`. With
/// a discount below 1, every choice is left to chance, and the vertex after the states is the sink
/// `stop`. For a path with a bound, see bounded/bounded_game.hpp.
AskedGame to_game(const RewardModel& model, const RewardQuery& query,
                  const Vocabulary& vocabulary = {}, const Unrolling& unrolling = {});

}  // namespace with_rewards

/// Gives the game of a model the model's notes, and those on the `doubts` of its property.
void describe_origin(const Model& model, const language::Doubts& doubts,
                     const Vocabulary& vocabulary, GameFile& file);

}  // namespace ssg
