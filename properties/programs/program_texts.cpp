#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "properties/programs/program_sample.hpp"

namespace ssg::properties {
namespace {

using Texts = std::vector<std::string>;

Texts texts_of(const auto& items, const auto& text_of) {
  Texts texts;
  for (const auto& item : items) texts.push_back(text_of(item));
  return texts;
}

std::set<std::string> actions_of(const ProgramSample::Module& module) {
  std::set<std::string> actions;
  for (const ProgramSample::Command& command : module.commands) actions.insert(command.action);
  actions.erase("");
  return actions;
}

std::set<std::string> actions_of(const ProgramSample& program) {
  std::set<std::string> actions;
  for (const ProgramSample::Module& module : program.modules) actions.merge(actions_of(module));
  return actions;
}

std::string value_text(const ProgramSample::Variable& v) {
  return v.is_truth ? fmt::to_string(v.initial == 1) : fmt::to_string(v.initial);
}

/// In brackets, if its operator is looser than `least`. The levels are those of PRISM's grammar.
std::string prism_term(const Term& term, int least = 0) {
  static const std::map<std::string, int> levels{
      {"?", 0}, {"=>", 1}, {"<=>", 2}, {"|", 3},  {"&", 4},  {"!", 5},
      {"=", 6}, {"!=", 6}, {"<", 7},   {"<=", 7}, {">", 7},  {">=", 7},
      {"+", 8}, {"-", 8},  {"*", 9},   {"/", 9},  {"^", 10}, {"neg", 11}};
  const auto& [op, parts] = term;
  if (parts.empty()) return op;
  if (!levels.contains(op)) {
    return fmt::format(
        "{}({})", op,
        fmt::join(texts_of(parts, [](const Term& t) { return prism_term(t); }), ", "));
  }
  const int level = levels.at(op);
  const int to_right = op == "=>" || op == "^" ? 1 : 0;
  std::string text;
  if (op == "?") {
    text = fmt::format("{} ? {} : {}", prism_term(parts[0], 1), prism_term(parts[1], 1),
                       prism_term(parts[2]));
  } else if (parts.size() == 1) {
    text = (op == "!" ? "!" : "-") + prism_term(parts[0], level);
  } else {
    text = fmt::format("{} {} {}", prism_term(parts[0], level + to_right), op,
                       prism_term(parts[1], level + 1 - to_right));
  }
  return level < least ? "(" + text + ")" : text;
}

std::string prism_command(const ProgramSample::Command& command) {
  const auto outcome_text = [](const ProgramSample::Outcome& outcome) {
    const Texts updates = texts_of(outcome.updates, [](const auto& update) {
      return fmt::format("({}' = {})", update.first, prism_term(update.second));
    });
    return fmt::format(
        "{}{}{}", outcome.probability.text == "1" ? "" : prism_term(outcome.probability) + " : ",
        fmt::join(updates, " & "), updates.empty() ? "true" : "");
  };
  return fmt::format("  [{}] {} -> {};\n", command.action, prism_term(command.guard),
                     fmt::join(texts_of(command.outcomes, outcome_text), " + "));
}

std::string prism_player(const ProgramSample& program, int player) {
  Texts owned;
  for (std::size_t m = 0; m < program.modules.size(); ++m) {
    if (program.players.at(fmt::format("m{}", m)) == player) owned.push_back(fmt::format("m{}", m));
  }
  for (const std::string& action : actions_of(program)) {
    if (program.players.at(action) == player) owned.push_back("[" + action + "]");
  }
  return fmt::format("player p{} {} endplayer\n", player, fmt::join(owned, ", "));
}

std::string prism_rewards(const ProgramSample& program) {
  std::string text = "rewards \"r\"\n";
  for (const auto& [action, guard, value] : program.rewards) {
    if (action && !action->empty() && !actions_of(program).contains(*action)) continue;
    text += fmt::format("  {}{} : {};\n", action ? '[' + *action + "] " : "", prism_term(guard),
                        prism_term(value));
  }
  return text + "endrewards\n";
}

std::string jani_list(const auto& items, const auto& text_of) {
  return fmt::format("[{}]", fmt::join(texts_of(items, text_of), ",\n"));
}

std::string jani_term(const Term& term) {
  static const std::map<std::string, std::string> names{
      {"=>", "⇒"}, {"<=>", "="}, {"|", "∨"},  {"&", "∧"},   {"!", "¬"},
      {"!=", "≠"}, {"<=", "≤"},  {">=", "≥"}, {"^", "pow"}, {"mod", "%"}};
  const auto& [op, parts] = term;
  if (parts.empty()) {
    if (op == "true" || op == "false" || op[0] <= '9') return op;
    return fmt::format(
        fmt::runtime(op[0] == 'f' ? R"({{"op":"call","function":"{}","args":[]}})" : R"("{}")"),
        op);
  }
  if (op == "neg") return jani_term({"-", {{"0"}, parts[0]}});
  if (op == "round") return jani_term({"floor", {{"+", {parts[0], {"0.5"}}}}});
  const Texts texts = texts_of(parts, jani_term);
  if (op == "?") {
    return fmt::format(R"({{"op":"ite","if":{},"then":{},"else":{}}})", texts[0], texts[1],
                       texts[2]);
  }
  const std::string& name = names.contains(op) ? names.at(op) : op;
  if (parts.size() == 1) return fmt::format(R"({{"op":"{}","exp":{}}})", name, texts[0]);
  return fmt::format(R"({{"op":"{}","left":{},"right":{}}})", name, texts[0], texts[1]);
}

/// Sets `r` to `sum` plus the items of this action.
std::string jani_reward(const ProgramSample& program, const std::optional<std::string>& action,
                        Term sum = {"0"}) {
  for (const ProgramSample::Reward& item : program.rewards) {
    if (item.action == action) sum = {"+", {sum, {"?", {item.guard, item.value, {"0"}}}}};
  }
  return fmt::format(R"({{"ref":"r","value":{}}})", jani_term(sum));
}

/// An action's reward is on the edges of the first module that has it. Without an action, it is on
/// the destinations.
std::string jani_edge(const ProgramSample& program, const ProgramSample::Module& module,
                      const ProgramSample::Command& command) {
  const std::string& action = command.action;
  const auto destination = [&](const ProgramSample::Outcome& outcome) {
    Texts assignments = texts_of(outcome.updates, [](const auto& update) {
      return fmt::format(R"({{"ref":"{}","value":{}}})", update.first, jani_term(update.second));
    });
    if (action.empty()) assignments.push_back(jani_reward(program, action, outcome.reward));
    return fmt::format(R"({{"location":"l","probability":{{"exp":{}}},"assignments":[{}]}})",
                       jani_term(outcome.probability), fmt::join(assignments, ",\n"));
  };
  const bool pays = std::none_of(program.modules.data(), &module, [&](const auto& earlier) {
    return actions_of(earlier).contains(action);
  });
  return fmt::format(R"({{"location":"l",{}"guard":{{"exp":{}}},"destinations":{}}})",
                     action.empty() ? ""
                                    : fmt::format(R"("action":"{}","assignments":[{}],)", action,
                                                  pays ? jani_reward(program, action) : ""),
                     jani_term(command.guard), jani_list(command.outcomes, destination));
}

std::string jani_system(const ProgramSample& program) {
  std::size_t count = 0;
  const auto element = [&](const auto&) {
    return fmt::format(R"({{"automaton":"m{}"}})", count++);
  };
  const auto vector = [&](const std::string& action) {
    return fmt::format(R"({{"result":"{}","synchronise":{}}})", action,
                       jani_list(program.modules, [&](const ProgramSample::Module& module) {
                         return actions_of(module).contains(action) ? '"' + action + '"' : "null";
                       }));
  };
  return fmt::format(R"({{"elements":{},"syncs":{}}})", jani_list(program.modules, element),
                     jani_list(actions_of(program), vector));
}

}  // namespace

std::string in_prism_language(const ProgramSample& program) {
  const auto declaration = [&](const ProgramSample::Variable& v) {
    return fmt::format("{} : {}{};\n", v.name,
                       v.is_truth ? "bool" : fmt::format("[{}..{}]", v.low, v.high),
                       program.initial || v.initial == v.low ? "" : " init " + value_text(v));
  };
  std::string text = program.type + '\n';
  if (program.type == "smg") text += prism_player(program, 0) + prism_player(program, 1);
  for (const auto& [name, type, value] : program.constants) {
    text += fmt::format("const {} {} = {};\n", type, name, prism_term(value));
  }
  for (const ProgramSample::Variable& v : program.globals) text += "global " + declaration(v);
  for (std::size_t m = 0; m < program.modules.size(); ++m) {
    const auto& [variables, commands, renaming] = program.modules[m];
    text += fmt::format("module m{}", m);
    if (renaming.empty()) {
      text += '\n';
      for (const ProgramSample::Variable& v : variables) text += "  " + declaration(v);
      for (const ProgramSample::Command& command : commands) text += prism_command(command);
    } else {
      const auto pair_text = [](const auto& pair) { return pair.first + '=' + pair.second; };
      text += fmt::format(" = m0 [{}] ", fmt::join(texts_of(renaming, pair_text), ", "));
    }
    text += "endmodule\n";
  }
  for (const auto& formula : program.formulas) {
    text += fmt::format("formula {} = {};\n", formula.name, prism_term(formula.value));
  }
  if (program.initial) text += fmt::format("init {} endinit\n", prism_term(*program.initial));
  text += prism_rewards(program);
  if (program.bad) text += fmt::format("label \"bad\" = {};\n", prism_term(*program.bad));
  return text + fmt::format("label \"goal\" = {};\n", prism_term(program.goal));
}

std::string in_jani(const ProgramSample& program) {
  const auto definitions = [](const std::vector<ProgramSample::Definition>& all, const char* key) {
    return jani_list(all, [&](const ProgramSample::Definition& d) {
      return fmt::format(R"({{"name":"{}","type":"{}",{}:{}}})", d.name,
                         d.type == "double" ? "real" : d.type, key, jani_term(d.value));
    });
  };
  Texts variables = texts_of(program.variables(), [&](const ProgramSample::Variable& v) {
    const std::string range = fmt::format(
        R"({{"kind":"bounded","base":"int","lower-bound":{},"upper-bound":{}}})", v.low, v.high);
    return fmt::format(R"({{"name":"{}","type":{}{}}})", v.name, v.is_truth ? R"("bool")" : range,
                       program.initial ? "" : R"(,"initial-value":)" + value_text(v));
  });
  variables.emplace_back(R"({"name":"goal","type":"bool","transient":true,"initial-value":false})");
  variables.emplace_back(R"({"name":"r","type":"real","transient":true,"initial-value":0})");
  std::size_t count = 0;
  const auto automaton = [&](const ProgramSample::Module& module) {
    const std::string goal = fmt::format(R"({{"ref":"goal","value":{}}})", jani_term(program.goal));
    const std::size_t m = count++;
    return fmt::format(R"({{"name":"m{}","locations":[{{"name":"l","transient-values":[{}]}}],)"
                       R"("initial-locations":["l"],"edges":{}}})",
                       m, m == 0 ? goal + ',' + jani_reward(program, std::nullopt) : "",
                       jani_list(module.commands, [&](const ProgramSample::Command& command) {
                         return jani_edge(program, module, command);
                       }));
  };
  return fmt::format(
      R"({{"jani-version":1,"name":"sample","type":"{}","features":["derived-operators","functions"],)"
      R"("actions":[{{"name":"a"}},{{"name":"b"}},{{"name":"c"}}],"constants":{},"functions":{},)"
      R"("variables":[{}],"restrict-initial":{{"exp":{}}},"automata":{},"system":{}}})",
      program.type, definitions(program.constants, R"("value")"),
      definitions(program.formulas, R"("parameters":[],"body")"), fmt::join(variables, ",\n"),
      jani_term(program.initial.value_or(Term{"true"})), jani_list(program.modules, automaton),
      jani_system(program));
}

}  // namespace ssg::properties
