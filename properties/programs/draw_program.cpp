#include <fmt/format.h>

#include <array>
#include <functional>
#include <set>
#include <utility>

#include "properties/programs/program_sample.hpp"

namespace ssg::properties {
namespace {

Term term_of(int n) { return n < 0 ? Term{"neg", {term_of(-n)}} : Term{std::to_string(n)}; }

class ProgramDrawer {
 public:
  using Variable = ProgramSample::Variable;

  explicit ProgramDrawer(Dice& dice) : dice_(dice) {}

  ProgramSample of_any_type(bool is_jani) && {
    program_.type = is_jani ? one_of({"mdp", "dtmc"}) : one_of({"mdp", "dtmc", "smg"});
    draw(is_jani);
    return std::move(program_);
  }

  ProgramSample for_tools(std::string type) && {
    program_.type = std::move(type);
    is_for_tools_ = true;
    has_all_brackets_ = dice_.below(4) > 0;
    for (const char* op : {"mod", "pow", "^", "log", "floor", "ceil", "round", "?", "=>"}) {
      if (dice_.below(3) > 0) shunned_.insert(op);
    }
    // Storm refuses this one, and a reward structure without an item.
    if (dice_.below(10) > 0) shunned_.insert("<=>");
    draw(false);
    program_.rewards.push_back({std::nullopt, guard(), {"1"}});
    program_.bad = truth(1);
    return std::move(program_);
  }

 private:
  void draw(bool is_jani) {
    define(program_.constants, "c");
    if (is_game()) program_.globals.push_back({"turn", false, 0, 1, 0});
    if (dice_.below(2) == 1) program_.globals.push_back(variable("g"));
    program_.modules.resize(1 + dice_.below(3));
    for (std::size_t m = 0; m < program_.modules.size(); ++m) {
      for (std::size_t i = program_.variables().size() > 1 ? 1 : dice_.below(2); i < 2; ++i) {
        program_.modules[m].variables.push_back(variable(fmt::format("{}{}", "xy"[i], m)));
      }
    }
    const bool has_copy = program_.modules.size() > 1 && dice_.below(2) == 1;
    if (has_copy) copy_variables();
    for (const Variable& v : program_.variables())
      names_[v.is_truth ? "bool" : "int"].push_back(v.name);
    define(program_.formulas, "f");
    for (const char* name : {"m0", "m1", "m2", "a", "b", "c"})
      program_.players[name] = dice_.below(2);
    for (std::size_t m = 0; m < program_.modules.size() - (has_copy ? 1 : 0); ++m) {
      for (std::size_t n = 1 + dice_.below(6); n > 0; --n) {
        program_.modules[m].commands.push_back(command(m));
      }
    }
    if (has_copy) copy_commands();
    if (dice_.below(5) == 4) program_.initial = dice_.below(3) == 0 ? Term{"true"} : guard();
    program_.goal = truth(2);
    draw_rewards(is_jani);
  }

  [[nodiscard]] bool is_game() const { return program_.type == "smg"; }
  int from(int low, int high) { return low + static_cast<int>(dice_.below(high - low + 1)); }
  std::string one_of(const std::vector<std::string>& texts) {
    return texts[dice_.below(texts.size())];
  }

  Variable variable(std::string name) {
    if (dice_.below(4) == 3) return {std::move(name), true, 0, 1, from(0, 1)};
    const int low = -from(0, 3);
    const int high = is_for_tools_ && dice_.below(60) == 0 ? low : low + from(1, 3);
    return {std::move(name), false, low, high, from(low, high)};
  }

  void define(std::vector<ProgramSample::Definition>& definitions, const std::string& letter) {
    for (std::size_t n = dice_.below(4); n > 0; --n) {
      const std::string type = one_of({"int", "bool", "double"});
      const Term value = type == "int" ? whole(1) : type == "bool" ? truth(1) : real(1);
      definitions.push_back({letter + std::to_string(n), type, value});
      names_[type].push_back(definitions.back().name);
    }
  }

  Term leaf(const std::string& type, Term literal) {
    const std::vector<std::string>& names = names_[type];
    return names.empty() || dice_.below(4) == 0 ? std::move(literal) : Term{one_of(names)};
  }

