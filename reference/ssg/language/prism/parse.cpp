#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/parser.hpp"
#include "ssg/language/prism/syntax.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg::language::prism {
namespace {

/// PRISM also reserves the words of properties, such as F and P. Storm does not, nor do we.
bool is_reserved(const Token& token) {
  return token.is_one_of({"bool", "const", "double", "endinit", "endmodule", "endplayer",
                          "endrewards", "false", "formula", "init", "int", "module", "true"});
}

/// Whatever type the model claims, these make it another. They are looked for first, so that no
/// such model is left to Storm, which would ignore them.
void refuse_other_kinds(Cursor in) {
  while (!in.rest.empty()) {
    const Token& token = in.take();
    if (token.text == "observables" || (token.text == "observable" && in.peek(1).text == "=")) {
      throw SourceError(token.line, refusal(Unsupported::PartiallyObservable));
    }
    if (token.text == "endinvariant" || (token.text == ":" && in.peek().text == "clock")) {
      throw SourceError(token.line, refusal(Unsupported::Timed));
    }
  }
}

class ModelParser {
 public:
  explicit ModelParser(Tokens tokens) : in_(tokens) {}

  Syntax parse() && {
    refuse_other_kinds(in_);
    while (!in_.rest.empty()) read_part();
    return std::move(syntax_);
  }

 private:
  [[nodiscard]] std::size_t line() const { return in_.peek().line; }

  [[noreturn]] void refuse(Unsupported kind) const { throw SourceError(line(), refusal(kind)); }

  Name name(std::string_view what) {
    const Token& token = in_.peek();
    // A blank that is not ASCII would silently make one action into two.
    const bool is_ascii = std::ranges::all_of(token.text, [](unsigned char c) { return c < 0x80; });
    if (token.type != Token::Type::Name || is_reserved(token) || !is_ascii) in_.fail(what);
    in_.take();
    return {std::string(token.text), token.line};
  }

  Name quoted_name() {
    const Token& token = in_.take();
    return {label_name(token), token.line};
  }

  Expr expression_before(std::string_view end) {
    Expr expression = parse_expression(in_);
    in_.expect(end);
    return expression;
  }

  void read_part() {
    const Token& word = in_.peek();
    if (word.text == "system") {
      throw SourceError(line(),
                        "system ... endsystem is not supported; without it, all modules "
                        "run in parallel, and synchronise on the actions that they share");
    }
    if (word.is_one_of({"const", "rate", "prob"})) return read_constant();
    if (in_.accept("formula")) {
      syntax_.definitions.push_back(definition(name("the name of a formula")));
    } else if (in_.accept("label")) {
      const bool has_quotes = in_.peek().type == Token::Type::Label;
      syntax_.labels.push_back(definition(has_quotes ? quoted_name() : name("a name in quotes")));
    } else if (in_.accept("global")) {
      syntax_.globals.push_back({declaration(), places_++});
    } else if (in_.accept("module")) {
      syntax_.modules.push_back(module_after_keyword());
    } else if (in_.accept("rewards")) {
      syntax_.rewards.push_back(rewards());
    } else if (in_.accept("player")) {
      syntax_.players.push_back(player());
    } else if (in_.accept("init")) {
      if (syntax_.initial) throw SourceError(word.line, "this is a second init ... endinit");
      syntax_.initial = {{"init", word.line}, expression_before("endinit")};
    } else {
      read_type();
    }
  }

  void read_type() {
    const Token& word = in_.peek();
    if (word.is_one_of({"ctmc", "stochastic", "ctmdp", "ma", "pomdp", "pta", "popta", "csg", "tptg",
                        "stpg", "lts"})) {
      throw SourceError(word.line, refusal_of_type(word.text));
    }
    if (!word.is_one_of({"dtmc", "probabilistic", "mdp", "nondeterministic", "smg"})) {
      in_.fail("a part of a model, such as const, formula, module or label");
    }
    if (std::exchange(has_type_, true)) throw SourceError(word.line, "the model has two types");
    if (word.is_one_of({"dtmc", "probabilistic"})) syntax_.type = ModelType::Chain;
    if (word.text == "smg") syntax_.type = ModelType::Game;
    in_.take();
  }

  Definition definition(Name defined) {
    in_.expect("=");
    return {std::move(defined), expression_before(";")};
  }

  void read_constant() {
    const Type type = take_constant_type(in_);
    Name constant = name("the name of a constant");
    syntax_.definitions.push_back(in_.accept(";") ? Definition{constant} : definition(constant));
    syntax_.definitions.back().type = type;
  }

