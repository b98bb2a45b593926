#include "ssg/language/jani/expression_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/jani/arrays.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg::language::jani {
namespace {

struct Operator {
  std::string_view name;
  Op op;
  double (*function)(double) = nullptr;
};

constexpr std::array<Operator, 15> binary_operators{{{"∧", Op::And},
                                                     {"∨", Op::Or},
                                                     {"+", Op::Add},
                                                     {"*", Op::Multiply},
                                                     {"⇒", Op::Implies},
                                                     {"<", Op::Less},
                                                     {"≤", Op::AtMost},
                                                     {">", Op::Greater},
                                                     {"≥", Op::AtLeast},
                                                     {"-", Op::Add},
                                                     {"/", Op::Divide},
                                                     {"pow", Op::Power},
                                                     {"log", Op::Logarithm},
                                                     {"min", Op::Min},
                                                     {"max", Op::Max}}};

constexpr std::array<Operator, 7> unary_operators{
    {{"¬", Op::Not},
     {"floor", Op::Floor},
     {"ceil", Op::Ceil},
     {"exp", Op::Function, [](double x) { return std::exp(x); }},
     {"sin", Op::Function, [](double x) { return std::sin(x); }},
     {"cos", Op::Function, [](double x) { return std::cos(x); }},
     {"tan", Op::Function, [](double x) { return std::tan(x); }}}};

/// Puts an operator of JANI together from ours, so that errors name the one that was written.
struct Composer {
  const Json& json;

  Expr operator()(Op op, std::vector<Expr> operands, double (*function)(double) = nullptr) const {
    return check({.op = op,
                  .operands = std::move(operands),
                  .function = function,
                  .text = json["op"].text,
                  .line = json.line});
  }

  /// `abs`, `sgn` or `trc`.
  [[nodiscard]] Expr by_sign(std::string_view name, const Expr& x) const {
    const Composer& of = *this;
    if (name == "abs") return of(Op::Max, {x, of(Op::Negate, {x})});
    const Expr zero = whole_number(0);
    const Expr is_negative = of(Op::Less, {x, zero});
    if (name == "trc") return of(Op::If, {is_negative, of(Op::Ceil, {x}), of(Op::Floor, {x})});
    return of(Op::If,
              {is_negative, whole_number(-1), of(Op::Equal, {x, zero}), zero, whole_number(1)});
  }

  [[nodiscard]] Expr remainder(const Expr& a, const Expr& b) const {
    const Composer& of = *this;
    if (a->type == Type::Whole && b->type == Type::Whole) return of(Op::Modulo, {a, b});
    const Expr whole_part = of(Op::Multiply, {b, of(Op::Floor, {of(Op::Divide, {a, b})})});
    return of(Op::If, {of(Op::Greater, {b, whole_number(0)}),
                       of(Op::Add, {a, of(Op::Negate, {whole_part})}),
                       fault(Type::Real, "% divides by 0, or by a negative number", json.line)});
  }
};

Expr named_value(const Json& name, const Scope& innermost, Place place) {
  for (const Scope* scope = &innermost; scope != nullptr; scope = scope->outer) {
    const auto found = scope->names.find(name.text);
    if (found == scope->names.end()) continue;
    if (found->second[place]) return found->second[place];
    name.fail(fmt::format("this must be constant, and {} is a variable", printable(name.text)));
  }
  name.fail(fmt::format("unknown name '{}'; it is no variable or constant", printable(name.text)));
}

Expr famous_number(const Json& name) {
  if (name.string() != "e" && name.text != "π") name.fail("the constant must be e or π");
  const double near = name.text == "e" ? std::numbers::e : std::numbers::pi;
  return real_number({rational_of(near), near, true});
}

bool has_operator(const Json& json, std::string_view name) {
  const Json* op = json.kind == Json::Kind::Object ? json.find("op") : nullptr;
  return op != nullptr && op->text == name;
}

}  // namespace

void Scope::declare(const Json& name, Meaning meaning) {
  if (names.emplace(name.string(), std::move(meaning)).second) return;
  name.fail(fmt::format("the name '{}' is declared twice", printable(name.text)));
}

void Scope::declare_functions(const Json& holder) {
  for (const Json* function : holder.list("functions")) {
    const Json& name = (*function)["name"];
    if (functions.emplace(name.string(), function).second) continue;
    name.fail(fmt::format("the function '{}' is declared twice", printable(name.text)));
  }
}

Expr conformed(const Expr& value, const DeclaredType& type, const std::string& what,
               std::size_t line) {
  if (type.dimensions == 0) {
    const bool must_be_whole = type.base == Type::Whole && value->type == Type::Real;
    return must_be_whole ? combine(Op::ToWhole, {value}, line)
                         : as_type(value, type.base, what, line);
  }
  std::vector<Expr> elements = as_type(value, Type::Array, what, line)->operands;
  for (Expr& e : elements) e = conformed(e, {type.base, type.dimensions - 1}, what, line);
  return array_of(std::move(elements), line);
}

