#include "ssg/model/to_game.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "ssg/game/text.hpp"
#include "ssg/model/bounded/bounded_game.hpp"
#include "ssg/model/doubts.hpp"
#include "ssg/model/properties/conditions.hpp"
#include "ssg/model/properties/faults.hpp"

namespace ssg {
namespace {

constexpr std::string_view no_players =
    "the file names no players, and may be a game exported without them, as by PRISM-games before "
    "3.2.2";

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
    return on_model(
        model, [&] { return states_satisfying(model, label_formula(query.max_states), none); });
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
  if (query.is_weak || query.is_negated) return "";
  if (query.path == Query::Path::Globally) {
    return "the formula holds in every state, so every value is 1";
  }
  if (!query.objective) {
    return query.text.empty() ? "no state has the target label, so every value is 0"
                              : "no state is a target, so every value is 0";
  }
  using enum RewardObjective::Sum;
  if (query.objective->sum == Total || query.objective->sum == Instant) return "";
  return query.objective->sum == ToTarget && query.objective->discount == 1
             ? "no state is a target, so every value is infinite"
             : "no state is a target, so the rewards of the whole play count";
}

/// Whether a deadlock that is no sink is among the states that pass the test.
template <typename Test>
bool has_live_deadlock(const Model& model, const StateRoles& roles, Test test) {
  const auto deadlocks = model.labels.find("deadlock");
  return deadlocks != model.labels.end() && std::ranges::any_of(deadlocks->second, [&](Vertex x) {
           return !roles.targets.contains(x) && roles.allowed.contains(x) && test(x);
         });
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

class GameMaker {
 public:
  /// `structure` is that of the query's objective or of its bound, if it has one.
  GameMaker(const Model& model, const RewardQuery& query, const RewardStructure* structure,
            const Vocabulary& vocabulary)
      : model_(model), query_(query), structure_(structure), vocabulary_(vocabulary) {}

  AskedGame make(const Unrolling& unrolling) {
    // `ψ W φ` fails where `(ψ & !φ) U (!ψ & !φ)` holds, and `G φ` where `F !φ` does.
    const bool is_safety =
        (query_.path == Query::Path::Globally || query_.is_weak) != query_.is_negated;
    const std::optional<Payments> payments = payments_of_query();
    std::optional<Threshold> threshold = query_.threshold;
    if (threshold && !query_.bound.empty()) {
      threshold->bound = on_model(
          model_, [&] { return threshold_bound(model_, query_.bound, !payments, vocabulary_); });
    }
    StateRoles roles = roles_on_path();
    const VertexSet coalition = coalition_states(model_, query_);
    const bool maximises = coalition_maximises(model_, query_);
    roles.max_states = maximises != is_safety ? coalition : coalition.complement();

    AskedGame file = query_.path_bound ? bounded_game(counted_model(roles), unrolling)
                                       : unbounded_game(roles, payments);
    file.complemented = is_safety;
    file.coalition = maximises ? Kind::Max : Kind::Min;
    file.threshold = std::move(threshold);
    file.players_unknown = model_.origin.players_unknown && query_.max_states.empty();
    describe_origin(model_, doubts_, vocabulary_, file);
    add_notes(file, roles, payments);
    file.outline.ends = roles.allowed.complement();
    for (const Vertex x : roles.targets.members()) file.outline.ends.insert(x);
    file.outline.targets = std::move(roles.targets);
    return file;
  }

 private:
  VertexSet states_where(const std::string& condition) {
    return on_model(model_,
                    [&] { return states_satisfying(model_, condition, doubts_, vocabulary_); });
  }

  StateRoles roles_on_path() {
    const VertexSet none(model_.transitions.states());
    const VertexSet right = states_where(query_.right);
    StateRoles roles{
        query_.path == Query::Path::Globally ? right.complement() : right,
        query_.path == Query::Path::Until ? states_where(query_.left) : none.complement(), none};
    if (!query_.is_weak) return roles;
    roles.targets = roles.allowed.complement();
    for (const Vertex x : right.members()) {
      roles.targets.erase(x);
      roles.allowed.erase(x);
    }
    return roles;
  }

  std::optional<Payments> payments_of_query() {
    if (!query_.objective) return std::nullopt;
    const auto& [wish, sum, given_discount, discount_formula] = *query_.objective;
    if (query_.path != Query::Path::Eventually) throw Error("rewards cannot be summed over U or G");
    Rational discount = given_discount;
    if (const std::string& text = discount_formula; !text.empty()) {
      discount = on_model(model_, [&] { return discount_factor(model_, text, vocabulary_); });
    }
    if (discount < 0 || discount > 1) throw Error("the discount is not between 0 and 1");
    if (!wish) steps_.of_states.assign(model_.transitions.states(), 1);
    return Payments{wish ? *structure_ : steps_, std::move(discount),
                    sum == RewardObjective::Sum::ToTarget ? Endless::Infinite : Endless::Zero};
  }

  [[nodiscard]] AskedGame unbounded_game(const StateRoles& roles,
                                         const std::optional<Payments>& payments) const {
    AskedGame file{state_vertices(model_, roles, payments)};
    file.valuations = model_.valuations;
    file.reported.assign(initial_states(model_).begin(), initial_states(model_).end());
    return file;
  }

  [[nodiscard]] CountedModel counted_model(const StateRoles& roles) const {
    return on_model(model_,
                    [&] { return CountedModel(model_, query_, roles, structure_, vocabulary_); });
  }

  void add_notes(AskedGame& file, const StateRoles& roles,
                 const std::optional<Payments>& payments) const {
    const auto note = [&](bool is_due, const std::string& name, std::string_view text) {
      if (is_due && !text.empty()) file.notes.push_back(about_file(name, text));
    };
    note(file.players_unknown, model_.origin.file,
         fmt::format("{}; it is read as an MDP, and for a game you need --max-states LABEL",
                     no_players));
    note(!query_.max_states.empty() && file.coalition == Kind::Min, model_.origin.file,
         "the states of --max-states stand for the coalition, so here they minimise");
    note(roles.targets.empty(), labels_file(model_), without_targets(query_));
    if (structure_ == nullptr || structure_->of_states.empty() ||
        (payments && payments->endless == Endless::Infinite)) {
      return;
    }
    const auto is_paid = [&](Vertex x) { return structure_->of_states[x] != 0; };
    if (has_live_deadlock(model_, roles, is_paid)) {
      file.outline.differs_in_storm =
          "a deadlock has a reward, which is paid at each step as in PRISM; Storm pays none there, "
          "and so may get another answer";
    }
    note(model_.origin.definitions != nullptr, model_.origin.file, file.outline.differs_in_storm);
    if (!vocabulary_.from_storm) return;
    has_live_deadlock(model_, roles, [&](Vertex state) -> bool {
      refuse_query(model_.origin.file,
                   fmt::format("state {} is a deadlock, and Storm's builder drops the reward of "
                               "such a state; give it a loop in the model",
                               state));
    });
  }

  const Model& model_;
  const RewardQuery& query_;
  const RewardStructure* structure_;
  const Vocabulary& vocabulary_;
  language::Doubts doubts_;
  /// What `T` sums.
  RewardStructure steps_;
};

void note_initial_states(const Model& model, GameFile& file) {
  if (initial_states(model).size() == 1) return;
  file.notes.push_back(
      about_file(labels_file(model),
                 fmt::format("{} states have the label init; reporting state {}",
                             initial_states(model).size(), file.game.name(file.game.initial()))));
}

/// A `RewardQuery` converts to a `Query` in silence, and then only its text shows what it asked.
void refuse_lost_objective(const Query& query) {
  RewardQuery parsed;
  try {
    if (!query.text.empty()) parsed = with_rewards::parse_property(query.text);
  } catch (const Error&) {
    return;  // A query that is made by hand may have any text.
  }
  as_plain_query(std::move(parsed));
}

}  // namespace

GameFile to_game(const Model& model, const Query& query) {
  refuse_lost_objective(query);
  check_shape(model);
  const RewardQuery wider{query};
  const Vocabulary none;
  AskedGame file = GameMaker(model, wider, nullptr, none).make({});
  note_initial_states(model, file);
  return std::move(static_cast<GameFile&>(file));
}

AskedGame with_rewards::to_game(const RewardModel& model, const RewardQuery& query,
                                const Vocabulary& vocabulary, const Unrolling& unrolling) {
  check_shape(model);
  const WantedRewards wanted = query.wanted();
  const RewardStructure* structure = wanted.empty() ? nullptr : &structure_of(model, wanted[0]);
  AskedGame file = GameMaker(model, query, structure, vocabulary).make(unrolling);
  if (wanted == WantedRewards(1) && !model.rewards[0].name.empty() &&
      std::ranges::count(model.rewards, "", &RewardStructure::name) > 0) {
    file.outline.differs_in_storm = fmt::format(
        "as in PRISM, plain R means {}, which comes first; Storm takes the one without a name",
        describe_rewards(model.rewards[0].name));
    file.notes.push_back(about_file(model.origin.file, file.outline.differs_in_storm));
  }
  file.outline.states = model.transitions.states();
  file.outline.exporter = model.exporter;
  if (model.search.size() > 0) {
    // Storm does not stop where the formula of G fails.
    add_storms_order(model, file.complemented ? VertexSet(file.outline.states) : file.outline.ends,
                     file.outline);
  }
  if (!unrolling.states || initial_states(model).empty()) note_initial_states(model, file);
  return file;
}

void describe_origin(const Model& model, const language::Doubts& doubts,
                     const Vocabulary& vocabulary, GameFile& file) {
  file.rounding = model.origin.rounding;
  file.built_by_storm = model.origin.definitions || vocabulary.from_storm;
  ModelOrigin origin = model.origin;
  report_doubts(doubts, origin);
  file.notes = std::move(origin.notes);
  file.differs_in_doubles = std::move(origin.differs_in_doubles);
}

}  // namespace ssg
