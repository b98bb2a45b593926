// The syntax of properties. A property is an expression whose operands may be operators and
// filters. Their own operands stay text, and are parsed when they are evaluated.
#pragma once

#include <variant>

#include "ssg/language/expressions/expression.hpp"
#include "ssg/language/expressions/tokens.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {

/// `filter(kind, values, states)`.
struct Filter {
  // clang-format off
  enum class Kind : std::uint8_t {
    Min, Max, Sum, Average, First, State, Range, Each, Print, PrintAll, Store, ArgMin, ArgMax,
    Count, ForAll, Exists,
    /// PRISM's older `{states}`: `ForAll` for truths, and `State` for numbers.
    Unstated
  };
  // clang-format on

  Kind kind;
  std::string values;
  std::string states;
};

using Operator = std::variant<RewardQuery, Filter>;

/// Whether an operator or a filter comes first, of a kind that we answer or not.
bool starts_operator(language::Tokens tokens);

/// Reads it, or throws an `Error` that names what is not supported.
Operator take_operator(language::Cursor& in);

/// The operator, if the text is nothing else.
std::optional<Operator> as_operator(std::string_view text);

/// An expression in which each operator is an `Op::Nested`.
language::Expr parse_formula(std::string_view text);

/// The property without the name before it and the semicolon after it.
std::string bare_property(std::string_view text);

/// The same, also without a filter that only says which values to print.
std::string without_printing(std::string_view text);

/// Runs `parse`, and says in any error that it is in the property.
template <typename Parse>
auto in_property(Parse parse) {
  try {
    return parse();
  } catch (const Error& error) {
    throw Error(std::string("in the property: ") + error.what());
  }
}

/// Throws an `Error` that says that these, such as `quantiles`, are not supported.
[[noreturn]] void refuse_feature(std::string_view what);

}  // namespace ssg
