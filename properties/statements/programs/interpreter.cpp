// It tries every guard in every state, works out every term anew, and keeps states as maps.
#include <algorithm>
#include <set>

#include "properties/statements/programs/interpreter.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg::properties {
namespace {

using Valuation = Behaviour::State;
/// None for a fault.
using TermValue = std::optional<Rational>;

TermValue value_of_unary(const std::string& op, const Rational& x) {
  if (op == "!") return 1 - x;
  if (op == "neg") return -x;
  if (op == "ceil") return -(-x).floor();
  return (op == "round" ? x + Rational(1, 2) : x).floor();
}

TermValue value_of_binary(const std::string& op, const Rational& x, const Rational& y) {
  if (op == "+") return x + y;
  if (op == "-") return x - y;
  if (op == "*") return x * y;
  if (op == "/") return y == 0 ? TermValue() : x / y;
  if (op == "mod") return y <= 0 ? TermValue() : x - y * (x / y).floor();
  if (op == "min") return std::min(x, y);
  if (op == "max") return std::max(x, y);
  if (op == "pow" || op == "^")
    return y == -1 ? value_of_binary("/", 1, x) : y == 0 ? 1 : y == 1 ? x : x * x;
  const std::string sign = x < y ? "<" : x > y ? ">" : "=";
  const bool holds = op == "!="    ? x != y
                     : op == "<=>" ? x == y
                                   : op.find(sign) != std::string::npos;
  return holds ? 1 : 0;
}

class Interpreter {
 public:
  struct Fault {};

  Interpreter(const ProgramSample& program, bool wants_rewards)
      : program_(program), variables_(program.variables()), wants_rewards_(wants_rewards) {}

  std::vector<Behaviour> run() && {
    add_initial_states();
    if (found_.empty()) throw Fault();
    for (Behaviour& start : found_) start.is_initial = true;
    for (std::size_t i = 0; i < found_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
      const Behaviour behaviour = completed(found_[i]);
      found_[i] = behaviour;
    }
    return std::move(found_);
  }

 private:
  using Commands = std::vector<const ProgramSample::Command*>;

  [[nodiscard]] TermValue value(const Term& term, const Valuation& state) const {
    const auto& [op, parts] = term;
    if (parts.empty()) return value_of_word(op, state);
    const TermValue x = value(parts[0], state);
    if (op == "?") return x ? value(parts[*x == 1 ? 1 : 2], state) : x;
    if (parts.size() == 1) return x ? value_of_unary(op, *x) : x;
    if (op == "=>") return value({"|", {{"!", {parts[0]}}, parts[1]}}, state);
    const TermValue y = value(parts[1], state);
    if (op == "&" || op == "|") {
      const Rational decisive = op == "|" ? 1 : 0;
      return x == decisive || y == decisive ? decisive : x && y ? x : TermValue();
    }
    return x && y ? value_of_binary(op, *x, *y) : TermValue();
  }

  [[nodiscard]] TermValue value_of_word(const std::string& word, const Valuation& state) const {
    if (word == "true" || word == "false") return word == "true" ? 1 : 0;
    if (state.contains(word)) return state.at(word);
    for (const auto* definitions : {&program_.constants, &program_.formulas}) {
      for (const ProgramSample::Definition& d : *definitions) {
        if (d.name == word) return value(d.value, state);
      }
    }
    return parse_number(word);
  }

  [[nodiscard]] Rational needed(const Term& term, const Valuation& state) const {
    const TermValue result = value(term, state);
    if (!result) throw Fault();
    return *result;
  }

  [[nodiscard]] Rational earned(const std::optional<std::string>& action,
                                const Valuation& state) const {
    Rational sum = 0;
    for (const ProgramSample::Reward& item : program_.rewards) {
      if (!wants_rewards_ || item.action != action || needed(item.guard, state) == 0) continue;
      if (needed(item.value, state) < 0) throw Fault();
      sum += needed(item.value, state);
    }
    return sum;
  }

  void meet(const Valuation& state) {
    if (seen_.insert(state).second) found_.push_back({state});
  }

  void add_initial_states() {
    std::vector<ProgramSample::Variable> order = variables_;
    std::ranges::stable_partition(order, [](const auto& v) { return !v.is_truth; });
    std::vector<Valuation> states(1);
    for (const ProgramSample::Variable& v : order) {
      const std::vector<Valuation> shorter = std::exchange(states, {});
      for (int n = v.low; n <= v.high; ++n) {
        if (!program_.initial && n != v.initial) continue;
        for (const Valuation& state : shorter) states.emplace_back(state)[v.name] = n;
      }
    }
    for (const Valuation& state : states) {
      if (!program_.initial || needed(*program_.initial, state) == 1) meet(state);
    }
  }

