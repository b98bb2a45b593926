// Being a good guest in the interpreter: let other threads run, hear Ctrl-C, and never abort.
#pragma once

#include <nanobind/nanobind.h>

#include "ssg/fast/solve.hpp"

namespace ssg::python {

/// Makes GMP and FLINT throw `std::bad_alloc` where they would abort.
void guard_allocations();

/// Sets memory aside for `guard_allocations`, unless that is done already.
struct MemoryReserve {
  MemoryReserve();
};

/// For a function that may take long. It runs without the interpreter's lock.
using LongWork = nanobind::call_guard<MemoryReserve, nanobind::gil_scoped_release>;

/// Runs Python's signal handlers, and throws what they raise. It is cheap to call often.
void hear_signals();

/// The same, however lately it was done.
void hear_signals_now();

/// A monitor that calls `hear_signals`.
Monitor interruptible();

}  // namespace ssg::python
