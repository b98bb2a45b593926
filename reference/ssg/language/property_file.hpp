// PRISM's files of properties, and what a model's source says of its own.
#pragma once

#include "ssg/model/properties/vocabulary.hpp"

namespace ssg::language {

struct ListedProperty {
  /// It may be empty.
  std::string name;
  /// In PRISM's syntax, on one line. It is not looked into yet.
  std::string text;
  std::string file{};
  std::size_t line = 0;
  /// If it is known already that there is no answer: why.
  std::string refusal{};
};

struct PropertyFile {
  std::vector<ListedProperty> properties{};
  /// Its constants, formulas and labels, and the names of its properties.
  Vocabulary vocabulary{};

  /// Adds all that the text has. A fault in a property is left for whoever answers it. Any other
  /// is a `FileError`, or an `Error` if there is no `file`.
  void read(std::string_view text, const std::string& file);
  void add(ListedProperty property);
};

struct Outline {
  /// The constants that lack a value.
  std::vector<std::string> open_constants{};
  /// Only JANI has any.
  std::vector<ListedProperty> properties{};
};

}  // namespace ssg::language
