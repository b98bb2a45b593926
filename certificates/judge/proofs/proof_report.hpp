// The verdict on a certificate, in words.
#pragma once

#include "certificates/judge/proofs/judge_proof.hpp"

namespace ssg {

/// Whole lines.
std::string describe(const Question& question, const ProofVerdict& proof);

/// One sentence.
std::string describe(const Question& question, const Breach& breach);

}  // namespace ssg