  /// It is rarely 0.
  Term divisor(int depth) {
    return dice_.below(12) == 11 ? whole(depth) : term_of(std::array{2, 3, 10}[dice_.below(3)]);
  }

  Term whole(int depth) { return in_habit(&ProgramDrawer::any_whole, depth); }
  Term real(int depth) { return in_habit(&ProgramDrawer::any_real, depth); }
  Term truth(int depth) { return in_habit(&ProgramDrawer::any_truth, depth); }

  Term in_habit(Term (ProgramDrawer::*any)(int), int depth) {
    Term term = (this->*any)(depth);
    while (shunned_.contains(term.text)) term = (this->*any)(depth);
    return has_all_brackets_ && !term.parts.empty() ? Term{"", {term}} : term;
  }

  Term any_whole(int depth) {
    const int d = depth - 1;
    switch (depth == 0 ? 0 : dice_.below(10)) {
      case 1:
      case 2:
      case 3:
        return {one_of({"+", "-", "*"}), {whole(d), whole(d)}};
      case 4:
        return {one_of({"min", "max"}), {whole(d), whole(d)}};
      case 5:
        return {"mod", {whole(d), divisor(d)}};
      case 6:
        return {one_of({"floor", "ceil", "round"}), {real(depth)}};
      case 7:
        return {"?", {truth(d), whole(d), whole(d)}};
      case 8:
        return {"neg", {whole(d)}};
      case 9:
        return {one_of({"pow", "^"}), {whole(d), term_of(from(0, 2))}};
      default:
        return leaf("int", term_of(from(0, 3)));
    }
  }

  /// Each has a rational value.
  Term rarer_real(int depth) {
    const Term small{"max", {{"0"}, {"min", {{"3"}, whole(depth)}}}};
    switch (dice_.below(3)) {
      case 0:
        return {"log", {{"pow", {{"2"}, small}}, {one_of({"2", "4", "0.5"})}}};
      case 1:
        return {"pow", {{one_of({"4", "0.25", "9"})}, {"/", {small, {"2"}}}}};
      default:
        return {one_of({"min", "max"}), {real(depth), whole(depth), real(depth)}};
    }
  }

  Term any_real(int depth) {
    const int d = depth - 1;
    if (is_for_tools_ && depth > 0 && dice_.below(6) == 0) return rarer_real(d);
    switch (depth == 0 ? 0 : dice_.below(8)) {
      case 1:
      case 2:
        return {"/", {dice_.below(2) == 0 ? whole(d) : real(d), divisor(d)}};
      case 3:
      case 4:
        return {one_of({"*", "+", "-"}), {real(d), dice_.below(2) == 0 ? whole(d) : real(d)}};
      case 5:
        return {one_of({"min", "max"}), {whole(d), real(d)}};
      case 6:
        return {"?", {truth(d), real(d), whole(d)}};
      case 7:
        return {"pow", {real(d), term_of(from(-1, 2))}};
      default:
        return leaf("double", {one_of({"0.5", "0.1", "0.2", "0.3", "1.5", "7e-1"})});
    }
  }

  std::string relation() { return one_of({"=", "<", "<=", "!=", ">", ">="}); }

  Term any_truth(int depth) {
    const int d = depth - 1;
    switch (depth == 0 ? dice_.below(2) : dice_.below(9)) {
      case 0:
        return {relation(), {whole(0), whole(0)}};
      case 1:
        return leaf("bool", {one_of({"true", "false"})});
      case 2:
        return {relation(), {whole(depth), whole(d)}};
      case 3:
        return {relation(), {real(depth), real(d)}};
      case 4:
        return {"!", {truth(d)}};
      case 5:
        return {"?", {truth(d), truth(d), truth(d)}};
      default:
        return {one_of({"|", "&", "=>", "<=>", "=", "!="}), {truth(d), truth(d)}};
    }
  }

  /// As in `x / 10 <= 0.3`, where the two sides are equal at one value of x.
  Term tie_with_decimal(const Variable& v) {
    const int shift = from(3, 8);
    const int tenths = from(1, 3);
    const Term sum{"+", {{v.name}, term_of(shift)}};
    const Term share =
        dice_.coin() ? Term{"*", {sum, {fmt::format("0.{}", tenths)}}}
                     : Term{"/", {tenths == 1 ? sum : Term{"*", {sum, term_of(tenths)}}, {"10"}}};
    const int tie = (from(v.low, v.high) + shift) * tenths;
    return {relation(), {share, {fmt::format("{}.{}", tie / 10, tie % 10)}}};
  }

