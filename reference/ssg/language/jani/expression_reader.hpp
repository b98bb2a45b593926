// JANI's expressions, types and functions.
#pragma once

#include <array>
#include <tuple>

#include "ssg/language/expressions/definitions.hpp"
#include "ssg/language/jani/json.hpp"

namespace ssg::language::jani {

/// Where an expression stands. That decides what a variable in it means.
enum class Place : std::uint8_t {
  Constant,  ///< there are no variables
  Location,  ///< a transient variable has its initial value
  State,     ///< it has the value that the locations give it
  Step       ///< it has the value that was assigned at a lower level
};

struct Meaning {
  /// Null where the name may not be used.
  std::array<Expr, 4> by_place{};

  Expr& operator[](Place place) { return by_place[static_cast<std::size_t>(place)]; }
  const Expr& operator[](Place place) const { return by_place[static_cast<std::size_t>(place)]; }
};

inline Meaning everywhere(const Expr& e) { return {{e, e, e, e}}; }

struct Scope {
  const Scope* outer = nullptr;
  std::map<std::string, Meaning> names{};
  std::map<std::string, const Json*> functions{};

  void declare(const Json& name, Meaning meaning);
  /// Those of a model or an automaton.
  void declare_functions(const Json& holder);
};

struct DeclaredType {
  Type base = Type::Whole;
  std::size_t dimensions = 0;
  /// Null if there is none.
  Expr low{};
  Expr high{};
};

/// `value` as this type. JANI's `pow` is real, and its writers assign it to integers, so a real
/// value may stand for an integer as long as it is whole.
Expr conformed(const Expr& value, const DeclaredType& type, const std::string& what,
               std::size_t line);
/// The same value, or a fault where it is outside the bounds of the type.
Expr within_bounds(const Expr& value, const DeclaredType& type, const std::string& what,
                   std::size_t line);

class ExpressionReader {
 public:
  /// It keeps the bodies of recursive functions in `definitions`.
  explicit ExpressionReader(Definitions& definitions) : definitions_(definitions) {}

  Expr read(const Json& json, const Scope& scope, Place place);
  DeclaredType read_type(const Json& json, const Scope& scope);

 private:
  using Function = std::tuple<const Json*, const Scope*, Place>;

  Expr operation(const Json& json, const Scope& scope, Place place);
  std::vector<Expr> chain(const Json& json, const Scope& scope, Place place);
  Expr conditional(const Json& json, const Scope& scope, Place place);
  Expr array_operation(const Json& json, const Scope& scope, Place place);
  Expr call(const Json& json, const Scope& scope, Place place);
  Expr body_of(const Function& function, const std::vector<Expr>& arguments);
  Expr recursive_call(const Function& function, std::vector<Expr> arguments, std::size_t line);

  Definitions& definitions_;
  std::size_t depth_ = 0;
  /// How many parts the outermost expression has come to.
  std::size_t parts_ = 0;
  std::vector<Function> running_;
  std::map<std::pair<Function, std::vector<Expr>>, Expr> results_;
  std::map<Function, const Expr*> bodies_;
};

}  // namespace ssg::language::jani
