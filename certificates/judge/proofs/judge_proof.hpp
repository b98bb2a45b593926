// Whether a certificate, ours or Storm's, is a proof. The game is not solved.
#pragma once

#include "certificates/judge/judge_values.hpp"
#include "certificates/judge/numbering.hpp"
#include "certificates/judge/printed.hpp"
#include "certificates/judge/proofs/breach.hpp"

namespace ssg {

struct ProofVerdict {
  /// None if it is a proof.
  std::optional<Breach> breach{};
  /// Whether the gravest breach, and so each, is in the last digits of a double.
  bool is_only_rounding = false;
  /// Whether it breaks only a condition of Storm's that our rule does not need.
  bool holds_as_ours = false;
  /// Its bounds at the initial vertex, as the user means them.
  Interval<Amount> initial{};
  /// The most that its bounds are apart.
  Amount gap{};
  /// A vertex at which they are too far apart, if a tolerance was given.
  std::optional<Vertex> too_wide{};
  /// How many states it has no word on.
  std::size_t left_out = 0;

  [[nodiscard]] bool is_right() const { return !breach && !too_wide; }
};

struct JudgedProof {
  ProofVerdict verdict;
  /// In our terms.
  RewardCertificate certificate;
  /// The vertices that it speaks of.
  VertexSet covered;
};

/// Throws a `FileError` if the file is faulty, is about another question, or may be numbered in a
/// way that is not known.
JudgedProof judge_proof(const Printed& printed, const Question& question, Numbered numbered,
                        const std::optional<Tolerance>& tolerance);

/// The checkers need bounds at every vertex. Where a valid certificate has left states out, this
/// solves those alone, from its bounds at the others. `gap` becomes that of the whole.
void complete_proof(const Question& question, JudgedProof& proof, const Monitor& monitor = {});

}  // namespace ssg