  /// Many hold a variable to a range, as real guards do.
  Term guard() {
    const std::vector<Variable> variables = program_.variables();
    const auto simple = [&] {
      const Variable& v = variables[dice_.below(variables.size())];
      if (v.is_truth) return dice_.below(2) == 0 ? Term{v.name} : Term{"!", {{v.name}}};
      if (is_for_tools_ && dice_.below(16) == 0) return tie_with_decimal(v);
      return Term{relation(), {{v.name}, term_of(from(v.low, v.high))}};
    };
    switch (dice_.below(6)) {
      case 0:
        return {"true"};
      case 1:
        return simple();
      case 2:
        return truth(2);
      case 3:
        return {"&", {truth(1), simple()}};
      default:
        return {one_of({"|", "&"}), {simple(), simple()}};
    }
  }

  /// It is rarely out of range.
  Term new_value(const Variable& v) {
    if (v.is_truth) return dice_.below(2) == 0 ? Term{"!", {{v.name}}} : truth(1);
    const Term value = dice_.below(2) == 0 ? Term{one_of({"+", "-"}), {{v.name}, {"1"}}} : whole(2);
    const std::size_t way = dice_.below(40);
    if (way < 20 && !shunned_.contains("mod"))
      return {"+", {{"mod", {value, term_of(v.high - v.low + 1)}}, term_of(v.low)}};
    return way < 39 ? Term{"max", {term_of(v.low), {"min", {term_of(v.high), value}}}} : value;
  }

  /// They rarely miss a sum of 1.
  std::vector<Term> probabilities() {
    const std::size_t way = dice_.below(60);
    if (way < 15) return {{"1"}};
    if (way < 30) return {{"0.1"}, {"0.7"}, {"0.2"}};
    if (way < 40) return {{"/", {{"1"}, {"3"}}}, {"-", {{"1"}, {"/", {{"1"}, {"3"}}}}}};
    if (way == 59) return {{"0.5"}, {one_of({"0.4", "0.6"})}};
    const Term weight{"max", {{"0"}, whole(1)}};
    const Term total{"+", {weight, {"2"}}};
    return {{"/", {weight, total}}, {"/", {{"2"}, total}}};
  }

  ProgramSample::Command command(std::size_t module) {
    ProgramSample::Command result{one_of({"", "", "a", "b", "c"}), guard()};
    if (is_game() && dice_.below(30) < 29) {
      const int player =
          program_.players[result.action.empty() ? fmt::format("m{}", module) : result.action];
      result.guard = {"&", {{"=", {{"turn"}, term_of(player)}}, result.guard}};
    }
    std::vector<Variable> writable = program_.modules[module].variables;
    if (result.action.empty()) {
      writable.insert(writable.end(), program_.globals.begin(), program_.globals.end());
    }
    for (const Term& probability : probabilities()) {
      ProgramSample::Outcome& outcome =
          result.outcomes.emplace_back(ProgramSample::Outcome{probability});
      for (const Variable& v : writable) {
        if (dice_.below(3) > 0) outcome.updates.emplace_back(v.name, new_value(v));
      }
    }
    return result;
  }

  /// In the PRISM language, an item is rarely negative. JANI would only see their sum.
  void draw_rewards(bool is_jani) {
    const auto amount = [&] {
      const Term value = dice_.below(2) == 0 ? whole(1) : real(1);
      return !is_jani && dice_.below(20) == 0 ? value : Term{"max", {value, {"neg", {value}}}};
    };
    for (std::size_t n = dice_.below(6); n > 0; --n) {
      std::optional<std::string> action;
      if (dice_.below(3) > 0) action = one_of({"", "a", "b", "c"});
      program_.rewards.push_back({action, guard(), amount()});
    }
    for (ProgramSample::Module& module : program_.modules) {
      for (ProgramSample::Command& command : module.commands) {
        for (ProgramSample::Outcome& outcome : command.outcomes) {
          if (is_jani && command.action.empty() && dice_.below(3) == 0) outcome.reward = amount();
        }
      }
    }
  }

