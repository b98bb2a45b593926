// What the names of a model in the PRISM language stand for.
#pragma once

#include "ssg/language/constants.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/prism/syntax.hpp"

namespace ssg::language::prism {

/// How a module reads the text that it shares with its original. As in PRISM, formulas are written
/// out first, so the names inside them are replaced too.
struct Renaming {
  std::map<std::string, std::string> names{};
  /// The constants and formulas that are checked already. One in progress is null.
  std::map<std::string, Expr> known{};

  [[nodiscard]] const std::string& operator()(const std::string& name) const {
    const auto found = names.find(name);
    return found == names.end() ? name : found->second;
  }
  /// For a renaming of a module that is itself made by the renaming `first`.
  [[nodiscard]] Renaming after(const std::map<std::string, std::string>& first) const {
    Renaming both{names};
    for (const auto& [name, replacement] : first) both.names[name] = (*this)(replacement);
    return both;
  }
};

class Scope {
 public:
  Scope(const std::vector<Definition>& definitions, std::string_view constants);

  void declare(const Name& name, Expr variable);

  /// Checks a parsed expression, which must have this type. `what` names it in errors.
  Expr bind(const Expr& parsed, Type type, std::string_view what, std::size_t line,
            Renaming& renaming);
  /// The same for one that may depend on no variable.
  Expr bind_constant(const Expr& parsed, Type type, std::string_view what, std::size_t line,
                     Renaming& renaming);
  Expr look_up(const Name& name, Renaming& renaming);
  [[nodiscard]] bool is_formula(const std::string& name) const;

  /// Of the text outside renamed modules.
  Renaming plain;

 private:
  Expr bind(const Expr& parsed, Renaming& renaming);
  Expr value_of(const Definition& definition, Renaming& renaming);
  void claim(const Name& name);

  GivenConstants given_;
  std::map<std::string, std::size_t> lines_;
  std::map<std::string, const Definition*> definitions_;
  std::map<std::string, Expr> variables_;
  Binder binder_;
};

}  // namespace ssg::language::prism
