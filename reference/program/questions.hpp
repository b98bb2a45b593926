// A model with its file of properties, of which any question can be asked. It is built again only
// when the constants change, or a question needs more of it.
#pragma once

#include "reference/program/building.hpp"
#include "reference/program/verify/settings.hpp"

namespace ssg::cli {

class Questions {
 public:
  /// `input` holds a model, and outlasts this object.
  Questions(Input& input, PrismOptions options, Building how, bool shows_variables = false,
            const std::optional<std::string>& properties = {});

  [[nodiscard]] bool is_source() const { return source_.is_source(); }
  /// Those of the file, or else the model's own.
  const std::vector<language::ListedProperty>& properties();

  /// The game of this property, or if it is empty, of the question in the options. The constants
  /// that a log has `stated` add to those of the options. It throws `OtherConstants` if one is not
  /// what the options or the files give.
  Question ask(const Asking& asking, const std::string& property = "", const Setting& stated = {});

  /// Only throws that.
  void check(const Setting& stated);

  /// The answer to the property of the options, with what the user should be told.
  std::pair<Result, std::vector<std::string>> answer(const Rational& precision);

 private:
  const std::optional<language::Outline>& outline();
  template <typename Ask>
  auto evaluate(const Needs& needs, const Setting& stated, Ask ask);
  std::string sort_constants(const Setting& stated, Vocabulary& vocabulary);
  void build(const std::string& constants, Needs needs, Vocabulary& vocabulary);
  void check_defined(const Setting& stated, Vocabulary& vocabulary) const;

  ModelSource source_;
  PrismOptions options_;
  Watching watching_;
  language::PropertyFile file_;
  bool has_file_;
  std::optional<std::optional<language::Outline>> outline_;

  struct Built {
    RewardModel model;
    std::string constants;
    Needs needs;
  };
  std::optional<Built> built_;
};

class OtherConstants : public Error {
 public:
  using Error::Error;
};

/// Throws `OtherConstants` if a constant that a log has `stated` has another value in `given`,
/// which is as in `N=2,p=0.7`.
void check_constants(const Setting& stated, std::string_view given);

}  // namespace ssg::cli