  /// The last module and the first swap their variables.
  void copy_variables() {
    ProgramSample::Module& copy = program_.modules.back();
    copy.variables = program_.modules[0].variables;
    for (Variable& v : copy.variables) {
      const std::string name = v.name + "c";
      copy.renaming[v.name] = name;
      copy.renaming[name] = std::exchange(v.name, name);
    }
  }

  void copy_commands() {
    ProgramSample::Module& copy = program_.modules.back();
    if (dice_.below(2) == 1) copy.renaming["a"] = "b";
    program_.players[fmt::format("m{}", program_.modules.size() - 1)] = program_.players["m0"];
    copy.commands = program_.modules[0].commands;
    for (ProgramSample::Command& command : copy.commands) {
      command.action = renamed({command.action}).text;
      command.guard = renamed(command.guard);
      for (ProgramSample::Outcome& outcome : command.outcomes) {
        outcome.probability = renamed(outcome.probability);
        for (auto& update : outcome.updates)
          update = {renamed({update.first}).text, renamed(update.second)};
      }
    }
  }

  [[nodiscard]] Term renamed(Term term) const {
    for (const ProgramSample::Definition& formula : program_.formulas) {
      if (formula.name == term.text) return renamed(formula.value);
    }
    const std::map<std::string, std::string>& renaming = program_.modules.back().renaming;
    if (renaming.contains(term.text)) return {renaming.at(term.text)};
    for (Term& part : term.parts) part = renamed(part);
    return term;
  }

  Dice& dice_;
  ProgramSample program_;
  bool is_for_tools_ = false;
  bool has_all_brackets_ = false;
  std::set<std::string> shunned_;
  /// For each type, the names that may be used by now.
  std::map<std::string, std::vector<std::string>> names_;
};

}  // namespace

std::vector<ProgramSample::Variable> ProgramSample::variables() const {
  std::vector<Variable> all = globals;
  for (const Module& module : modules)
    all.insert(all.end(), module.variables.begin(), module.variables.end());
  return all;
}

std::vector<ProgramSample> simpler_programs(const ProgramSample& program) {
  using Commands = std::vector<ProgramSample::Command>;
  std::vector<ProgramSample> simpler;
  if (program.initial) simpler.emplace_back(program).initial.reset();
  if (!program.goal.parts.empty()) simpler.emplace_back(program).goal = {"true"};
  for (std::size_t i = 0; i < program.rewards.size(); ++i) {
    auto& rewards = simpler.emplace_back(program).rewards;
    rewards.erase(rewards.begin() + i);
  }
  for (std::size_t m = 0; m < program.modules.size() && program.modules[m].renaming.empty(); ++m) {
    const auto add = [&](const std::function<void(Commands&)>& change) {
      std::vector<ProgramSample::Module>& modules = simpler.emplace_back(program).modules;
      change(modules[m].commands);
      if (m == 0 && !modules.back().renaming.empty()) change(modules.back().commands);
    };
    for (std::size_t i = 0; i < program.modules[m].commands.size(); ++i) {
      const ProgramSample::Command& command = program.modules[m].commands[i];
      add([&](Commands& all) { all.erase(all.begin() + i); });
      if (!command.guard.parts.empty()) add([&](Commands& all) { all[i].guard = {"true"}; });
      for (std::size_t k = 0; k < command.outcomes.size(); ++k) {
        if (command.outcomes.size() > 1) {
          add([&](Commands& all) { all[i].outcomes = {{{"1"}, all[i].outcomes[k].updates}}; });
        }
        for (std::size_t u = 0; u < command.outcomes[k].updates.size(); ++u) {
          add([&](Commands& all) {
            auto& updates = all[i].outcomes[k].updates;
            updates.erase(updates.begin() + u);
          });
        }
      }
    }
  }
  return simpler;
}

ProgramSample draw_program(Dice& dice, bool is_jani) {
  return ProgramDrawer(dice).of_any_type(is_jani);
}

ProgramSample draw_program_for_tools(Dice& dice, std::string type) {
  return ProgramDrawer(dice).for_tools(std::move(type));
}

}  // namespace ssg::properties
