// Each reader of models, with the reader of properties behind it, against brute force.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/formats/model_spellings.hpp"
#include "properties/statements/formats/reward_samples.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/rewards/improvement.hpp"

namespace ssg::properties {
namespace {

class ModelFolder {
 public:
  ModelFolder() : path_(std::filesystem::temp_directory_path() / "ssg-model-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw Error("cannot make a temporary folder");
  }
  ModelFolder(const ModelFolder&) = delete;
  ModelFolder& operator=(const ModelFolder&) = delete;
  ~ModelFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::string operator/(const std::string& name) const { return path_ + '/' + name; }

  /// Returns the path of the first.
  [[nodiscard]] std::string save(const SavedFiles& files) const {
    for (const ArchivedFile& file : files) {
      std::ofstream(*this / file.name, std::ios::binary) << file.bytes;
    }
    return *this / files[0].name;
  }

 private:
  std::string path_;
};

/// The game has the values of brute force, and each choice leads to a vertex of the choice's value.
void assert_game_of(const ModelSample& model, const QuestionSample& question,
                    const GameFile& file) {
  Values values = solve(file.game).values;
  for (Rational& value : values) value = file.complemented ? 1 - value : value;
  RC_ASSERT(file.game.initial() == model.initial);
  RC_ASSERT(file.states >= model.states.size());
  RC_ASSERT(Values(values.begin(), values.begin() + model.states.size()) == question.values);
  for (Vertex s = 0; s < model.states.size(); ++s) {
    for (std::size_t c = 0; file.game.is_player(s) && c < model.states[s].choices.size(); ++c) {
      Rational worth;
      for (const auto [target, weight, total] : model.states[s].choices[c]) {
        worth += Rational(weight, total) * question.values[target];
      }
      RC_ASSERT(values[file.choices.successors[s][c]] == worth);
    }
  }
  RC_CLASSIFY(has_fraction(file.game, values));
}

struct ModelFormat {
  std::size_t most_players;
  bool has_variables;
  bool has_names;
  std::function<std::string(const ModelSample&, const ModelFolder&)> save;
};

Claim reads_as_brute_force(const ModelFormat& format) {
  return {[format] {
    const ModelSample model = pick("model", model_samples(format.most_players), sample_text);
    const QuestionSample question =
        pick("property", questions(model, format.has_variables, format.has_names),
             [](const QuestionSample& asked) { return asked.text; });
    const ModelFolder folder;
    assert_game_of(model, question,
                   read_game(format.save(model, folder), {.property = question.text}));
  }};
}

auto saved_by(SavedFiles (*spell)(const ModelSample&)) {
  return [spell](const ModelSample& model, const ModelFolder& folder) {
    return folder.save(spell(model));
  };
}

std::string save_umb_sample(const ModelSample& model, const ModelFolder& folder) {
  std::ostringstream archive;
  write_tar(archive, as_umb_files(model), *chance(1, 2));
  return folder.save({{"m.umb", archive.str()}});
}

std::string save_by_our_writer(const ModelSample& sample, const ModelFolder& folder) {
  const Model model = read_model(save_umb_sample(sample, folder));
  const std::size_t choice = *between(0, sample.players > 1 ? 1 : 2);
  std::string path = folder / std::array{"w.tra", "w.umb", "w.drn"}[choice];
  write_model(path, model, std::array{Format::Prism, Format::Umb, Format::Drn}[choice]);
  return path;
}

std::string amounts_text(std::span<const Amount> values) {
  std::string text;
  for (const Amount& value : values) text += value.to_string() + ' ';
  return text;
}

void rewards_are_those_of_brute_force() {
  const std::array<ModelFormat, 5> formats{{{3, false, true, saved_by(as_prism_files)},
                                            {1, false, true, saved_by(as_storm_files)},
                                            {0, false, false, saved_by(as_mrmc_files)},
                                            {1, false, true, saved_by(as_drn_file)},
                                            {3, false, true, save_umb_sample}}};
  const ModelFormat& format = formats[*between(0, formats.size() - 1)];
  const ModelSample model = pick("model", model_samples(format.most_players), sample_text);
  const RewardQuestionSample question =
      pick("property", reward_questions(model, format.has_names ? R"({"cost"})" : ""),
           [](const RewardQuestionSample& asked) { return asked.text; });
  const ModelFolder folder;
  const RewardGameFile file =
      with_rewards::read_game(format.save(model, folder), {.property = question.text});
  const Amounts values = with_rewards::improve_strategies(file.game, file.rewards).values;
  RC_ASSERT(amounts_text(std::span(values).first(model.states.size())) ==
            amounts_text(question.values));
  for (Vertex s = 0; s < model.states.size(); ++s) {
    if (!file.game.is_player(s)) continue;
    Amounts after_choice;
    for (const Vertex move : file.choices.successors[s])
      after_choice.push_back(file.rewards[s] + values[move]);
    RC_ASSERT(amounts_text(after_choice) == amounts_text(question.after_choice[s]));
  }
  RC_CLASSIFY(has_fraction(question.values));
}

/// Any vertex may have a reward, so a sink may be above 1.
void writers_keep_rewards(const Scenario& scenario) {
  const Game& game = scenario.game;
  Values paid(game.size());
  for (Rational& reward : paid)
    reward = *chance(1, 2) ? 0 : Rational(*between(1, 9), *between(1, 7));
  const Rewards rewards(paid, *chance(1, 2) ? Endless::Zero : Endless::Infinite);
  const Amounts expected = with_rewards::improve_strategies(game, rewards).values;
  const ModelFolder folder;
  for (const Format format : {Format::Prism, Format::Umb, Format::Drn, Format::PrismLanguage}) {
    if (format == Format::Drn && to_simplest_model(game).type == ModelType::Game) continue;
    const Export written = with_rewards::write_game(folder / "w", game, rewards, format);
    const RewardGameFile file =
        with_rewards::read_game(folder / "w", {.property = written.property});
    const Amounts values = with_rewards::improve_strategies(file.game, file.rewards).values;
    RC_ASSERT(values[file.game.initial()].to_string() == expected[game.initial()].to_string());
    if (format == Format::PrismLanguage) continue;
    RC_ASSERT(amounts_text(std::span(values).first(game.size())) == amounts_text(expected));
  }
  RC_CLASSIFY(has_fraction(expected));
}

}  // namespace

std::vector<Property> model_properties() {
  const auto property = [](const std::string& name, const std::string& files,
                           const ModelFormat& format) {
    return Property{"models-" + name,
                    fmt::format("A model read from {} has the values of brute force.", files),
                    reads_as_brute_force(format),
                    1'000,
                    "a value is a proper fraction",
                    15};
  };
  return {
      property("prism", "PRISM's files", {3, true, false, saved_by(as_prism_files)}),
      property("storm", "Storm's explicit files", {1, false, false, saved_by(as_storm_files)}),
      property("mrmc", "MRMC's files", {0, false, false, saved_by(as_mrmc_files)}),
      property("drn", "a DRN file", {1, true, false, saved_by(as_drn_file)}),
      property("umb", "a UMB file", {3, true, true, save_umb_sample}),
      property("writers", "what our own writers made of it", {3, false, false, save_by_our_writer}),
      {"models-rewards",
       "A model's rewards, read from any of those files, have the values of brute force.",
       {rewards_are_those_of_brute_force},
       1'000,
       "a value is finite, and not whole",
       30},
      {"models-reward-writers", "A game with rewards keeps its values in each format of models.",
       for_all(small_games(), GameOnly, writers_keep_rewards), 500,
       "a value is finite, and not whole", 40}};
}

}  // namespace ssg::properties
