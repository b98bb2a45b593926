#include "properties/diff/programs/built_model.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "certificates/judge/wording.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

/// A model with its states named by the variables of `ours`.
struct NamedModel {
  struct Choice {
    std::map<std::string, Rational> next{};
    /// With that of its state.
    Rational reward{};
  };

  struct State {
    Vertex number = 0;
    std::uint32_t owner = 0;
    std::set<std::string> labels{};
    std::vector<Choice> choices{};
  };

  std::vector<std::string> names;
  std::map<std::string, State> states;
  std::set<std::string> initial;

  NamedModel(const RewardModel& model, const Valuations& ours, bool with_rewards) {
    const Transitions& moves = model.transitions;
    for (Vertex x = 0; x < moves.states(); ++x) {
      states[names.emplace_back(name_of(model.valuations, ours, x))].number = x;
    }
    for (const auto& [label, members] : model.labels) {
      for (const Vertex x : members) {
        if (label == "init") initial.insert(names[x]);
        if (label != "init" && label != "deadlock") states[names[x]].labels.insert(label);
      }
    }
    const RewardStructure none;
    const RewardStructure& rewards = with_rewards ? model.rewards[0] : none;
    const auto at = [](const Values& all, std::size_t i) { return all.empty() ? 0 : all[i]; };
    std::size_t choices = 0;
    for (Vertex x = 0; x < moves.states(); ++x) {
      State& state = states[names[x]];
      state.owner = moves.owner(x);
      for (std::size_t i = 0; i < moves.choices(x); ++i) {
        Choice& choice = state.choices.emplace_back();
        choice.reward = at(rewards.of_states, x) + at(rewards.of_choices, choices++);
        for (const Transitions::Branch branch : moves.branches(x, i)) {
          choice.next[names[branch.target]] += moves.probability(branch);
        }
      }
    }
  }

  /// Storm's export leaves out most variables that never change.
  static std::string name_of(const Valuations& known, const Valuations& ours, Vertex x) {
    std::vector<std::string> parts;
    for (std::size_t v = 0; v < ours.variables().size(); ++v) {
      const std::string& variable = ours.variables()[v];
      const std::size_t i =
          std::ranges::find(known.variables(), variable) - known.variables().begin();
      parts.push_back(variable + '=' +
                      (i < known.variables().size() ? known.value(x, i) : ours.value(0, v)));
    }
    return fmt::format("({})", fmt::join(parts, ","));
  }
};

bool is_near(const Rational& a, const Rational& b) {
  return abs(a - b) <= rounding_slack() * std::max<Rational>(1, a);
}

bool has_same_branches(const NamedModel::Choice& a, const NamedModel::Choice& b) {
  return std::ranges::equal(a.next, b.next, [](const auto& x, const auto& y) {
    return x.first == y.first && is_near(x.second, y.second);
  });
}

bool is_same_choice(const NamedModel::Choice& a, const NamedModel::Choice& b) {
  return has_same_branches(a, b) && is_near(a.reward, b.reward);
}

/// Whether each choice of either state has its like in the other.
bool have_like_choices(const NamedModel::State& a, const NamedModel::State& b, const auto& alike) {
  const auto covers = [&](const NamedModel::State& one, const NamedModel::State& other) {
    return std::ranges::all_of(other.choices, [&](const auto& x) {
      return std::ranges::any_of(one.choices, [&](const auto& y) { return alike(x, y); });
    });
  };
  return covers(a, b) && covers(b, a);
}

/// What differs, or nothing. The owner of a state without a real choice does not matter.
std::string_view difference(const NamedModel::State& ours, const NamedModel::State& built,
                            bool is_deadlock) {
  if (!have_like_choices(ours, built, has_same_branches)) return "choices";
  if (ours.labels != built.labels) return "labels";
  if (ours.choices.size() > 1 && ours.owner != built.owner) return "player";
  // PRISM and Storm do not agree on what a deadlock earns.
  return is_deadlock || have_like_choices(ours, built, is_same_choice) ? "" : "rewards";
}

std::string shown(const NamedModel::State& state, std::string_view part) {
  if (part == "player") return std::to_string(state.owner + 1);
  if (part == "labels") return fmt::format("{{{}}}", fmt::join(state.labels, ", "));
  std::set<std::string> choices;
  for (const auto& [next, reward] : state.choices) {
    std::vector<std::string> branches;
    branches.reserve(next.size());
    for (const auto& [name, p] : next)
      branches.push_back((p == 1 ? "" : wording::shown(p) + ':') + name);
    choices.insert(fmt::format("{}{}", part == "rewards" ? wording::shown(reward) + " for " : "",
                               fmt::join(branches, " + ")));
  }
  return fmt::to_string(fmt::join(choices, "; "));
}

Failure other_model(std::string_view part, std::string_view state, std::string_view built,
                    std::string_view ours) {
  return {Fault::OtherModel,
          fmt::format("the first state that differs is {}, in its {}\n  built: {}\n  true:  {}\n",
                      printable(state, 300), part, printable(built, 600), printable(ours, 600)),
          fmt::format("in a state's {}", part)};
}

}  // namespace

std::optional<Failure> first_difference(const RewardModel& ours, const RewardModel& built) {
  const bool with_rewards = !ours.rewards.empty() && !built.rewards.empty();
  const NamedModel truth(ours, ours.valuations, with_rewards);
  const NamedModel claim(built, ours.valuations, with_rewards);
  for (const NamedModel* const one : {&truth, &claim}) {
    for (const std::string& name : one->initial) {
      const bool is_initial = truth.initial.contains(name);
      if (is_initial == claim.initial.contains(name)) continue;
      return other_model("start", name, is_initial ? "not initial" : "initial",
                         is_initial ? "initial" : "not initial");
    }
  }
  const VertexSet deadlocks(truth.names.size(), ours.labels.at("deadlock"));
  // Each state is initial, or follows an earlier one whose choices agree. So the tool has it too.
  for (const std::string& name : truth.names) {
    const NamedModel::State& state = truth.states.at(name);
    const NamedModel::State& other = claim.states.at(name);
    const std::string_view part = difference(state, other, deadlocks.contains(state.number));
    if (!part.empty()) return other_model(part, name, shown(other, part), shown(state, part));
  }
  for (const std::string& name : claim.names) {
    if (!truth.states.contains(name)) return other_model("start", name, "reached", "not reached");
  }
  return std::nullopt;
}

}  // namespace ssg::diff
