// Questions about the rewards of a small model, with their values by brute force.
#pragma once

#include "properties/statements/formats/model_samples.hpp"
#include "ssg/rewards/amount.hpp"

namespace ssg::properties {

struct RewardQuestionSample {
  /// In PRISM's syntax.
  std::string text;
  /// In each state, if all play their best.
  Amounts values;
  /// For each state and choice, the value if the first step takes it.
  std::vector<Amounts> after_choice;
};

/// With `F`, `Fc`, `C`, a discount or `T`, either direction, and any coalition. `structure` is what
/// follows the `R`.
rc::Gen<RewardQuestionSample> reward_questions(const ModelSample& model,
                                               const std::string& structure);

/// Whether one is neither infinite nor a whole number.
bool has_fraction(const Amounts& values);

}  // namespace ssg::properties