Expr within_bounds(const Expr& value, const DeclaredType& type, const std::string& what,
                   std::size_t line) {
  return with_elements(value, [&](const Expr& x) {
    const Expr is_inside =
        combine(Op::And,
                {type.low ? combine(Op::AtMost, {type.low, x}, line) : truth(true),
                 type.high ? combine(Op::AtMost, {x, type.high}, line) : truth(true)},
                line);
    if (is_true(is_inside)) return x;
    return combine(Op::If, {is_inside, x, fault(x->type, what + " is out of its range", line)},
                   line);
  });
}

DeclaredType ExpressionReader::read_type(const Json& json, const Scope& scope) {
  DeclaredType type;
  const Json* inner = &json;
  const auto is_kind = [&](std::string_view kind) {
    return inner->kind == Json::Kind::Object && (*inner)["kind"].string() == kind;
  };
  for (; is_kind("array"); inner = &(*inner)["base"]) ++type.dimensions;
  const bool is_bounded = is_kind("bounded");
  const Json& base = is_bounded ? (*inner)["base"] : *inner;
  const std::string& name = base.kind == Json::Kind::Object ? base["kind"].string() : base.string();
  if (name == "clock" || name == "continuous") base.fail(refusal(Unsupported::Timed));
  if (name != "int" && name != "real" && (name != "bool" || is_bounded)) {
    base.fail(fmt::format("the type '{}' is not supported", printable(name)));
  }
  type.base = name == "int" ? Type::Whole : name == "real" ? Type::Real : Type::Truth;
  const auto bound = [&](std::string_view key) -> Expr {
    const Json* given = is_bounded ? inner->find(key) : nullptr;
    if (given == nullptr) return nullptr;
    return conformed(read(*given, scope, Place::Constant), {type.base}, "a bound", given->line);
  };
  type.low = bound("lower-bound");
  type.high = bound("upper-bound");
  return type;
}

Expr ExpressionReader::read(const Json& json, const Scope& scope, Place place) {
  if (depth_ == 0) parts_ = 0;
  if (++parts_ > largest_expression) refuse_size(json.line);
  const Nesting nesting(depth_, json.line);
  switch (json.kind) {
    case Json::Kind::Truth:
      return truth(json.text == "true");
    case Json::Kind::Number:
      return literal(json.text, json.line);
    case Json::Kind::Text:
      return named_value(json, scope, place);
    case Json::Kind::Object:
      break;
    default:
      json.fail("expected an expression");
  }
  if (const Json* name = json.find("constant")) return famous_number(*name);
  if (json.find("distribution") != nullptr)
    json.fail("sampling from a distribution is not supported");
  const std::string& name = json["op"].string();
  if (name == "ite") return conditional(json, scope, place);
  if (name == "call") return call(json, scope, place);
  if (name == "aa" || name == "av" || name == "ac") return array_operation(json, scope, place);
  return operation(json, scope, place);
}

Expr ExpressionReader::operation(const Json& json, const Scope& scope, Place place) {
  const std::string& name = json["op"].text;
  const Composer of{json};
  const auto* unary = std::ranges::find(unary_operators, name, &Operator::name);
  if (unary != unary_operators.end() || name == "abs" || name == "sgn" || name == "trc") {
    const Expr x = read(json["exp"], scope, place);
    return unary == unary_operators.end() ? of.by_sign(name, x)
                                          : of(unary->op, {x}, unary->function);
  }
  // JANI has no such operator, but Storm writes it.
  if (const Json* x = name == "-" ? json.find("exp") : nullptr)
    return of(Op::Negate, {read(*x, scope, place)});
  const auto* binary = std::ranges::find(binary_operators, name, &Operator::name);
  if (binary == binary_operators.end() && name != "=" && name != "≠" && name != "%") {
    json.fail(fmt::format("the operator '{}' is not supported", printable(name)));
  }
  std::vector<Expr> operands = chain(json, scope, place);
  if (name == "%") return of.remainder(operands[0], operands[1]);
  if (name == "=") return are_equal(operands[0], operands[1], json.line);
  if (name == "≠") return of(Op::Not, {are_equal(operands[0], operands[1], json.line)});
  if (name == "-") operands[1] = of(Op::Negate, {operands[1]});
  if (name == "pow") operands[0] = as_type(operands[0], Type::Real, "the base", json.line);
  return of(binary->op, std::move(operands));
}

/// The operands. A long conjunction or sum is written as a deep tree, and is read as one list.
std::vector<Expr> ExpressionReader::chain(const Json& json, const Scope& scope, Place place) {
  const std::string& name = json["op"].text;
  const bool is_logic = name == "∧" || name == "∨";
  std::vector<Expr> operands;
  for (std::vector<const Json*> open{&json["right"], &json["left"]}; !open.empty();) {
    const Json& next = *open.back();
    open.pop_back();
    // Doubles would notice another grouping of a sum or a product.
    const bool joins = is_logic || (operands.empty() && (name == "+" || name == "*"));
    if (joins && has_operator(next, name)) {
      open.insert(open.end(), {&next["right"], &next["left"]});
    } else {
      operands.push_back(read(next, scope, place));
    }
  }
  return operands;
}

