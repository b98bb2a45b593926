// UMB, the binary format of PRISM, Storm and Modest: a tar archive of an index and of arrays.
// https://github.com/pmc-tools/umb has its specification.
#pragma once

#include <iosfwd>

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/input.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

/// Also reads an archive of one DRN file, which is how Storm compresses those.
RewardModel read_umb(Input& input, Distributions::Reading reading,
                     const WantedRewards& wanted = {});

/// Writes doubles if `read_umb` gets the same numbers back from them, and otherwise rationals. The
/// archive is gzipped, and has no valuations. Returns a line if a tool cannot import it.
std::vector<std::string> write_umb(std::ostream& out, const Model& model,
                                   const RewardStructure& rewards = {});

}  // namespace ssg
