#include "ssg/language/expressions/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "ssg/game/text.hpp"

namespace ssg::language {
namespace {

struct Infix {
  std::string_view symbol;
  Op op;
  int tightness;
};

constexpr int tightness_of_not = 4;
constexpr int tightness_of_sign = 10;
constexpr std::array<Infix, 15> infixes{{{"=>", Op::Implies, 0},
                                         {"<=>", Op::Iff, 1},
                                         {"|", Op::Or, 2},
                                         {"&", Op::And, 3},
                                         {"=", Op::Equal, 5},
                                         {"!=", Op::NotEqual, 5},
                                         {"<", Op::Less, 6},
                                         {"<=", Op::AtMost, 6},
                                         {">=", Op::AtLeast, 6},
                                         {">", Op::Greater, 6},
                                         {"+", Op::Add, 7},
                                         {"-", Op::Add, 7},
                                         {"*", Op::Multiply, 8},
                                         {"/", Op::Divide, 8},
                                         {"^", Op::Power, 9}}};

struct Builtin {
  std::string_view name;
  Op op;
  /// 0 stands for any number.
  std::size_t arguments;
};

constexpr std::array<Builtin, 8> builtins{{{"min", Op::Min, 0},
                                           {"max", Op::Max, 0},
                                           {"floor", Op::Floor, 1},
                                           {"ceil", Op::Ceil, 1},
                                           {"round", Op::Round, 1},
                                           {"pow", Op::Power, 2},
                                           {"mod", Op::Modulo, 2},
                                           {"log", Op::Logarithm, 2}}};

Expr written(Op op, const Token& token, std::vector<Expr> operands = {}) {
  return make({.op = op,
               .operands = std::move(operands),
               .text = op == Op::Label ? label_name(token) : std::string(token.text),
               .line = token.line});
}

class ExpressionParser {
 public:
  ExpressionParser(Cursor& cursor, OtherOperand other) : in_(cursor), other_(other) {}

  Expr conditional() {
    std::vector<Expr> parts{binary(0)};
    const Token& mark = in_.peek();
    while (in_.accept("?")) {
      const Nesting nesting(depth_, mark.line);
      parts.push_back(conditional());
      in_.expect(":");
      parts.push_back(binary(0));
    }
    return parts.size() == 1 ? parts[0] : written(Op::If, mark, std::move(parts));
  }

 private:
  [[nodiscard]] const Infix* next_infix() const {
    const Token& token = in_.peek();
    if (token.text == "%") {
      throw StormsConstruct(token.line, "PRISM has no operator %; write mod(a, b)");
    }
    const auto* found = std::ranges::find(infixes, token.text, &Infix::symbol);
    return found == infixes.end() ? nullptr : found;
  }

  /// Reads as far as the operators are at least so tight.
  Expr binary(int tightness) {
    const Nesting nesting(depth_, in_.peek().line);
    Expr left = operand();
    for (const Infix* infix = next_infix(); infix != nullptr && infix->tightness >= tightness;) {
      const Op op = infix->op;
      const bool is_chain = op == Op::And || op == Op::Or || op == Op::Add || op == Op::Multiply;
      const bool groups_right = op == Op::Implies || op == Op::Power;
      const Token& first = in_.peek();
      std::vector<Expr> operands{left};
      do {
        const Token& token = in_.take();
        const Expr right = binary(infix->tightness + (groups_right ? 0 : 1));
        operands.push_back(token.text == "-" ? written(Op::Negate, token, {right}) : right);
        infix = next_infix();
      } while (is_chain && infix != nullptr && infix->op == op);
      left = written(op, first, std::move(operands));
    }
    return left;
  }

  Expr operand() {
    if (Expr found = other_ == nullptr ? nullptr : other_(in_)) return found;
    if (in_.peek(1).type == Token::Type::Number) in_.accept("+");  // Storm allows it
    const Token& token = in_.peek();
    if (token.type == Token::Type::End ||
        (token.type == Token::Type::Symbol && !token.is_one_of({"!", "-", "("}))) {
      in_.fail("an expression");
    }
    in_.take();
    if (token.type == Token::Type::Number) return literal(token.text, token.line);
    if (token.type == Token::Type::Label) return written(Op::Label, token);
    if (token.is_one_of({"true", "false"})) return truth(token.text == "true");
    if (token.text == "!") return written(Op::Not, token, {binary(tightness_of_not)});
    if (token.text == "-") return written(Op::Negate, token, {binary(tightness_of_sign)});
    if (token.text != "(") return in_.accept("(") ? call(token) : written(Op::Name, token);
    Expr inner = conditional();
    in_.expect(")");
    return inner;
  }

  /// After the opening bracket. `func(min, a, b)` is an older way to write `min(a, b)`.
  Expr call(const Token& first) {
    const Token& name = first.text == "func" ? in_.take() : first;
    if (first.text == "func") in_.expect(",");
    const auto* builtin = std::ranges::find(builtins, name.text, &Builtin::name);
    if (builtin == builtins.end()) refuse_function(name);
    std::vector<Expr> arguments{conditional()};
    while (in_.accept(",")) arguments.push_back(conditional());
    in_.expect(")");
    if (builtin->arguments != 0 && arguments.size() != builtin->arguments) {
      throw SourceError(name.line,
                        fmt::format("{} takes {}", name.text,
                                    builtin->arguments == 1 ? "one argument" : "two arguments"));
    }
    return written(builtin->op, name, std::move(arguments));
  }

  [[noreturn]] static void refuse_function(const Token& name) {
    const std::string cause = fmt::format(
        "unknown function '{}'; there are min, max, floor, ceil, round, pow, mod and log",
        printable(name.text));
    if (name.is_one_of({"atLeastOneOf", "atMostOneOf", "exactlyOneOf"})) {
      throw StormsConstruct(name.line, cause);
    }
    throw SourceError(name.line, cause);
  }

  Cursor& in_;
  OtherOperand other_;
  std::size_t depth_ = 0;
};

}  // namespace

Expr parse_expression(Cursor& cursor, OtherOperand other) {
  return ExpressionParser(cursor, other).conditional();
}

Expr parse_expression(std::string_view text) {
  const std::vector<Token> tokens = tokens_of(text);
  Cursor cursor(tokens);
  Expr expression = parse_expression(cursor);
  if (!cursor.rest.empty()) cursor.fail("an operator");
  return expression;
}

}  // namespace ssg::language
