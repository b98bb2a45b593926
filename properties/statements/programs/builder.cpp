// The builder of models, against a plain interpreter, on random programs.
#include <fmt/format.h>

#include <algorithm>

#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/programs/interpreter.hpp"
#include "ssg/formats/model_file.hpp"

namespace ssg::properties {
namespace {

/// A variable that the model does not list has its initial value.
std::vector<Behaviour> behaviours_of(const RewardModel& model, const ProgramSample& program) {
  std::vector<Behaviour> all(model.transitions.states());
  const std::vector<std::string>& listed = model.valuations.variables();
  for (const ProgramSample::Variable& v : program.variables()) {
    const std::size_t column = std::ranges::find(listed, v.name) - listed.begin();
    for (Vertex x = 0; x < all.size(); ++x) {
      const std::string text = column < listed.size() ? model.valuations.value(x, column) : "";
      all[x].state[v.name] = text.empty() ? v.initial
                             : v.is_truth ? text == "true"
                                          : std::stoi(text);
    }
  }
  for (const Vertex x : model.labels.at("init")) all[x].is_initial = true;
  for (const Vertex x : model.labels.at("goal")) all[x].is_goal = true;
  for (const Vertex x : model.labels.at("deadlock")) all[x].is_deadlock = true;
  const RewardStructure& rewards = model.rewards.at(0);
  std::size_t choices = 0;
  for (Vertex x = 0; x < all.size(); ++x) {
    if (!rewards.of_states.empty()) all[x].reward = rewards.of_states.at(x);
    all[x].owner = model.transitions.owner(x);
    for (std::size_t choice = 0; choice < model.transitions.choices(x); ++choice) {
      auto& [action, targets, reward] = all[x].choices.emplace_back();
      if (!rewards.of_choices.empty()) reward = rewards.of_choices.at(choices++);
      action = model.transitions.action(x, choice);
      for (const Transitions::Branch branch : model.transitions.branches(x, choice)) {
        targets.emplace(all[branch.target].state, model.transitions.probability(branch));
      }
    }
  }
  return all;
}

std::string behaviour_text(const Behaviour& b) {
  const auto state_text = [](const Behaviour::State& state) {
    std::string text;
    for (const auto& [name, value] : state) text += fmt::format(" {}={}", name, value);
    return text;
  };
  std::string text = fmt::format("at{}: initial {}, goal {}, deadlock {}, owner {}, reward {}",
                                 state_text(b.state), b.is_initial, b.is_goal, b.is_deadlock,
                                 b.owner, b.reward.to_string());
  for (const auto& [action, targets, reward] : b.choices) {
    text += fmt::format("; [{}] reward {}:", action, reward.to_string());
    for (const auto& [target, chance] : targets)
      text += fmt::format(" {} to{}", chance.to_string(), state_text(target));
  }
  return text;
}

/// JANI has another order of states and choices.
void forget_order(std::vector<Behaviour>& all) {
  std::ranges::sort(all, {}, &Behaviour::state);
  for (Behaviour& b : all)
    std::ranges::sort(b.choices, {}, [](const Behaviour::Choice& c) {
      return std::tie(c.action, c.targets, c.reward);
    });
}

Claim builds_as_interpreted(bool is_jani) {
  return {[is_jani] {
    const auto text_of = is_jani ? in_jani : in_prism_language;
    const auto seeds =
        rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
    const auto programs = rc::gen::map(seeds, [is_jani](std::uint64_t seed) {
      Dice dice(seed);
      return draw_program(dice, is_jani);
    });
    const auto simpler = [](const ProgramSample& p) {
      return rc::seq::fromContainer(simpler_programs(p));
    };
    const ProgramSample program = pick("program", rc::gen::shrink(programs, simpler), text_of);
    const auto build = [&](const WantedRewards& wanted) {
      Input input = Input::from_text(text_of(program));
      return with_rewards::read_model(input, {}, wanted);
    };
    WantedRewards wanted{{.name = "r"}};
    std::optional<std::vector<Behaviour>> expected = interpret(program, true);
    if (!expected) {
      RC_ASSERT_THROWS_AS(build(wanted), FileError);
      // A fault in the rewards must not stop any other question.
      wanted.clear();
      expected = interpret(program, false);
    }
    if (!expected) {
      RC_ASSERT_THROWS_AS(build(wanted), FileError);
      return;
    }
    std::vector<Behaviour> built = behaviours_of(build(wanted), program);
    if (is_jani) {
      forget_order(built);
      forget_order(*expected);
    }
    RC_ASSERT(built.size() == expected->size());
    for (std::size_t x = 0; x < built.size(); ++x) {
      RC_ASSERT(behaviour_text(built[x]) == behaviour_text((*expected)[x]));
    }
    RC_CLASSIFY(built.size() >= 5);
  }};
}

}  // namespace

std::vector<Property> builder_properties() {
  const std::string non_trivial = "it has no fault, and at least 5 states";
  return {{"builder-prism-language",
           "A program builds to the states, choices and rewards of a plain interpreter, in its "
           "order, or both "
           "meet a fault.",
           builds_as_interpreted(false), 1'000, non_trivial, 15},
          {"builder-jani", "The same holds for JANI, up to the order.", builds_as_interpreted(true),
           1'000, non_trivial, 15}};
}

}  // namespace ssg::properties
