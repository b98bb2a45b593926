// The variables of a UMB archive, which are packed bit by bit.
#pragma once

#include "ssg/formats/foreign/umb/umb_arrays.hpp"
#include "ssg/model/valuations.hpp"

namespace ssg {

/// Of the variables that every class of valuations has. An absent optional value is `none`.
Valuations read_umb_valuations(const UmbArrays& arrays);

}  // namespace ssg
