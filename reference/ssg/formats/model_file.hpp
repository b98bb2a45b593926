// Reads a model in whichever format it is, with the files that lie beside it. game_file.hpp
// declares the public part.
#pragma once

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/game_file.hpp"

namespace ssg {

Distributions::Reading reading_of(const PrismOptions& options);

/// Gives a model without variables those of its `.sta` file, if the options need or name them.
void add_valuations(Model& model, const PrismOptions& options);

}  // namespace ssg
