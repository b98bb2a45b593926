#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "ssg/game/builder.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/conditions.hpp"
#include "ssg/model/doubts.hpp"
#include "ssg/model/file_error.hpp"
#include "ssg/model/model_game.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {
namespace {

constexpr std::string_view no_players =
    "the file names no players, and may be a game exported without them, as by PRISM-games before "
    "3.2.2";

/// `text`, after the name of the file if there is one.
std::string about_file(const std::string& file, std::string_view text) {
  return file.empty() ? std::string(text) : fmt::format("{}: {}", printable_path(file), text);
}

[[noreturn]] void refuse_query(const std::string& file, const std::string& cause) {
  if (file.empty()) throw Error(cause);
  throw FileError(file, 0, cause);
}

const std::string& labels_file(const Model& model) {
  return model.origin.labels_file.empty() ? model.origin.file : model.origin.labels_file;
}

/// Runs `evaluate`, and names the file in any error.
template <typename Evaluate>
auto on_model(const Model& model, Evaluate evaluate) {
  try {
    return evaluate();
  } catch (const language::SourceError& error) {
    if (model.origin.definitions &&
        dynamic_cast<const language::StormsConstruct*>(&error) != nullptr) {
      throw NeedsStorm(model.origin.file, 0, fmt::format("in the property: {}", error.what()));
    }
    if (error.line > 0) throw FileError(model.origin.file, error.line, error.what());
    refuse_query(labels_file(model), error.what());
  } catch (const Error& error) {
    refuse_query(labels_file(model), error.what());
  }
}

VertexSet states_where(const Model& model, std::string_view condition, language::Doubts& doubts) {
  return on_model(model, [&] { return states_satisfying(model, condition, doubts); });
}

std::size_t player_index(const Model& model, const std::string& player) {
  const std::vector<std::string>& players = model.players;
  const auto named = std::ranges::find(players, player);
  if (!player.empty() && named != players.end()) return named - players.begin();
  std::size_t number = 0;
  const char* end = player.data() + player.size();
  const bool is_number = std::from_chars(player.data(), end, number).ptr == end;
  if (is_number && number >= 1 && number <= players.size()) return number - 1;
  std::string help;
  if (!players[0].empty()) {
    help = ", or " + printable(fmt::to_string(fmt::join(players, ", ")), 2000);
  } else if (model.origin.players_unknown) {
    help = fmt::format("; {}: give --max-states LABEL", no_players);
  } else if (!is_number && model.type == ModelType::Game) {
    help = "; the file does not have their names, so count them in the order of the model's text";
  }
  refuse_query(model.origin.file,
               fmt::format("the coalition names player {}, and the players are 1 to {}{}",
                           printable(player), players.size(), help));
}

/// The states of the players whose direction the query states.
VertexSet coalition_states(const Model& model, const Query& query) {
  const auto fail = [&](const std::string& cause) { refuse_query(model.origin.file, cause); };
  const bool has_players = model.players.size() > 1;
  if (!query.max_states.empty()) {
    if (has_players) fail("the model has its players, so --max-states does not apply");
    language::Doubts none;
    return states_where(model, label_formula(query.max_states), none);
  }
  if (!query.coalition && has_players) {
    fail("the model is a game, so the property needs a coalition, as in <<1>> Pmax=? [ ... ]");
  }
  if (query.coalition && !query.text.empty() && model.origin.players_unknown) {
    fail(fmt::format(
        "the property has a coalition, but {}; export it with a later version, or label "
        "the coalition's states and give --max-states LABEL",
        no_players));
  }
  // With no coalition, a threshold on a plain P has to hold whatever the one player does.
  // PRISM reads `<<>>` so too, unless the model is a game.
  const bool names_nobody =
      !query.coalition || (query.coalition->empty() && model.type != ModelType::Game);
  std::vector<bool> joins(model.players.size(),
                          names_nobody && query.direction != Query::Direction::Unstated);
  for (const std::string& player : query.coalition.value_or(std::vector<std::string>())) {
    if (player == "*") {
      joins.assign(joins.size(), true);
    } else {
      joins[player_index(model, player)] = true;
    }
  }
  VertexSet states(model.transitions.states());
  for (Vertex state = 0; state < model.transitions.states(); ++state) {
    if (joins[model.transitions.owner(state)]) states.insert(state);
  }
  return states;
}

bool coalition_maximises(const Model& model, const Query& query) {
  if (query.direction != Query::Direction::Unstated)
    return query.direction == Query::Direction::Max;
  if (query.threshold) return query.threshold->is_lower_bound();
  if (!model.transitions.has_real_choice()) return true;
  refuse_query(model.origin.file, "the model has choices, so P=? must be Pmax=? or Pmin=?");
}

/// What a query makes of the states.
struct StateRoles {
  VertexSet targets;
  /// Where the play may go on.
  VertexSet allowed;
  VertexSet max_states;
};

std::string_view digits_of(const fmt::format_int& number) { return {number.data(), number.size()}; }

class ModelGameBuilder {
 public:
  ModelGameBuilder(const Model& model, const StateRoles& roles)
      : model_(model), transitions_(model.transitions), roles_(roles) {}

