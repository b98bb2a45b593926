#include "certificates/judge/answers/json_answer.hpp"

#include <fmt/format.h>

#include "certificates/judge/answers/json_tree.hpp"
#include "certificates/judge/answers/storm_scheduler.hpp"

namespace ssg {
namespace {

using JsonType = JsonTree::Type;
using JsonKeys = std::initializer_list<std::string_view>;

bool is_nested(const JsonTree* json) { return json != nullptr && json->type >= JsonType::List; }

/// A name or a number, an object of variables, or a list of their values.
Vertex state_in(const JsonTree& json, const StateFinder& states) {
  if (json.type == JsonType::Object) {
    Assignment assignment;
    for (const JsonTree& item : json.items) assignment.emplace_back(item.key, item.scalar());
    return states.find(assignment);
  }
  if (json.type != JsonType::List) return states.find(json.scalar());
  std::string tuple;
  for (const JsonTree& item : json.items) tuple += (tuple.empty() ? "" : ",") + item.scalar();
  return states.find("(" + tuple + ")");
}

/// Calls `take` with each state of a list or an object, and what is said of it, unless that is
/// null. In a list of objects, that is under one of `keys`.
void each_entry(const Printed& printed, const JsonTree& json, const StateFinder& states,
                JsonKeys keys, const std::function<void(Vertex, const JsonTree&)>& take) {
  const auto entry = [&](Vertex x, const JsonTree& said) {
    if (said.type != JsonType::Null) take(x, said);
  };
  for (const JsonTree& item : json.items) {
    printed.at_line(item.line, [&] {
      if (json.type == JsonType::Object) return entry(states.find(item.key), item);
      if (is_nested(&item) != is_nested(&json.items[0])) {
        throw Error("some entries name their state and some do not; name all or none");
      }
      if (item.type == JsonType::List) {
        if (item.items.size() != 2) throw Error("expected a pair, as [STATE, ANSWER]");
        return entry(state_in(item.items[0], states), item.items[1]);
      }
      if (item.type == JsonType::Object) {
        const JsonTree* state = item.member({"s", "state", "vertex"});
        const JsonTree* said = item.member(keys);
        if (state != nullptr && said != nullptr) return entry(state_in(*state, states), *said);
        throw Error(fmt::format(R"(expected an object with "state" and "{}")", *keys.begin()));
      }
      if (json.items.size() != states.count()) {
        throw Error(
            fmt::format("the list has {} entries, and the game {} states; do the two match?",
                        json.items.size(), states.count()));
      }
      entry(states.at(&item - json.items.data()), item);
    });
  }
}

Claim claim_in(const JsonTree& json) {
  if (json.type != JsonType::List || json.items.size() != 2) return parse_claim(json.scalar());
  return parse_claim(json.items[0].scalar(), json.items[1].scalar());
}

/// The `lower` and `upper` of `ssg solve --precision --json`.
void read_json_bounds(const Printed& printed, const JsonTree& lower, const JsonTree& upper,
                      const StateFinder& states, ClaimReader& claims) {
  std::vector<const JsonTree*> lows(states.question().game.size());
  each_entry(printed, lower, states, {"value"},
             [&](Vertex x, const JsonTree& low) { lows[x] = &low; });
  each_entry(printed, upper, states, {"value"}, [&](Vertex x, const JsonTree& high) {
    if (lows[x] == nullptr) throw Error("this upper bound has no lower one");
    claims.add(x, parse_claim(lows[x]->scalar(), high.scalar()));
  });
}

StormChoice storm_choice_in(const JsonTree& entry, const StateFinder& states) {
  const JsonTree* state = entry.member({"s"});
  const JsonTree* choices = entry.member({"c"});
  if (state == nullptr || choices == nullptr) throw Error(R"(expected an object with "s" and "c")");
  if (entry.member({"m"}) != nullptr || choices->items.size() > 1) refuse_rich_scheduler();
  StormChoice choice{entry.line, state_in(*state, states)};
  choice.is_by_variables = is_nested(state);
  if (choices->items.empty()) return choice;
  if (const JsonTree* index = choices->items[0].member({"index"})) {
    choice.index = parse_count(index->scalar(), "the choice", no_vertex);
  }
  if (const JsonTree* labels = choices->items[0].member({"labels"})) {
    choice.action = "";
    for (const JsonTree& label : labels->items) *choice.action += label.scalar();
  }
  return choice;
}

}  // namespace

void read_json_values(const Printed& printed, const StateFinder& states, Answer& answer) {
  const JsonTree json = parse_json(printed);
  const Game& game = states.question().game;
  const VertexSet is_reported(game.size(), states.question().reported);
  ClaimReader claims(states);
  const JsonTree* lower = json.member({"lower"});
  const JsonTree* upper = json.member({"upper"});
  if (is_nested(lower) && is_nested(upper) && !game.find("lower")) {
    read_json_bounds(printed, *lower, *upper, states, claims);
  } else {
    const JsonTree* values = json.member({"values"});
    each_entry(printed, is_nested(values) ? *values : json, states, {"value", "v"},
               [&](Vertex x, const JsonTree& said) {
                 if (said.text != "true" && said.text != "false")
                   return claims.add(x, claim_in(said));
                 if (!is_reported.contains(x)) return;
                 answer.decision = answer.decision.value_or(true) && said.text == "true";
                 answer.decided.push_back(x);
               });
  }
  answer.claims = std::move(claims).finish();
}

void read_json_strategy(const Printed& printed, StrategyReader& reader) {
  const JsonTree json = parse_json(printed);
  if (json.type == JsonType::List && !json.items.empty() &&
      json.items[0].member({"c"}) != nullptr) {
    std::vector<StormChoice> choices;
    choices.reserve(json.items.size());
    for (const JsonTree& entry : json.items) {
      choices.push_back(
          printed.at_line(entry.line, [&] { return storm_choice_in(entry, reader.states()); }));
    }
    return add_storm_choices(printed, std::move(choices), ChoicesCounted::ThroughTheModel, reader);
  }
  const JsonTree* moves = json.member({"moves"});
  const bool is_ours = is_nested(moves) && json.member({"algorithm"}) != nullptr;
  if (!is_nested(moves)) moves = json.member({"strategy"});
  each_entry(printed, is_nested(moves) ? *moves : json, reader.states(),
             {"move", "successor", "choice", "action"}, [&](Vertex x, const JsonTree& said) {
               // In an object by state, the key is the state's name, whatever that is.
               const bool is_labelled = said.key != reader.states().question().game.name(x);
               if (is_ours || (is_labelled && said.key == "successor")) {
                 return reader.add_successor(x, said.scalar());
               }
               if (is_labelled && (said.key == "choice" || said.key == "action")) {
                 return reader.add_choice(x, said.scalar());
               }
               reader.add(x, said.scalar());
             });
}

}  // namespace ssg
