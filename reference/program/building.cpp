#include "reference/program/building.hpp"

#include <fmt/format.h>

#include "reference/program/questions.hpp"
#include "reference/program/storm_bridge.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/build.hpp"

namespace ssg::cli {
namespace {

void check_builder(const Building& how) {
  if (how.builder == "ssg" || how.builder == "storm") return;
  throw Error(fmt::format("unknown builder '{}'; there are ssg and storm", printable(how.builder)));
}

}  // namespace

ModelSource::ModelSource(Input& input, PrismOptions options, Building how, bool shows_variables)
    : input_(&input),
      name_(input.name()),
      options_(std::move(options)),
      how_(std::move(how)),
      shows_variables_(shows_variables) {
  check_builder(how_);
  if (is_model_source(input)) text_ = take_source(input, options_);
}

std::optional<language::Outline> ModelSource::outline() const {
  try {
    return text_ ? language::outline_of(*text_, name_) : language::Outline();
  } catch (const NeedsStorm&) {
    return std::nullopt;
  } catch (const Error&) {
    if (how_.builder != "storm") throw;
    return std::nullopt;
  }
}

RewardModel ModelSource::build(const std::string& constants, const Needs& needs,
                               Vocabulary& vocabulary) {
  options_.constants = constants;
  vocabulary.from_storm.reset();
  RewardModel model = read_or_build(needs, vocabulary);
  if (how_.keeps_search && model.search.size() == 0) model.search = search_of(model.transitions);
  return model;
}

RewardModel ModelSource::read_or_build(const Needs& needs, Vocabulary& vocabulary) {
  if (!text_) return read_export(needs, vocabulary);
  if (how_.builder == "storm") {
    return build_with_storm(*text_, name_, options_, how_, needs, vocabulary);
  }
  const auto progress = [&](std::size_t states) {
    how_.watching.show([=] {
      return states == 0 ? "building the model"
                         : fmt::format("building the model; {} states", states);
    });
  };
  try {
    return build_source(*text_, name_, options_, progress, needs.rewards, how_.keeps_search);
  } catch (const NeedsStorm& ours) {
    return leave_to_storm(ours, needs, vocabulary);
  }
}

RewardModel ModelSource::leave_to_storm(const NeedsStorm& ours, const Needs& needs,
                                        Vocabulary& vocabulary) {
  try {
    RewardModel model =
        build_with_storm(text_.value_or(""), name_, options_, how_, needs, vocabulary);
    std::vector<std::string>& notes = model.origin.notes;
    notes.insert(notes.begin(), fmt::format("{}; so it is left to Storm", ours.what()));
    return model;
  } catch (const Error& storms) {
    throw FileError(name_, ours.line,
                    fmt::format("{}; Storm's builder may read this, but it failed: {}", ours.cause,
                                storms.what()));
  }
}

RewardModel ModelSource::read_export(const Needs& needs, const Vocabulary& vocabulary) {
  std::optional<Input> again;
  Input& input =
      input_ == nullptr ? again.emplace(Input::open(name_)) : *std::exchange(input_, nullptr);
  RewardModel model = with_rewards::read_model(input, options_, needs.rewards);
  const auto is_variable = [&](const std::string& name) {
    return !vocabulary.names.contains(name);
  };
  if (model.valuations.empty() &&
      (shows_variables_ || std::ranges::any_of(needs.names, is_variable))) {
    model.valuations =
        find_valuations(name_, options_, model.transitions.states()).value_or(Valuations());
  }
  return model;
}

Question read_or_build_game(Input& input, const PrismOptions& options, const Building& how,
                            const Asking& asking) {
  check_builder(how);
  return read_any_game(input, options, [&](Input& model) -> AskedGame {
    return Questions(model, options, how, asking.shows_variables).ask(asking);
  });
}

}  // namespace ssg::cli