  /// Follows each outcome of each of the `commands`, from the first on.
  void follow(Commands commands, const Valuation& state, const Valuation& next,
              const Rational& chance, Behaviour::Choice& choice) {
    if (commands.empty()) {
      meet(next);
      choice.targets[next] += chance;
      return;
    }
    Rational sum = 0;
    for (const auto& [probability, updates, reward] : commands[0]->outcomes) {
      const Rational p = needed(probability, state);
      sum += p;
      if (p == 0) continue;
      if (wants_rewards_) choice.reward += chance * p * needed(reward, state);
      Valuation changed = next;
      for (const auto& [name, term] : updates) {
        const Rational n = needed(term, state);
        const auto& v = *std::ranges::find(variables_, name, &ProgramSample::Variable::name);
        if (n < v.low || n > v.high) throw Fault();
        changed[name] = n.numerator().to_int64();
      }
      follow({commands.begin() + 1, commands.end()}, state, changed, chance * p, choice);
    }
    if (sum != 1) throw Fault();
  }

  [[nodiscard]] static bool has_action(const ProgramSample::Module& module,
                                       const std::string& action) {
    return std::ranges::count(module.commands, action, &ProgramSample::Command::action) > 0;
  }

  [[nodiscard]] std::vector<Commands> combinations(const std::string& action,
                                                   const Valuation& state) const {
    std::vector<Commands> all(1);
    for (const ProgramSample::Module& module : program_.modules) {
      if (!has_action(module, action)) continue;
      for (const Commands& shorter : std::exchange(all, {})) {
        for (const ProgramSample::Command& command : module.commands) {
          if (command.action != action || needed(command.guard, state) == 0) continue;
          all.emplace_back(shorter).push_back(&command);
        }
      }
    }
    return all;
  }

  Behaviour completed(Behaviour b) {
    std::set<int> owners;
    const auto add_choice = [&](const Commands& commands, const std::string& holder) {
      owners.insert(program_.type == "smg" ? program_.players.at(holder) : 0);
      b.choices.push_back({commands[0]->action, {}, earned(commands[0]->action, b.state)});
      follow(commands, b.state, b.state, 1, b.choices.back());
    };
    std::vector<std::string> shared;
    for (std::size_t m = 0; m < program_.modules.size(); ++m) {
      for (const ProgramSample::Command& command : program_.modules[m].commands) {
        const std::string& action = command.action;
        const bool is_enabled = needed(command.guard, b.state) == 1;
        const auto has_it = [&](const auto& module) { return has_action(module, action); };
        if (action.empty() || std::ranges::count_if(program_.modules, has_it) == 1) {
          if (is_enabled) add_choice({&command}, action.empty() ? "m" + std::to_string(m) : action);
        } else if (std::ranges::count(shared, action) == 0) {
          shared.push_back(action);
        }
      }
    }
    for (const std::string& action : shared) {
      for (const Commands& commands : combinations(action, b.state)) add_choice(commands, action);
    }
    if (owners.size() > 1) throw Fault();
    b.is_goal = needed(program_.goal, b.state) == 1;
    b.reward = earned(std::nullopt, b.state);
    b.is_deadlock = owners.empty();
    b.owner = b.is_deadlock ? 0 : *owners.begin();
    if (b.is_deadlock) b.choices = {{"", {{b.state, 1}}}};
    if (program_.type == "dtmc") b.choices = {average(b.choices)};
    return b;
  }

  static Behaviour::Choice average(const std::vector<Behaviour::Choice>& choices) {
    Behaviour::Choice mixed;
    for (const auto& [action, targets, reward] : choices) {
      mixed.action = std::max(mixed.action, action);
      mixed.reward += reward / choices.size();
      for (const auto& [target, chance] : targets) mixed.targets[target] += chance / choices.size();
    }
    return mixed;
  }

  const ProgramSample& program_;
  std::vector<ProgramSample::Variable> variables_;
  bool wants_rewards_;
  std::set<Valuation> seen_;
  std::vector<Behaviour> found_;
};

}  // namespace

std::optional<std::vector<Behaviour>> interpret(const ProgramSample& program, bool wants_rewards) {
  try {
    return Interpreter(program, wants_rewards).run();
  } catch (const Interpreter::Fault&) {
    return std::nullopt;
  }
}

}  // namespace ssg::properties
