#include "ssg/formats/game_file.hpp"

#include "ssg/formats/detect.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/prism_language/prism_language.hpp"
#include "ssg/formats/foreign/tra/prism_export.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/formats/rudich.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

AskedGame game_of_model(Input& input, const PrismOptions& options, const RewardQuery& query) {
  return with_rewards::to_game(with_rewards::read_model(input, options, query.wanted()), query);
}

AskedGame read_game_or_model(Input& input, const PrismOptions& options, const ModelAsker& ask,
                             bool allows_rewards) {
  const bool is_source = is_model_source(input);
  const Content content = is_source ? Content::PrismModel : detect(input);
  if (is_source || is_model(content)) {
    AskedGame file = ask(input);
    if (content == Content::Drn) file.format = Format::Drn;
    if (content == Content::Umb) file.format = Format::Umb;
    return file;
  }
  if (content != Content::NativeGame && content != Content::RudichGame) {
    refuse_content(input, "a game");
  }
  refuse_constants(input, options);
  // These formats are always read as written, and `states` may be meant for an answer.
  if (options != PrismOptions{.as_written = options.as_written, .states = options.states}) {
    throw FileError(input.name(), 0,
                    "this is not a PRISM export or another model, so --target, --property and the "
                    "other flags for models do not apply; leave them out");
  }
  if (content == Content::RudichGame) return {{{read_rudich(input), Format::Rudich}}};
  if (!allows_rewards) return {{{read_native(input)}}};
  RewardGame read = with_rewards::read_native(input);
  return {{{std::move(read.game)}, std::move(read.rewards)}};
}

}  // namespace

AskedGame read_any_game(Input& input, const PrismOptions& options, const ModelAsker& ask) {
  return read_game_or_model(input, options, ask, true);
}

RewardGameFile with_rewards::read_game(const std::string& path, const PrismOptions& options) {
  Input input = Input::open(path);
  return with_rewards::read_game(input, options);
}

RewardGameFile with_rewards::read_game(Input& input, const PrismOptions& options) {
  AskedGame file = read_any_game(input, options, [&](Input& model) {
    return game_of_model(model, options, with_rewards::query_of(options));
  });
  return std::move(static_cast<RewardGameFile&>(file));
}

GameFile read_game(const std::string& path, const PrismOptions& options) {
  Input input = Input::open(path);
  return read_game(input, options);
}

GameFile read_game(Input& input, const PrismOptions& options) {
  const auto ask = [&](Input& model) { return game_of_model(model, options, {query_of(options)}); };
  AskedGame file = read_game_or_model(input, options, ask, false);
  return std::move(static_cast<GameFile&>(file));
}

std::vector<std::string> with_rewards::write_model(const std::string& path, const Model& model,
                                                   const RewardStructure& rewards, Format format) {
  if (format == Format::Prism) {
    if (!rewards.of_choices.empty()) throw Error("rewards of choices are not written as .trew");
    return write_prism_files(path, model, rewards.of_states);
  }
  if (format == Format::Native || format == Format::Rudich) {
    throw Error("that format holds a game, not a model");
  }
  std::vector<std::string> notes;
  write_file(path, [&](std::ostream& out) {
    if (format == Format::Drn) write_drn(out, model, rewards);
    if (format == Format::Umb) notes = write_umb(out, model, rewards);
    if (format == Format::PrismLanguage) write_prism_language(out, model, {}, rewards);
  });
  return notes;
}

std::vector<std::string> write_model(const std::string& path, const Model& model, Format format) {
  return with_rewards::write_model(path, model, {}, format);
}

void write_game(const std::string& path, const Game& game, Format format) {
  with_rewards::write_game(path, game, {}, format);
}

Export with_rewards::write_game(const std::string& path, const Game& game, const Rewards& rewards,
                                Format format) {
  if (format == Format::Rudich && !rewards.empty()) {
    throw Error("Rudich's format has no rewards, no endless payment and no sink above 1");
  }
  if (format == Format::Native || format == Format::Rudich) {
    write_file(path, [&](std::ostream& out) {
      format == Format::Rudich ? write_rudich(out, game) : write_native(out, game, rewards);
    });
    return {};
  }
  WrittenModel written = written_model(game, rewards, format == Format::Prism);
  Export result{written.property,
                with_rewards::write_model(path, written.model,
                                          {.of_states = std::move(written.state_rewards)}, format)};
  if (written.property == "Rmin=? [ C ]") {
    result.notes.emplace_back(
        "PRISM has no Rmin over C for an MDP; Storm has, and PRISM-games reads the game from a "
        ".tra file");
  }
  return result;
}

}  // namespace ssg
