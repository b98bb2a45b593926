// From the text of a model in the PRISM language or JANI to a `Model`.
#pragma once

#include "ssg/language/explorer/explorer.hpp"
#include "ssg/language/property_file.hpp"

namespace ssg::language {

/// Whether a text that starts so is in one of the two languages.
bool starts_as_source(std::string_view front);

/// `constants` is as in `N=10,p=0.7`. Each error is a `FileError`, and some are `NeedsStorm`.
RewardModel build_model(std::string_view text, std::string_view constants, const Exploring& how);

/// It builds nothing. The errors are those of `build_model`.
Outline outline_of(std::string_view text, const std::string& file);

}  // namespace ssg::language
