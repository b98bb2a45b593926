// A `Rational` crosses to Python and back as a numerator and a denominator, in linear time.
// So does an `Amount`, whose infinity is 1/0.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/pair.h>

#include "ssg/rewards/amount.hpp"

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

template <>
struct nanobind::detail::type_caster<ssg::Amount> {
  NB_TYPE_CASTER(ssg::Amount, const_name("tuple[int, int]"))

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    if (make_caster<ssg::Rational> finite; finite.from_python(source, flags, cleanup)) {
      value = std::move(finite.value);
      return true;
    }
    value = ssg::Amount::infinity();
    std::pair<int, int> terms;
    return try_cast(source, terms, false) && terms == std::pair(1, 0);
  }

  static handle from_cpp(const ssg::Amount& amount, rv_policy policy,
                         cleanup_list* cleanup) noexcept {
    if (amount.is_infinite()) return Py_BuildValue("(ii)", 1, 0);
    return make_caster<ssg::Rational>::from_cpp(amount.number(), policy, cleanup);
  }
};