  GameFile build() {
    // Room that is not used costs no memory.
    const std::size_t choices = transitions_.choice_count();
    builder_.reserve(transitions_.states() + choices, choices + transitions_.branch_count());
    choices_.successors.reserve(transitions_.states(), choices);
    choices_.actions.reserve(transitions_.states(), choices);
    for (Vertex state = 0; state < transitions_.states(); ++state) {
      builder_.declare(digits_of(fmt::format_int(model_.origin.first_state + state)));
    }
    if (!initial_states(model_).empty()) builder_.set_initial(initial_states(model_)[0]);
    for (Vertex state = 0; state < transitions_.states(); ++state) add_state(state);
    choices_.action_names = transitions_.action_names();
    return {std::move(builder_).build(), Format::Prism, transitions_.states(), std::move(choices_)};
  }

 private:
  void add_state(Vertex state) {
    const std::size_t count = transitions_.choices(state);
    const bool is_target = roles_.targets.contains(state);
    const bool is_sink = count == 0 || is_target || !roles_.allowed.contains(state);
    const bool is_random = count == 1 && (model_.type == ModelType::Chain ||
                                          transitions_.branches(state, 0).size() > 1);
    player_.kind = roles_.max_states.contains(state) ? Kind::Max : Kind::Min;
    player_.successors.clear();
    for (std::size_t choice = 0; choice < count; ++choice) {
      player_.successors.push_back(is_sink || is_random ? no_vertex : add_move(state, choice));
      choices_.actions.push(transitions_.action_index(state, choice));
    }
    choices_.successors.add(player_.successors);
    choices_.actions.close();
    if (is_sink) {
      builder_.define(state, Node::sink(is_target ? 1 : 0));
    } else {
      builder_.define(state, is_random ? distribution(state, 0) : player_);
    }
  }

  Vertex add_move(Vertex state, std::size_t choice) {
    const std::span<const Transitions::Branch> branches = transitions_.branches(state, choice);
    if (branches.size() == 1 && transitions_.probability(branches[0]) == 1)
      return branches[0].target;
    name_.assign(digits_of(fmt::format_int(state))).push_back('.');
    name_.append(digits_of(fmt::format_int(choice)));
    return builder_.add(name_, distribution(state, choice));
  }

  const Node& distribution(Vertex state, std::size_t choice) {
    distribution_.successors.clear();
    distribution_.probabilities.clear();
    for (const Transitions::Branch branch : transitions_.branches(state, choice)) {
      distribution_.successors.push_back(branch.target);
      distribution_.probabilities.push_back(transitions_.probability(branch));
    }
    return distribution_;
  }

  const Model& model_;
  const Transitions& transitions_;
  const StateRoles& roles_;
  GameBuilder builder_;
  PrismChoices choices_;
  std::string name_;
  Node player_;
  Node distribution_ = Node::random({});
};

}  // namespace

GameFile to_game(const Model& model, const Query& query) {
  check_shape(model);
  const bool is_safety = query.path == Query::Path::Globally;
  language::Doubts doubts;
  const VertexSet right = states_where(model, query.right, doubts);
  const VertexSet coalition = coalition_states(model, query);
  const bool maximises = coalition_maximises(model, query);
  const StateRoles roles{is_safety ? right.complement() : right,
                         query.path == Query::Path::Until
                             ? states_where(model, query.left, doubts)
                             : VertexSet(model.transitions.states()).complement(),
                         maximises != is_safety ? coalition : coalition.complement()};

  GameFile file = ModelGameBuilder(model, roles).build();
  file.valuations = model.valuations;
  file.complemented = is_safety;
  file.threshold = query.threshold;
  if (file.threshold && !query.bound.empty()) {
    file.threshold->bound = on_model(model, [&] { return threshold_bound(model, query.bound); });
  }
  file.players_unknown = model.origin.players_unknown && query.max_states.empty();
  file.rounding = model.origin.rounding;
  file.built_by_storm = model.origin.definitions != nullptr;
  ModelOrigin origin = model.origin;
  report_doubts(doubts, origin);
  file.notes = std::move(origin.notes);
  file.differs_in_doubles = std::move(origin.differs_in_doubles);
  const auto note = [&](bool is_due, const std::string& name, std::string_view text) {
    if (is_due) file.notes.push_back(about_file(name, text));
  };
  note(file.players_unknown, model.origin.file,
       fmt::format("{}; it is read as an MDP, and for a game you need --max-states LABEL",
                   no_players));
  note(!query.max_states.empty() && !maximises, model.origin.file,
       "the states of --max-states stand for the coalition, so here they minimise");
  note(roles.targets.empty(), labels_file(model),
       is_safety            ? "the formula holds in every state, so every value is 1"
       : query.text.empty() ? "no state has the target label, so every value is 0"
                            : "no state is a target, so every value is 0");
  note(initial_states(model).size() != 1, labels_file(model),
       fmt::format("{} states have the label init; reporting state {}",
                   initial_states(model).size(), file.game.name(file.game.initial())));
  return file;
}

}  // namespace ssg
