// Small models and questions about them, as plain data, with their values by brute force. Nothing
// here uses the library's `Model` or `Query`, so a fault in those does not cancel.
#pragma once

#include <rapidcheck/Gen.h>

#include <algorithm>
#include <string>
#include <vector>

#include "ssg/game/values.hpp"

namespace ssg::properties {

struct ModelSample {
  struct Branch {
    Vertex target;
    /// The probability is `weight / total`, which may be 0.
    int weight;
    int total;
  };
  struct State {
    std::size_t owner;
    /// A target may be repeated.
    std::vector<std::vector<Branch>> choices;
    /// The labels `a` and `b`, and the variables `x`, from -2 to 2, and `on`.
    bool a;
    bool b;
    int x;
    bool on;
    /// In thirds: the reward of the state, of each choice, and of any branch that leads here.
    int reward = 0;
    std::vector<int> fees{};
    int toll = 0;
  };

  /// 0 for a chain. They are called `p1`, `p2`, and so on.
  std::size_t players;
  std::vector<State> states;
  Vertex initial;

  /// The fee of a choice, and the tolls that it can expect.
  [[nodiscard]] Rational expected_thirds(Vertex state, std::size_t choice) const;
};

/// Each label holds somewhere, and the last state has a choice.
rc::Gen<ModelSample> model_samples(std::size_t most_players);

/// For a counterexample: a line for each state, with a bar before each choice.
std::string sample_text(const ModelSample& model);

inline bool has_fraction(const Values& values) {
  return std::ranges::any_of(values, [](const Rational& v) { return v.denominator() != 1; });
}

/// Most questions are settled for sure, so there are a few tries for one whose `values` are not.
template <typename Sample>
auto with_a_fraction(int most_tries, const Sample& sample) {
  for (int tries = 1;; ++tries) {
    auto drawn = sample();
    if (tries == most_tries || has_fraction(drawn.values)) return drawn;
  }
}

struct CoalitionSample {
  /// What stands before the operator, and `max`, `min` or nothing.
  std::string text;
  std::string direction;
  /// For each player.
  std::vector<bool> maximises;
};

/// It draws its choices from RapidCheck.
CoalitionSample sample_coalition(const ModelSample& model, bool with_names);

/// States, and whether each maximises. Those that do come first.
using PlayOrder = std::vector<std::pair<Vertex, bool>>;

inline void add_to_order(PlayOrder& order, Vertex state, bool maximises) {
  order.emplace(maximises ? order.begin() : order.end(), state, maximises);
}

/// Tries each choice in each state of `order`. `values_of` takes a choice for each state.
template <typename ValuesOf>
auto best_play(const ModelSample& model, std::span<const std::pair<Vertex, bool>> order,
               std::vector<std::size_t> choices, const ValuesOf& values_of) {
  if (order.empty()) return values_of(choices);
  const auto [state, maximises] = order[0];
  auto best = best_play(model, order.subspan(1), choices, values_of);
  while (++choices[state] < model.states[state].choices.size()) {
    const auto other = best_play(model, order.subspan(1), choices, values_of);
    for (std::size_t i = 0; i < best.size(); ++i) {
      best[i] = maximises ? std::max(best[i], other[i]) : std::min(best[i], other[i]);
    }
  }
  return best;
}

struct QuestionSample {
  /// In PRISM's syntax.
  std::string text;
  /// The probability in each state, if all play their best.
  Values values;
};

/// With `F`, `U` or `G`, either direction, and any coalition.
rc::Gen<QuestionSample> questions(const ModelSample& model, bool with_variables, bool with_names);

}  // namespace ssg::properties
