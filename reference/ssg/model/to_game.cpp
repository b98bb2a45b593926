#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "ssg/game/text.hpp"
#include "ssg/model/conditions.hpp"
#include "ssg/model/doubts.hpp"
#include "ssg/model/file_error.hpp"
#include "ssg/model/state_vertices.hpp"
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

char operator_of(const RewardQuery& query) {
  return !query.objective ? 'P' : query.objective->structure ? 'R' : 'T';
}

/// The states of the players whose direction the query states.
VertexSet coalition_states(const Model& model, const RewardQuery& query) {
  const auto fail = [&](const std::string& cause) { refuse_query(model.origin.file, cause); };
  const bool has_players = model.players.size() > 1;
  if (!query.max_states.empty()) {
    if (has_players) fail("the model has its players, so --max-states does not apply");
    language::Doubts none;
    return states_where(model, label_formula(query.max_states), none);
  }
  if (!query.coalition && has_players) {
    fail(fmt::format(
        "the model is a game, so the property needs a coalition, as in <<1>> {}max=? [ ... ]",
        operator_of(query)));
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

bool coalition_maximises(const Model& model, const RewardQuery& query) {
  if (query.direction != Query::Direction::Unstated)
    return query.direction == Query::Direction::Max;
  if (query.threshold) return query.threshold->is_lower_bound();
  if (!model.transitions.has_real_choice()) return true;
  refuse_query(model.origin.file,
               fmt::format("the model has choices, so {0}=? must be {0}max=? or {0}min=?",
                           operator_of(query)));
}

/// What the user should know if no state is a target, or nothing.
std::string_view without_targets(const RewardQuery& query) {
  if (query.path == Query::Path::Globally) {
    return "the formula holds in every state, so every value is 1";
  }
  if (!query.objective) {
    return query.text.empty() ? "no state has the target label, so every value is 0"
                              : "no state is a target, so every value is 0";
  }
  using enum RewardObjective::Sum;
  if (query.objective->sum == Total) return "";
  return query.objective->sum == ToTarget && query.objective->discount == 1
             ? "no state is a target, so every value is infinite"
             : "no state is a target, so the rewards of the whole play count";
}

/// Whether a deadlock of the model's source earns a reward that can change a value.
bool pays_in_a_deadlock(const Model& model, const Rewards& rewards) {
  const auto deadlocks = model.labels.find("deadlock");
  return model.origin.definitions && rewards.endless() == Endless::Zero &&
         deadlocks != model.labels.end() &&
         std::ranges::any_of(deadlocks->second, [&](Vertex x) { return rewards.is_paid_at(x); });
}

/// `payments` are given exactly if the query has an objective.
RewardGameFile game_of(const Model& model, const RewardQuery& query,
                       const std::optional<Payments>& payments) {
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

  RewardGameFile file = state_vertices(model, roles, payments);
  file.valuations = model.valuations;
  file.complemented = is_safety;
  file.threshold = query.threshold;
  if (file.threshold && !query.bound.empty()) {
    file.threshold->bound =
        on_model(model, [&] { return threshold_bound(model, query.bound, !payments); });
  }
  file.players_unknown = model.origin.players_unknown && query.max_states.empty();
  file.rounding = model.origin.rounding;
  file.built_by_storm = model.origin.definitions != nullptr;
  ModelOrigin origin = model.origin;
  report_doubts(doubts, origin);
  file.notes = std::move(origin.notes);
  file.differs_in_doubles = std::move(origin.differs_in_doubles);
  const auto note = [&](bool is_due, const std::string& name, std::string_view text) {
    if (is_due && !text.empty()) file.notes.push_back(about_file(name, text));
  };
  note(file.players_unknown, model.origin.file,
       fmt::format("{}; it is read as an MDP, and for a game you need --max-states LABEL",
                   no_players));
  note(!query.max_states.empty() && !maximises, model.origin.file,
       "the states of --max-states stand for the coalition, so here they minimise");
  note(pays_in_a_deadlock(model, file.rewards), model.origin.file,
       "a deadlock has a reward, which is paid at each step as in PRISM; Storm pays none there, "
       "and so may get another answer");
  note(roles.targets.empty(), labels_file(model), without_targets(query));
  note(initial_states(model).size() != 1, labels_file(model),
       fmt::format("{} states have the label init; reporting state {}",
                   initial_states(model).size(), file.game.name(file.game.initial())));
  return file;
}

const RewardStructure& structure_of(const RewardModel& model, const RewardName& wish) {
  try {
    const RewardStructure& structure = find_rewards(model, wish);
    check_rewards(model, structure);
    return structure;
  } catch (const Error& error) {
    refuse_query(model.origin.file, error.what());
  }
}

/// A `RewardQuery` converts to a `Query` in silence, and then only its text shows what it asked.
void refuse_lost_objective(const Query& query) {
  RewardQuery parsed;
  try {
    if (!query.text.empty()) parsed = with_rewards::parse_property(query.text);
  } catch (const Error&) {
    return;  // A query that is made by hand may have any text.
  }
  without_rewards(std::move(parsed));
}

}  // namespace

GameFile to_game(const Model& model, const Query& query) {
  refuse_lost_objective(query);
  check_shape(model);
  RewardGameFile file = game_of(model, {query}, std::nullopt);
  return std::move(static_cast<GameFile&>(file));
}

RewardGameFile with_rewards::to_game(const RewardModel& model, const RewardQuery& query) {
  check_shape(model);
  if (!query.objective) return game_of(model, query, std::nullopt);
  const auto& [wish, sum, given_discount, discount_formula] = *query.objective;
  if (query.path != Query::Path::Eventually) throw Error("rewards cannot be summed over U or G");
  Rational discount = given_discount;
  if (const std::string& text = discount_formula; !text.empty()) {
    discount = on_model(model, [&] { return discount_factor(model, text); });
  }
  if (discount < 0 || discount > 1) throw Error("the discount is not between 0 and 1");
  const RewardStructure steps{.of_states = Values(wish ? 0 : model.transitions.states(), 1)};
  RewardGameFile file =
      game_of(model, query,
              Payments{wish ? structure_of(model, *wish) : steps, std::move(discount),
                       sum == RewardObjective::Sum::ToTarget ? Endless::Infinite : Endless::Zero});
  if (wish == RewardName{} && !model.rewards[0].name.empty() &&
      std::ranges::count(model.rewards, "", &RewardStructure::name) > 0) {
    file.notes.push_back(about_file(
        model.origin.file,
        fmt::format("as in PRISM, plain R means {}, which comes first; Storm takes the one without "
                    "a name",
                    describe_rewards(model.rewards[0].name))));
  }
  return file;
}

}  // namespace ssg