  Variable declaration() {
    const Name declared = name("the name of a variable");
    Variable variable{.name = declared.text, .line = declared.line};
    in_.expect(":");
    if (in_.accept("[")) {
      variable.low = expression_before("..");
      variable.high = expression_before("]");
    } else if (in_.accept("bool")) {
      variable.type = Type::Truth;
    } else if (!in_.accept("int")) {
      in_.fail("a range such as [0..5], bool or int");
    }
    if (in_.accept("init")) variable.initial = parse_expression(in_);
    in_.expect(";");
    return variable;
  }

  Module module_after_keyword() {
    Module module{name("the name of a module"), places_++};
    if (in_.accept("=")) {
      module.original = name("the name of a module");
      module.renaming = renaming();
    } else {
      while (in_.peek(1).text == ":") module.variables.push_back(declaration());
      while (in_.peek().text == "[") module.commands.push_back(command());
    }
    if (!in_.accept("endmodule"))
      in_.fail(module.original ? "endmodule" : "a command or endmodule");
    return module;
  }

  std::map<std::string, std::string> renaming() {
    std::map<std::string, std::string> names;
    in_.expect("[");
    do {
      const Name old = name("a name to replace");
      in_.expect("=");
      if (names.emplace(old.text, name("a new name").text).second) continue;
      throw SourceError(old.line, fmt::format("{} is renamed twice", printable(old.text)));
    } while (in_.accept(","));
    in_.expect("]");
    return names;
  }

  Name action() {
    in_.expect("[");
    Name found = in_.peek().text == "]" ? Name{"", line()} : name("an action or ']'");
    if (in_.peek().text == ",") refuse(Unsupported::Concurrent);
    in_.expect("]");
    return found;
  }

  LabelledCommand command() {
    const std::size_t first_line = line();
    LabelledCommand labelled{action().text, {.guard = expression_before("->"), .line = first_line}};
    do {
      labelled.command.outcomes.push_back(outcome());
    } while (in_.accept("+"));
    if (in_.peek().type != Token::Type::Symbol && in_.peek().text != "endmodule" &&
        !in_.rest.empty()) {
      throw StormsConstruct(line(), "expected '+' or ';' after an update");
    }
    in_.expect(";");
    return labelled;
  }

  Outcome outcome() {
    if (in_.peek().text == "[") refuse(Unsupported::Intervals);
    const bool is_sure = (in_.peek().text == "(" && in_.peek(2).text == "'") ||
                         (in_.peek().text == "true" && in_.peek(1).is_one_of({";", "+"}));
    Outcome result{is_sure ? certain_ : expression_before(":")};
    if (in_.accept("true")) return result;
    do {
      if (!in_.accept("(")) in_.fail("an update such as (x'=1), or true");
      const Name target = name("a variable");
      in_.expect("'");
      in_.expect("=");
      result.assignments.push_back(
          {make({.op = Op::Name, .text = target.text, .line = target.line}), expression_before(")"),
           target.line});
    } while (in_.accept("&"));
    return result;
  }

  Rewards rewards() {
    Rewards structure{in_.peek().type == Token::Type::Label ? quoted_name() : Name{}};
    while (!in_.accept("endrewards")) {
      RewardItem item{.action = {}, .guard = {}, .value = {}, .line = line()};
      if (in_.peek().text == "[") item.action = action();
      item.guard = parse_expression(in_);
      if (in_.peek().text == "->") {
        throw StormsConstruct(line(), "in PRISM, a reward cannot depend on the next state");
      }
      in_.expect(":");
      item.value = expression_before(";");
      structure.items.push_back(std::move(item));
    }
    return structure;
  }

  Player player() {
    Player result{name("the name of a player")};
    while (!in_.accept("endplayer")) {
      if (!result.actions.empty() || !result.modules.empty()) in_.accept(",");
      if (in_.accept("[")) {
        result.actions.push_back(name("an action"));
        in_.expect("]");
      } else {
        result.modules.push_back(name("a module, an action in brackets, or endplayer"));
      }
    }
    return result;
  }

  Cursor in_;
  Syntax syntax_;
  bool has_type_ = false;
  std::size_t places_ = 0;
  Expr certain_ = real_number(Real::exact(1));
};

}  // namespace

Type take_constant_type(Cursor& in) {
  if (in.take().text != "const" || in.accept("double")) return Type::Real;
  if (in.accept("bool")) return Type::Truth;
  in.accept("int");
  return Type::Whole;
}

Syntax parse(std::string_view text) { return ModelParser(tokens_of(text, 1)).parse(); }

}  // namespace ssg::language::prism
