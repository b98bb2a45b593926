// The operators of properties, against brute force on small models.
#include <fmt/format.h>

#include <numeric>

#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/logic/path_samples.hpp"
#include "ssg/question/evaluation.hpp"

namespace ssg::properties {
namespace {

/// It has the variable `s`, which is the state's number, and the reward structure `r`.
RewardModel model_of_sample(const ModelSample& sample) {
  RewardModel model{{.type = sample.players == 0   ? ModelType::Chain
                             : sample.players == 1 ? ModelType::Mdp
                                                   : ModelType::Game,
                     .labels = {{"init", {sample.initial}}, {"a", {}}, {"b", {}}},
                     .valuations = Valuations({"s", "x", "on"})},
                    {{.name = "r", .is_uneven = true}}};
  if (sample.players > 1) model.players = {"p1", "p2", "p3"};
  RewardStructure& rewards = model.rewards[0];
  for (const ModelSample::State& state : sample.states) {
    const Vertex s = model.transitions.add_state(state.owner);
    if (state.a) model.labels["a"].push_back(s);
    if (state.b) model.labels["b"].push_back(s);
    model.valuations.add_state(
        std::vector{fmt::to_string(s), fmt::to_string(state.x), fmt::to_string(state.on)});
    rewards.of_states.emplace_back(state.reward, 3);
    for (std::size_t c = 0; c < state.choices.size(); ++c) {
      model.transitions.add_choice();
      const bool is_even = std::ranges::none_of(state.choices[c], [&](ModelSample::Branch branch) {
        return sample.states[branch.target].toll > 0;
      });
      for (const auto [target, weight, total] : state.choices[c]) {
        model.transitions.add_branch(target, Rational(weight, total));
        if (is_even || weight == 0) continue;
        rewards.uneven_branches.push_back(
            {rewards.of_choices.size(), target, Rational(weight, total),
             Rational(state.fees[c] + sample.states[target].toll, 3)});
      }
      rewards.of_choices.push_back(sample.expected_thirds(s, c) / 3);
    }
  }
  rewards.is_uneven = !rewards.uneven_branches.empty();
  return model;
}

Values listed_values(const RewardModel& model, const std::string& property) {
  Values values;
  for (const auto& listed :
       Evaluation(model, {}, {}).answer("filter(printall, " + property + ")").listed) {
    values.push_back(listed.value.low.number());
  }
  return values;
}

/// By layers, as one game, for one state alone, and within a precision.
void assert_operator(const ModelSample& sample, const OperatorSample& asked) {
  const RewardModel model = model_of_sample(sample);
  const std::string property = asked.question();
  RC_ASSERT(listed_values(model, property) == asked.values);

  const Question whole = Evaluation(model, {}, {}).question(property, Extent::Whole);
  Amounts values = whole.to_user(whole.solve().values);
  values.resize(sample.states.size());
  RC_ASSERT(numbers_of(values) == asked.values);

  const Rational& truth = asked.values[sample.initial];
  RC_ASSERT(Evaluation(model, {}, {}).answer(property).value.low.number() == truth);
  const Rational precision(1, *between(2, 50));
  const auto [low, high] = Evaluation(model, {}, {}).answer(property, precision).value;
  RC_ASSERT(low.number() <= truth);
  RC_ASSERT(high.number() >= truth);
  RC_ASSERT(high.number() - low.number() <= precision);
  RC_CLASSIFY(has_fraction(asked.values));
}

template <typename Sample>
Claim operator_is_brute_force(Sample sample) {
  return {[sample] {
    const ModelSample model = pick("model", model_samples(3), sample_text);
    const auto draw = [=] {
      return with_a_fraction(
          3, [&] { return sample(model, sample_condition(model), sample_condition(model)); });
    };
    assert_operator(model,
                    pick("property", rc::gen::exec(draw), std::mem_fn(&OperatorSample::question)));
  }};
}

struct FormulaSample {
  std::string text;
  Values values;
};

/// An operator with a threshold, which is often one of its values.
ConditionSample sample_nested(const ModelSample& model, std::size_t depth) {
  if (depth == 0) return sample_condition(model);
  const ConditionSample left = sample_nested(model, *between(0, depth - 1));
  const ConditionSample right = sample_nested(model, depth - 1);
  const OperatorSample inner = with_a_fraction(3, [&] {
    return *chance(1, 5) ? sample_bounded_reward(model)
                         : sample_counted(model, left, right, *chance(1, 2));
  });
  const Rational bound = inner.values[*between(0, inner.values.size() - 1)];
  const std::size_t relation = *between(0, 3);
  const std::string comparison = std::array{"<", "<=", ">=", ">"}[relation] + bound.to_string();
  ConditionSample nested{*chance(1, 4) ? fmt::format("({} {})", inner.question(), comparison)
                                       : fmt::format("{}{} {}", inner.head, comparison, inner.path),
                         {}};
  for (const Rational& v : inner.values) {
    nested.holds.push_back(std::array{(v < bound), v <= bound, v >= bound, (v > bound)}[relation]);
  }
  return nested;
}

FormulaSample sample_combination(const ModelSample& model) {
  const ConditionSample inner = sample_nested(model, *between(1, 2));
  const OperatorSample a = with_a_fraction(
      3, [&] { return sample_step_bounded(model, sample_condition(model), inner); });
  const OperatorSample b = sample_bounded_reward(model);
  const std::size_t kind = *between(0, 3);
  FormulaSample formula{
      fmt::format(fmt::runtime(std::array{"{0}", "1 - {0}/2 - {1}", "max({0}, 2*{1})",
                                          "{2} ? {0} : {1}"}[kind]),
                  a.question(), b.question(), inner.text),
      {}};
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    const Rational& x = a.values[s];
    const Rational& y = b.values[s];
    formula.values.push_back(
        std::array{x, 1 - x / 2 - y, std::max(x, 2 * y), inner.holds[s] ? x : y}[kind]);
  }
  return formula;
}

void nested_operators_are_brute_force() {
  const ModelSample model = pick("model", model_samples(3), sample_text);
  const FormulaSample formula =
      pick("property", rc::gen::exec([=] { return sample_combination(model); }),
           [](const FormulaSample& f) { return f.text; });
  RC_ASSERT(listed_values(model_of_sample(model), formula.text) == formula.values);
  const Rational& truth = formula.values[model.initial];
  const auto [low, high] =
      Evaluation(model_of_sample(model), {}, {}).answer(formula.text, Rational(1, 8)).value;
  RC_ASSERT(low.number() <= truth);
  RC_ASSERT(high.number() >= truth);
  RC_CLASSIFY(has_fraction(formula.values));
}

void filters_are_their_definitions() {
  const ModelSample sample = pick("model", model_samples(3), sample_text);
  const OperatorSample asked =
      pick("property", rc::gen::exec([=] { return sample_bounded_reward(sample); }),
           std::mem_fn(&OperatorSample::question));
  const ConditionSample where =
      pick("states", rc::gen::exec([=] { return sample_condition(sample); }),
           [](const ConditionSample& c) { return c.text; });
  RewardModel model = model_of_sample(sample);
  Values chosen;
  std::vector<Vertex>& initial = model.labels["init"] = {};
  for (Vertex s = 0; s < where.holds.size(); ++s) {
    if (where.holds[s]) chosen.push_back(asked.values[s]);
    if (where.holds[s]) initial.push_back(s);
  }
  RC_PRE(!chosen.empty());
  const auto answer = [&](const std::string& text) {
    return Evaluation(model, {}, {}).answer(text);
  };
  const auto filtered = [&](const char* kind, const std::string& text) {
    return answer(fmt::format("filter({}, {}, {})", kind, text, where.text)).value.low.number();
  };
  const Rational least = std::ranges::min(chosen);
  const Rational greatest = std::ranges::max(chosen);
  const Rational sum = std::accumulate(chosen.begin(), chosen.end(), Rational());
  const std::string value = asked.question();
  RC_ASSERT(filtered("min", value) == least);
  RC_ASSERT(filtered("max", value) == greatest);
  RC_ASSERT(filtered("sum", value) == sum);
  RC_ASSERT(filtered("avg", value) == sum / chosen.size());
  RC_ASSERT(filtered("first", value) == chosen[0]);
  const auto arg = [&](const char* kind) {
    return fmt::format("filter({}, {}, {})", kind, value, where.text);
  };
  RC_ASSERT(filtered("count", arg("argmin")) == std::ranges::count(chosen, least));
  RC_ASSERT(filtered("count", arg("argmax")) == std::ranges::count(chosen, greatest));

  const Rational bound = chosen[*between(0, chosen.size() - 1)];
  const std::string above = fmt::format("{}>{} {}", asked.head, bound.to_string(), asked.path);
  const std::string at_least = fmt::format("{}>={} {}", asked.head, bound.to_string(), asked.path);
  RC_ASSERT(filtered("exists", above) == (greatest > bound ? 1 : 0));
  RC_ASSERT(filtered("forall", at_least) == (least >= bound ? 1 : 0));
  // Without a filter, the initial states are meant.
  RC_ASSERT(answer(at_least).value.low.number() == (least >= bound ? 1 : 0));
  for (const Result& range : {answer(value), answer(arg("range"))}) {
    RC_ASSERT(range.value.low.number() == least);
    RC_ASSERT(range.value.high.number() == greatest);
  }
  RC_CLASSIFY(least != greatest);
}

}  // namespace

