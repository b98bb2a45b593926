#include "ssg/language/jani/properties.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "ssg/game/text.hpp"
#include "ssg/language/jani/network.hpp"

namespace ssg::language::jani {
namespace {

struct Spelling {
  std::string_view jani;
  std::string_view prism;
  int tightness;
};

/// Those that mean the same in both languages.
constexpr std::array<Spelling, 13> spellings{{{"⇒", " => ", 1},
                                              {"∨", " | ", 2},
                                              {"∧", " & ", 3},
                                              {"=", "=", 4},
                                              {"≠", "!=", 4},
                                              {"<", "<", 4},
                                              {"≤", "<=", 4},
                                              {">", ">", 4},
                                              {"≥", ">=", 4},
                                              {"+", "+", 5},
                                              {"-", "-", 5},
                                              {"*", "*", 6},
                                              {"/", "/", 6}}};
constexpr int tightest = 7;

std::string operator_name(const Json& json) {
  const Json* op = json.kind == Json::Kind::Object ? json.find("op") : nullptr;
  return op == nullptr ? "" : op->string();
}

bool is_plain_name(const std::string& name) {
  const std::vector<Token> tokens =
      name.find_first_of("\"\xE2") == std::string::npos ? tokens_of(name) : std::vector<Token>();
  return tokens.size() == 1 && tokens[0].type == Token::Type::Name && tokens[0].text == name &&
         !tokens[0].is_one_of({"true", "false", "F", "G", "U", "W", "X", "P", "R", "S", "T"});
}

[[noreturn]] void refuse_part(const Json& json, std::string_view what) {
  json.fail(fmt::format("{} are not supported", what));
}

class PropertyTranslator {
 public:
  explicit PropertyTranslator(const Json& model) : model_(model) {}

  Properties translate() && {
    for (const Json* json : model_.list("properties")) {
      ListedProperty property{.name = "", .text = "", .line = json->line};
      try {
        property.name = (*json)["name"].string();
        property.text = outermost((*json)["expression"]);
      } catch (const Error& error) {
        property.refusal = error.what();
      }
      result_.properties.push_back(std::move(property));
    }
    return std::move(result_);
  }

 private:
  std::string outermost(const Json& json) {
    const bool is_of_initial_states = operator_name(json) == "filter" &&
                                      json["fun"].string() == "values" &&
                                      operator_name(json["states"]) == "initial";
    return text(is_of_initial_states ? json["values"] : json);
  }

  /// It has brackets unless it binds at least so tightly.
  std::string text(const Json& json, int tightness = 0) {
    const Nesting nesting(depth_, json.line);
    if (json.kind == Json::Kind::Truth || json.kind == Json::Kind::Number) return json.text;
    if (json.kind == Json::Kind::Text && is_plain_name(json.text)) return json.text;
    const std::string op = operator_name(json);
    const auto* spelling = std::ranges::find(spellings, op, &Spelling::jani);
    if (spelling != spellings.end() && json.find("left") != nullptr) {
      const std::string joined = chain(json, *spelling);
      return spelling->tightness < tightness ? '(' + joined + ')' : joined;
    }
    if (op == "¬")
      return fmt::format(fmt::runtime(tightness > 3 ? "(!{})" : "!{}"),
                         text(json["exp"], tightest));
    if (op == "ite") {
      return fmt::format("({} ? {} : {})", text(json["if"], 1), text(json["then"], 1),
                         text(json["else"]));
    }
    if (op == "min" || op == "max") {
      return fmt::format("{}({}, {})", op, text(json["left"]), text(json["right"]));
    }
    if (op == "floor" || op == "ceil") return fmt::format("{}({})", op, text(json["exp"]));
    if (op == "initial") return "\"init\"";
    if (op == "deadlock") return "\"deadlock\"";
    if (op == "filter") return filter(json);
    if (op == "Pmin" || op == "Pmax") return fmt::format("{}=? [ {} ]", op, path(json["exp"]));
    if (op == "Emin" || op == "Emax") return expectation(json, op.substr(1));
    if (op == "Smin" || op == "Smax") refuse_part(json, "steady-state and long-run properties");
    if (op == "∀" || op == "∃") refuse_part(json, "the CTL quantifiers ∀ and ∃");
    if (op == "multi" || op == "Multi") refuse_part(json, "multi-objective properties");
    if (op == "U" || op == "W" || op == "R" || op == "F" || op == "G" || op == "X") {
      refuse_part(json, "LTL formulas, with more than one of F, G, U, W, R and X,");
    }
    return quoted(json);
  }

