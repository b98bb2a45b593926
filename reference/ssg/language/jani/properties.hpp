// JANI's own properties, put into PRISM's syntax. What that syntax cannot say gets a name in
// quotes, which the built model then knows.
#pragma once

#include "ssg/language/jani/json.hpp"
#include "ssg/language/property_file.hpp"

namespace ssg::language::jani {

/// An expression, and when it is paid.
struct Accumulation {
  const Json* expression;
  bool per_step;
  bool per_exit;
};

struct Properties {
  std::vector<ListedProperty> properties;
  /// By their names, without the quotes.
  std::map<std::string, const Json*> expressions;
  /// The reward structures that the model does not have by itself.
  std::map<std::string, Accumulation> rewards;
};

/// A property that cannot be put so has a `refusal`.
Properties translate_properties(const Json& model);

}  // namespace ssg::language::jani