std::vector<Property> operator_properties() {
  const auto counted = [](bool on_reward) {
    return operator_is_brute_force(
        [=](const ModelSample& model, const auto& left, const auto& right) {
          return sample_counted(model, left, right, on_reward);
        });
  };
  const auto bounded_reward = [](const ModelSample& model, const auto&, const auto&) {
    return sample_bounded_reward(model);
  };
  const std::string fraction = "a value is not whole";
  return {
      {"operators-step-bounds",
       "X, and each path with an upper bound on its steps, has the value of the best histories.",
       operator_is_brute_force(sample_step_bounded), 800, fraction, 30},
      {"operators-bounded-rewards", "C<=k and I=k have the values of the best histories.",
       operator_is_brute_force(bounded_reward), 500, fraction, 40},
      {"operators-any-steps",
       "A path with a lower bound on its steps, or both or none, has the values of brute force.",
       counted(false), 700, fraction, 30},
      {"operators-reward-bounds", "A path with bounds on a reward has the values of brute force.",
       counted(true), 700, fraction, 30},
      {"operators-nested",
       "Nested thresholds, and arithmetic on results, have the values of brute force.",
       {nested_operators_are_brute_force},
       500,
       fraction,
       40},
      {"operators-filters",
       "Each filter, and a property on several initial states, is what its definition says.",
       {filters_are_their_definitions},
       700,
       "the states have different values",
       30}};
}

}  // namespace ssg::properties
