// What each filter makes of the values of its states.
#pragma once

#include "ssg/model/model.hpp"
#include "ssg/model/properties/operators.hpp"
#include "ssg/model/properties/vocabulary.hpp"

namespace ssg {

/// Whether it only says which values to show, and so leaves each state its own.
bool only_shows(Filter::Kind kind);

/// How far apart the bounds on each of so many values may be, for the filter's to be within
/// `precision`.
Rational precision_for(Filter::Kind kind, std::size_t states, const Rational& precision);

/// For a filter that does more than show. There is at least one of the `states`.
StateValues filtered(const Model& model, Filter::Kind kind, const StateValues& given,
                     std::vector<Vertex> states);

}  // namespace ssg
