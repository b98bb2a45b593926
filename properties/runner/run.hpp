// A run of many properties: which to take, whether each passed, and what to print.
#pragma once

#include <iosfwd>
#include <span>
#include <vector>

#include "properties/reports/junit.hpp"
#include "properties/runner/search.hpp"

namespace ssg::properties {

/// Those that a pattern names, in their own order; all, if there is no pattern. A pattern is a
/// name, the first words of names, or a glob. Throws an `Error` if one names nothing.
std::vector<Property> select(std::span<const Property> properties,
                             std::span<const std::string> patterns);

/// How many of this many cases must be non-trivial: the same share as in the default run. It is 0
/// for a run that is no fair sample, or so short that chance alone could take it below.
std::uint64_t floor_for(const Property& property, const Options& options, std::uint64_t cases);

/// Prints each result as it comes, and then the totals. The shards take the false statements in
/// turn, so that each is refuted once.
std::vector<reports::TestCase> run(std::span<const Property> properties, const Options& options,
                                   std::ostream& out);

void list(std::span<const Property> properties, std::ostream& out);

}  // namespace ssg::properties
