// Where a certificate breaks the rule, and by how much. Whether it does is for `rewards/rule.hpp`.
#pragma once

#include "certificates/judge/truth.hpp"

namespace ssg {

/// In the terms of the game, as the certificate is.
struct Breach {
  enum class Condition : std::uint8_t {
    OutOfOrder,  ///< `bound` is on the wrong side of `limit`, which is 0, 1 or the other bound
    LowerStep,   ///< the lower `bound` is above the `limit` that one step gives
    UpperStep,
    Loop,  ///< the play can circle for ever, and `bound` is not the `limit` that this pays
    Rank
  };

  Condition condition;
  Vertex vertex;
  Amount bound{};
  Amount limit{};

  /// For a rank, it is infinite.
  [[nodiscard]] Amount miss() const {
    return condition == Condition::Rank ? Amount::infinity() : distance(bound, limit);
  }
  /// The miss, as a share of any bound above 1.
  [[nodiscard]] Amount gravity() const;
};

/// The gravest, or nothing if the certificate is valid. In version 1, no bound may pass 1.
std::optional<Breach> gravest_breach(const Question& question, const RewardCertificate& certificate,
                                     bool is_version_1);

}  // namespace ssg