Expr ExpressionReader::conditional(const Json& json, const Scope& scope, Place place) {
  std::vector<Expr> parts;
  const Json* rest = &json;
  for (; has_operator(*rest, "ite"); rest = &(*rest)["else"]) {
    const Expr condition = read((*rest)["if"], scope, place);
    parts.push_back(as_type(condition, Type::Truth, "a condition", rest->line));
    parts.push_back(read((*rest)["then"], scope, place));
  }
  parts.push_back(read(*rest, scope, place));
  for (std::size_t i = 1; i < parts.size(); i += 2) {
    if ((parts[i]->type == Type::Array) == (parts.back()->type == Type::Array)) continue;
    json.fail("type error: 'ite' is given both an array and a single value");
  }
  return picked(Op::If, std::move(parts), json.line);
}

Expr ExpressionReader::array_operation(const Json& json, const Scope& scope, Place place) {
  const std::string& name = json["op"].text;
  const auto whole = [&](const char* key) {
    return conformed(read(json[key], scope, place), {}, fmt::format("the {}", key), json.line);
  };
  if (name == "aa") {
    const Expr array = read(json["exp"], scope, place);
    return element_of(array, whole("index"), json.line);
  }
  std::vector<Expr> elements;
  if (name == "av") {
    for (const Json* element : json.list("elements"))
      elements.push_back(read(*element, scope, place));
  } else {
    const Expr length = whole("length");
    if (length->op != Op::Constant) {
      throw StormsConstruct(json.line, "the length of an array must be a plain constant");
    }
    const std::int64_t count = length->whole;
    if (count < 0) json.fail("the length of an array is negative");
    if (static_cast<std::size_t>(count) >= largest_expression) refuse_size(json.line);
    Scope inner{&scope};
    for (std::int64_t i = 0; i < count; ++i) {
      inner.names[json["var"].string()] = everywhere(whole_number(i));
      elements.push_back(read(json["exp"], inner, place));
    }
  }
  for (const Expr& element : elements) {
    if ((element->type == Type::Array) == (elements[0]->type == Type::Array)) continue;
    json.fail("type error: the array holds both arrays and single values");
  }
  return array_of(std::move(elements), json.line);
}

/// A call is replaced by the function's body, unless that would never end.
Expr ExpressionReader::call(const Json& json, const Scope& scope, Place place) {
  const std::string& name = json["function"].string();
  const Scope* home = &scope;
  while (home != nullptr && !home->functions.contains(name)) home = home->outer;
  if (home == nullptr) json.fail(fmt::format("unknown function '{}'", printable(name)));
  const Function function{home->functions.at(name), home, place};
  const std::vector<const Json*>& parameters = std::get<0>(function)->list("parameters");
  if (json.list("args").size() != parameters.size()) {
    json.fail(fmt::format("{} takes {} arguments", printable(name), parameters.size()));
  }
  std::vector<Expr> arguments;
  for (const Json* given : json.list("args")) {
    const DeclaredType type = read_type((*parameters[arguments.size()])["type"], *home);
    arguments.push_back(conformed(read(*given, scope, place), type, "an argument", given->line));
  }
  if (std::ranges::count(running_, function) > 0) {
    return recursive_call(function, std::move(arguments), json.line);
  }
  Expr& result = results_[{function, arguments}];
  if (!result) result = body_of(function, arguments);
  return result;
}

Expr ExpressionReader::body_of(const Function& function, const std::vector<Expr>& arguments) {
  const auto& [json, home, place] = function;
  Scope inner{home};
  for (const Json* parameter : json->list("parameters")) {
    inner.declare((*parameter)["name"], everywhere(arguments[inner.names.size()]));
  }
  running_.push_back(function);
  const Expr body = read((*json)["body"], inner, place);
  const DeclaredType type = read_type((*json)["type"], *home);
  running_.pop_back();
  return conformed(body, type, "the body of a function", json->line);
}

Expr ExpressionReader::recursive_call(const Function& function, std::vector<Expr> arguments,
                                      std::size_t line) {
  const Nesting nesting(depth_, line);
  const DeclaredType type = read_type((*std::get<0>(function))["type"], *std::get<1>(function));
  std::vector<Expr> parameters;
  parameters.reserve(arguments.size());
  for (const Expr& argument : arguments) {
    parameters.push_back(
        make({.op = Op::Parameter, .type = argument->type, .slot = parameters.size()}));
  }
  if (type.dimensions > 0 || std::ranges::count(arguments, Type::Array, &Expression::type) > 0) {
    throw SourceError(line, "a recursive function can neither take nor give an array");
  }
  if (!bodies_.contains(function)) {
    Expr& body = definitions_.bodies.emplace_back();
    bodies_[function] = &body;
    body = body_of(function, parameters);
  }
  return make({.op = Op::Call,
               .type = type.base,
               .operands = std::move(arguments),
               .body = bodies_[function],
               .line = line});
}

}  // namespace ssg::language::jani
