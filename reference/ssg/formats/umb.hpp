// UMB, the binary format of PRISM, Storm and Modest: a tar archive of an index and of arrays.
// https://github.com/pmc-tools/umb has its specification.
#pragma once

#include <iosfwd>

#include "ssg/formats/distributions.hpp"
#include "ssg/formats/input.hpp"

namespace ssg {

/// Also reads an archive of one DRN file, which is how Storm compresses those.
Model read_umb(Input& input, Distributions::Reading reading);

/// Writes the probabilities as rationals, gzipped, and leaves out the valuations.
void write_umb(std::ostream& out, const Model& model);

/// The bits that `write_umb` gives to each probability: a multiple of 128.
std::size_t umb_number_bits(const Transitions& transitions);

}  // namespace ssg
