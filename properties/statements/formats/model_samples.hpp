// Small models and questions about them, as plain data, with their values by brute force. Nothing
// here uses the library's `Model` or `Query`, so a fault in those does not cancel.
#pragma once

#include <rapidcheck/Gen.h>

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
  };

  /// 0 for a chain. They are called `p1`, `p2`, and so on.
  std::size_t players;
  std::vector<State> states;
  Vertex initial;
};

/// Each label holds somewhere, and the last state has a choice.
rc::Gen<ModelSample> model_samples(std::size_t most_players);

struct QuestionSample {
  /// In PRISM's syntax.
  std::string text;
  /// The probability in each state, if all play their best.
  Values values;
};

/// With `F`, `U` or `G`, either direction, and any coalition.
rc::Gen<QuestionSample> questions(const ModelSample& model, bool with_variables, bool with_names);

}  // namespace ssg::properties
