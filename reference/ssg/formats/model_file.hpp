// Reads a model in whichever format it is, with the files that lie beside it. game_file.hpp
// declares the public part.
#pragma once

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/game_file.hpp"
#include "ssg/model/to_game.hpp"

namespace ssg {

/// Whether it starts as a model in the PRISM language or JANI does. Nothing is taken from it.
bool is_model_source(Input& input);

/// All its text.
std::string take_source(Input& input, const PrismOptions& options);

/// Builds the model of such a `text`, from the file `name`. `progress` is called often, with the
/// number of states found, and may throw to end the work.
RewardModel build_source(std::string_view text, const std::string& name,
                         const PrismOptions& options,
                         const std::function<void(std::size_t)>& progress = {},
                         const WantedRewards& wanted = {}, bool keeps_search = false);

/// For any other file.
void refuse_constants(const Input& input, const PrismOptions& options);

Distributions::Reading reading_of(const PrismOptions& options);

/// Gives a model without variables those of its `.sta` file, if the options need or name them.
void add_valuations(Model& model, const PrismOptions& options);

/// The property without a name or a filter that only prints, if the options have one. Throws an
/// `Error` if other flags ask a question too.
std::optional<std::string> property_of(const PrismOptions& options);

/// What the question of the options needs of a model.
Needs needs_of(const PrismOptions& options);

/// Makes the game of a model, from the file at hand.
using ModelAsker = std::function<AskedGame(Input&)>;

/// Reads a game in any format, and leaves a model to `ask`.
AskedGame read_any_game(Input& input, const PrismOptions& options, const ModelAsker& ask);

namespace with_rewards {

/// The property may be one of `R` or `T`.
RewardQuery query_of(const PrismOptions& options);

/// Only the `wanted` structures are evaluated or parsed. If there are none, no file of rewards is
/// looked for.
RewardModel read_model(Input& input, const PrismOptions& options, const WantedRewards& wanted);

/// With one reward structure, if that has numbers. If its choices have some, each state has a
/// choice.
std::vector<std::string> write_model(const std::string& path, const Model& model,
                                     const RewardStructure& rewards, Format format);

}  // namespace with_rewards
}  // namespace ssg
