#include "ssg/formats/model_file.hpp"

#include <fmt/format.h>

#include "ssg/formats/detect.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/tra/beside.hpp"
#include "ssg/formats/foreign/tra/labels.hpp"
#include "ssg/formats/foreign/tra/reward_rows.hpp"
#include "ssg/formats/foreign/tra/transition_rows.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/prism_labels.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/build.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

Input open_labels_of(const std::string& path, const PrismOptions& options) {
  if (!options.labels.empty()) return Input::open(options.labels);
  if (const std::optional<std::string> found = find_beside(path, ".lab"))
    return Input::open(*found);
  throw FileError(
      path, 0,
      fmt::format("a PRISM export needs its labels, and there is no {}; export with "
                  "'-explicit -exportmodel NAME.tra,lab', or name the .lab file with --labels",
                  printable_path(labels_path_for(path))));
}

RewardModel read_pair(Input& transitions, Content content, const PrismOptions& options,
                      const WantedRewards& wanted) {
  RewardModel model{read_transitions(transitions, reading_of(options))};
  Input labels = open_labels_of(transitions.name(), options);
  read_labels(labels, model);
  if (!wanted.empty())
    read_rewards_beside(model, {content == Content::PrismTransitions, reading_of(options)}, wanted);
  return model;
}

}  // namespace

bool is_model_source(Input& input) {
  return language::starts_as_source(input.peek(std::size_t{1} << 20U));
}

std::string take_source(Input& input, const PrismOptions& options) {
  if (!options.labels.empty()) {
    throw FileError(input.name(), 0, "it has its own labels; leave out --labels");
  }
  return input.locating_errors([&] { return input.rest(); });
}

RewardModel build_source(std::string_view text, const std::string& name,
                         const PrismOptions& options,
                         const std::function<void(std::size_t)>& progress,
                         const WantedRewards& wanted, bool keeps_search) {
  return language::build_model(text, options.constants,
                               {name, options.as_written, progress, wanted, keeps_search});
}

void refuse_constants(const Input& input, const PrismOptions& options) {
  if (options.constants.empty()) return;
  throw FileError(input.name(), 0,
                  "this is no model in the PRISM language or JANI, so --const does not apply");
}

Distributions::Reading reading_of(const PrismOptions& options) {
  return options.as_written ? Distributions::Reading::AsWritten : Distributions::Reading::Recover;
}

void add_valuations(Model& model, const PrismOptions& options) {
  if (!model.valuations.empty()) return;
  if (options.states.empty() && needs_of(options).names.empty()) return;
  model.valuations = find_valuations(model.origin.file, options, model.transitions.states())
                         .value_or(Valuations());
}

std::optional<std::string> property_of(const PrismOptions& options) {
  if (options.property.empty()) return std::nullopt;
  if (!options.target.empty() || !options.avoid.empty() || !options.coalition.empty() ||
      options.minimise) {
    throw Error(
        "--property says all that --target, --avoid, --coalition and --minimise would; leave them "
        "out");
  }
  return in_property([&] { return without_printing(options.property); });
}

Needs needs_of(const PrismOptions& options) {
  const std::optional<std::string> property = property_of(options);
  if (!property) return needs_of(with_rewards::query_of(options), {});
  return in_property([&] {
    if (!as_operator(*property)) parse_formula(*property);
    return needs_of(*property, {});
  });
}

Query query_of(const PrismOptions& options) {
  return as_plain_query(with_rewards::query_of(options));
}

RewardQuery with_rewards::query_of(const PrismOptions& options) {
  RewardQuery query;
  if (property_of(options)) {
    query = with_rewards::parse_property(options.property);
  } else {
    if (!options.coalition.empty() && !options.max_states.empty()) {
      throw Error("--max-states stands for --coalition; give only one of them");
    }
    query.coalition.emplace();
    for (const std::size_t player : options.coalition) {
      query.coalition->push_back(std::to_string(player));
    }
    if (options.coalition.empty()) query.coalition->emplace_back("1");
    if (options.minimise) query.direction = Query::Direction::Min;
    query.right = label_formula(options.target);
    if (!options.avoid.empty()) {
      query.path = Query::Path::Until;
      query.left = '!' + label_formula(options.avoid);
    }
  }
  query.max_states = options.max_states;
  return query;
}

std::optional<Valuations> find_valuations(const std::string& game_path, const PrismOptions& options,
                                          std::size_t states) {
  // A `.sta` file beside one of these may be from another tool, which numbers the states otherwise.
  const std::string extension = model_extension(game_path);
  if (options.states.empty() && (extension == ".drn" || extension == ".umb")) return std::nullopt;
  const std::optional<std::string> path =
      options.states.empty() ? find_beside(game_path, ".sta") : options.states;
  if (!path) return std::nullopt;
  Input input = Input::open(*path);
  return read_valuations(input, states);
}

Model read_model(const std::string& path, const PrismOptions& options) {
  Input input = Input::open(path);
  return read_model(input, options);
}

Model read_model(Input& input, const PrismOptions& options) {
  RewardModel model = with_rewards::read_model(input, options, {});
  return std::move(static_cast<Model&>(model));
}

RewardModel with_rewards::read_model(Input& input, const PrismOptions& options,
                                     const WantedRewards& wanted) {
  if (is_model_source(input))
    return build_source(take_source(input, options), input.name(), options, {}, wanted);
  refuse_constants(input, options);
  const Content content = detect(input);
  if (!is_model(content)) refuse_content(input, "a model");
  const bool is_pair = content != Content::Drn && content != Content::Umb;
  const auto read_single = content == Content::Drn ? read_drn : read_umb;
  RewardModel model = is_pair ? read_pair(input, content, options, wanted)
                              : read_single(input, reading_of(options), wanted);
  if (content != Content::Umb) {
    model.exporter = content == Content::PrismTransitions ? Maker::Prism : Maker::Storm;
  }
  if (!is_pair && !options.labels.empty()) {
    throw FileError(input.name(), 0, "the file has its own labels, so --labels does not apply");
  }
  if (!is_pair && model.origin.players_unknown && options.max_states.empty()) {
    throw FileError(input.name(), 0,
                    "this is a game, and the DRN format has no players; export it as UMB, or label "
                    "the coalition's states and give --max-states LABEL");
  }
  add_valuations(model, options);
  return model;
}

}  // namespace ssg
