// Random paths with and without bounds, and their values by brute force. It reads each operator by
// its definition, and knows nothing of complements, units or layers.
#pragma once

#include "properties/statements/formats/model_samples.hpp"

namespace ssg::properties {

struct ConditionSample {
  /// In PRISM's syntax, and fit to be an operand.
  std::string text;
  std::vector<bool> holds;
};

struct OperatorSample {
  /// As `<<1>> Pmax`, and as `[ F<=3 "a" ]`. A question or a threshold goes between them.
  std::string head;
  std::string path;
  Values values;

  [[nodiscard]] std::string question() const { return head + "=? " + path; }
};

/// These draw their choices from RapidCheck.
ConditionSample sample_condition(const ModelSample& model);

/// `X`, or `F`, `G`, `U`, `W` or `R` with an upper bound on the steps, by trying every history.
OperatorSample sample_step_bounded(const ModelSample& model, const ConditionSample& left,
                                   const ConditionSample& right);

/// `C<=k` or `I=k`, in the same way.
OperatorSample sample_bounded_reward(const ModelSample& model);

/// Any of those paths but `X`, with any bounds or none. It tries every strategy for each count.
/// The bounds are on the reward `r` if `on_reward`, and otherwise on the steps.
OperatorSample sample_counted(const ModelSample& model, const ConditionSample& left,
                              const ConditionSample& right, bool on_reward);

}  // namespace ssg::properties
