// A `Rational` crosses to Python and back as a numerator and a denominator, in linear time.
#pragma once

#include <nanobind/nanobind.h>

#include "ssg/game/rational.hpp"

namespace ssg::python {

void bind_numbers(nanobind::module_& module);

nanobind::object to_python(const Integer& n);
Integer from_python(nanobind::handle n);

}  // namespace ssg::python

template <>
struct nanobind::detail::type_caster<ssg::Rational> {
  NB_TYPE_CASTER(ssg::Rational, const_name("tuple[int, int]"))

  bool from_python(handle source, std::uint32_t /*flags*/, cleanup_list* /*cleanup*/) noexcept {
    if (!isinstance<nanobind::tuple>(source) || len(source) != 2) return false;
    try {
      value = {ssg::python::from_python(source[0]), ssg::python::from_python(source[1])};
      return true;
    } catch (const std::exception&) {
      return false;
    }
  }

  static handle from_cpp(const ssg::Rational& number, rv_policy /*policy*/,
                         cleanup_list* /*cleanup*/) noexcept {
    try {
      using ssg::python::to_python;
      return make_tuple(to_python(number.numerator()), to_python(number.denominator())).release();
    } catch (const std::exception&) {
      return PyErr_NoMemory();
    }
  }
};
