// A model as each tool would save it. These writers follow the tools, and not the library's
// writers: they round, shuffle rows, and keep rewards, repeated targets and branches of probability
// 0.
#pragma once

#include <rapidcheck/Gen.h>

#include "properties/statements/formats/model_samples.hpp"
#include "ssg/formats/bytes/archive.hpp"

namespace ssg::properties {

/// The file to open comes first.
using SavedFiles = std::vector<ArchivedFile>;

/// These draw their choices from RapidCheck. Where a format has names, the rewards are `cost`.
SavedFiles as_prism_files(const ModelSample& model);
SavedFiles as_storm_files(const ModelSample& model);
SavedFiles as_mrmc_files(const ModelSample& model);
SavedFiles as_drn_file(const ModelSample& model);

/// The files of the archive.
SavedFiles as_umb_files(const ModelSample& model);

}  // namespace ssg::properties