  /// A long conjunction or disjunction is written as a deep tree, and becomes one list.
  std::string chain(const Json& json, const Spelling& spelling) {
    const bool is_logic = spelling.jani == "∧" || spelling.jani == "∨";
    std::vector<std::string> operands;
    for (std::vector<const Json*> open{&json["right"], &json["left"]}; !open.empty();) {
      const Json& next = *open.back();
      open.pop_back();
      const bool joins = is_logic || (operands.empty() && spelling.jani == "+");
      if (joins && operator_name(next) == spelling.jani) {
        open.insert(open.end(), {&next["right"], &next["left"]});
      } else {
        operands.push_back(text(next, spelling.tightness + 1));
      }
    }
    return fmt::to_string(fmt::join(operands, spelling.prism));
  }

  /// Any expression, for people to read.
  std::string description(const Json& json) {
    const Nesting nesting(depth_, json.line);
    if (json.kind < Json::Kind::List) return json.text;
    const std::string op = operator_name(json);
    std::vector<const Json*> parts = op == "call" ? json.list("args") : json.items;
    std::erase_if(parts,
                  [](const Json* part) { return part->key == "op" || part->key == "comment"; });
    std::ranges::stable_sort(parts, {}, &Json::key);
    std::vector<std::string> texts;
    texts.reserve(parts.size());
    for (const Json* part : parts) texts.push_back(description(*part));
    if (op == "aa" && texts.size() == 2) return fmt::format("{}[{}]", texts[0], texts[1]);
    return fmt::format("{}({})", op == "call" ? json["function"].string() : op,
                       fmt::join(texts, ", "));
  }

  std::string quoted(const Json& json) {
    std::string name = printable(description(json), SIZE_MAX);
    // A label of that name would be found first.
    if (name == "init" || name == "deadlock") name += '\'';
    result_.expressions.emplace(name, &json);
    return label_formula(name);
  }

  std::string filter(const Json& json) {
    const std::string& kind = json["fun"].string();
    if (kind != "∀" && kind != "∃" && !is_plain_name(kind)) json["fun"].fail("unknown filter");
    return fmt::format("filter({}, {}, {})",
                       kind == "∀"   ? "forall"
                       : kind == "∃" ? "exists"
                                     : kind,
                       text(json["values"]), text(json["states"]));
  }

  std::string path(const Json& json) {
    const Nesting nesting(depth_, json.line);
    const std::string op = operator_name(json);
    if (op == "¬") return fmt::format("!({})", path(json["exp"]));
    if (op == "F" || op == "G" || op == "X") {
      return fmt::format("{}{} {}", op, bounds(json), operand(json["exp"]));
    }
    if (op != "U" && op != "W" && op != "R") {
      refuse_part(json, "LTL formulas, other than one F, G, U, W, R or X,");
    }
    const bool is_eventually =
        op == "U" && json["left"].kind == Json::Kind::Truth && json["left"].text == "true";
    return fmt::format("{}{} {}", is_eventually ? "F" : operand(json["left"]) + ' ' + op,
                       bounds(json), operand(json["right"]));
  }

  /// After a bound, a sign would be read as a part of it.
  std::string operand(const Json& json) {
    const std::string written = text(json);
    return written.starts_with('-') ? '(' + written + ')' : written;
  }

