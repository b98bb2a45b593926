// Storm's certificates for reachability and for rewards until a target, on chains and MDPs. They
// have bounds and ranks for the states. Ours also need bounds for the choices, which follow from
// those, and moves, which the ranks pick. Nothing is solved.
//
// The format and the conditions are those of Storm 2.0, in src/storm/modelchecker/certificates/.
#pragma once

#include "certificates/judge/proofs/storm_file.hpp"

namespace ssg {

struct Translation {
  RewardCertificate certificate;
  /// The states that Storm's has. The others get the bounds that say nothing.
  VertexSet covered;
  /// A state whose rank does not show that the play reaches a target. Our rule needs no such ranks.
  std::optional<Vertex> bad_rank{};
};

/// Throws a `FileError` if the file is faulty, or its target, rewards or direction are not those of
/// the question.
Translation from_storm(const Printed& printed, const JsonTree& json, const Question& question,
                       const Numbering& numbering, Decimals decimals);

}  // namespace ssg