  std::string bounds(const Json& json) {
    if (const Json* key = json.find("time-bounds")) refuse_part(*key, "bounds on time");
    std::vector<std::string> ends;
    const auto add = [&](const std::string& counted, const Json& interval) {
      for (const auto& [key, sign] : {std::pair<std::string, char>{"lower", '>'}, {"upper", '<'}}) {
        const Json* end = interval.find(key);
        if (end == nullptr) continue;
        ends.push_back(fmt::format("{}{}{}{}", counted, sign,
                                   interval.flag(key + "-exclusive") ? "" : "=",
                                   text(*end, tightest)));
      }
    };
    if (const Json* steps = json.find("step-bounds")) add("steps", *steps);
    for (const Json* bound : json.list("reward-bounds")) {
      add(fmt::format("rew{{{}}}", structure(*bound)), (*bound)["bounds"]);
    }
    if (ends.size() == 1 && ends[0].starts_with("steps")) return ends[0].substr(5);
    return ends.empty() ? "" : fmt::format("^{{{}}}", fmt::join(ends, ", "));
  }

  std::string expectation(const Json& json, const std::string& direction) {
    for (const char* key : {"time-instant", "reward-instants"}) {
      if (const Json* part = json.find(key)) refuse_part(*part, "instants of time or of a reward");
    }
    const Json* reach = json.find("reach");
    const Json* steps = json.find("step-instant");
    const bool is_summed = !json.list("accumulate").empty();
    if (reach != nullptr && steps != nullptr)
      refuse_part(json, "bounds on the F of an expected reward");
    if (!is_summed && steps == nullptr) {
      refuse_part(json, "expectations that neither accumulate nor have a step-instant");
    }
    const std::string until = reach != nullptr ? "F " + text(*reach)
                              : steps == nullptr
                                  ? "C"
                                  : (is_summed ? "C<=" : "I=") + text(*steps, tightest);
    if (reach != nullptr && json["exp"].kind == Json::Kind::Number && json["exp"].text == "1" &&
        json.list("accumulate").size() == 1 && json.list("accumulate")[0]->text != "time") {
      return fmt::format("T{}=? [ {} ]", direction, until);
    }
    return fmt::format("R{{{}}}{}=? [ {} ]", structure(json, !is_summed), direction, until);
  }

  /// The name, in quotes, of the reward structure that pays what `holder` accumulates.
  std::string structure(const Json& holder, bool is_instant = false) {
    Accumulation paid{&holder["exp"], false, is_instant};
    for (const Json* moment : holder.list("accumulate")) {
      if (moment->string() != "steps" && moment->text != "exit") {
        refuse_part(*moment, "rewards that accumulate over time");
      }
      (moment->text == "steps" ? paid.per_step : paid.per_exit) = true;
    }
    std::string name = printable(description(*paid.expression), SIZE_MAX);
    if (is_whole_variable(paid)) return label_formula(name);
    name += paid.per_step && paid.per_exit ? " per step and exit"
            : paid.per_step                ? " per step"
            : paid.per_exit                ? " per exit"
                                           : " never";
    result_.rewards.emplace(name, paid);
    return label_formula(name);
  }

  /// Whether it is all that a transient variable ever pays, and so is that variable's structure.
  [[nodiscard]] bool is_whole_variable(const Accumulation& paid) const {
    const Json& name = *paid.expression;
    const auto is_reward = [&](const Json* variable) {
      const Json* initial = variable->find("initial-value");
      return (*variable)["name"].text == name.text && variable->flag("transient") &&
             initial != nullptr && (initial->text == "0" || initial->text == "0.0");
    };
    if (name.kind != Json::Kind::Text || name.text != printable(name.text, SIZE_MAX) ||
        std::ranges::none_of(model_.list("variables"), is_reward)) {
      return false;
    }
    std::set<std::string> unpaid;
    for (const Json* automaton : model_.list("automata")) {
      if (!paid.per_step) find_assigned(*automaton, unpaid);
      for (const Json* location : automaton->list("locations")) {
        for (const Json* value : location->list("transient-values")) {
          if (!paid.per_exit) unpaid.insert((*value)["ref"].text);
        }
      }
    }
    return !unpaid.contains(name.text);
  }

  const Json& model_;
  Properties result_;
  std::size_t depth_ = 0;
};

}  // namespace

Properties translate_properties(const Json& model) { return PropertyTranslator(model).translate(); }

}  // namespace ssg::language::jani
