#include "ssg/formats/foreign/prism_language/prism_language.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ssg/formats/foreign/prism_language/prism_language_words.hpp"
#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

/// The variables that hold the number of a state, as its digits in some base.
class StateDigits {
 public:
  StateDigits(std::size_t states, PrismEncoding::Variables variables)
      : boolean_(variables == PrismEncoding::Variables::Bits) {
    if (variables == PrismEncoding::Variables::One) {
      names_ = {"s"};
      base_ = std::max(base_, states);
    } else if (variables == PrismEncoding::Variables::Two) {
      names_ = {"x", "y"};
      while (base_ * base_ < states) ++base_;
    } else {
      for (std::size_t room = 1; room < states || names_.empty(); room *= 2) {
        names_.push_back(fmt::format("v{}", names_.size()));
      }
    }
  }

  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] Integer combinations() const { return Integer(base_).power(names_.size()); }
  [[nodiscard]] std::string type() const {
    return boolean_ ? "bool" : fmt::format("[0..{}]", base_ - 1);
  }

  [[nodiscard]] std::vector<std::string> values(Vertex state) const {
    std::vector<std::string> digits(names_.size());
    for (std::size_t i = digits.size(); i-- > 0; state /= base_) {
      digits[i] = boolean_ ? fmt::to_string(state % 2 == 1) : fmt::to_string(state % base_);
    }
    return digits;
  }

  [[nodiscard]] std::string guard(Vertex state) const {
    std::vector<std::string> tests = values(state);
    for (std::size_t i = 0; i < tests.size(); ++i) {
      tests[i] =
          boolean_ ? (tests[i] == "true" ? "" : "!") + names_[i] : names_[i] + "=" + tests[i];
    }
    return fmt::to_string(fmt::join(tests, " & "));
  }

  /// Halved again and again, since a long row of `|` overflows the stack of PRISM's parser.
  [[nodiscard]] std::string any_of(std::span<const Vertex> states) const {
    if (states.empty()) return "false";
    if (states.size() > 16) {
      const std::size_t half = states.size() / 2;
      return fmt::format("({}) | ({})", any_of(states.first(half)), any_of(states.subspan(half)));
    }
    std::vector<std::string> guards;
    for (const Vertex state : states) guards.push_back(guard(state));
    return fmt::to_string(fmt::join(guards, " | "));
  }

  /// Sets only the variables that change, as people do, but at least one.
  [[nodiscard]] std::string update(Vertex from, Vertex to) const {
    const std::vector<std::string> before = values(from);
    const std::vector<std::string> after = values(to);
    std::vector<std::string> changes;
    for (std::size_t i = 0; i < after.size(); ++i) {
      if (before[i] != after[i] || (from == to && i == 0)) {
        changes.push_back(fmt::format("({}'={})", names_[i], after[i]));
      }
    }
    return fmt::to_string(fmt::join(changes, "&"));
  }

 private:
  bool boolean_;
  std::size_t base_ = 2;
  std::vector<std::string> names_;
};

class LanguageWriter {
 public:
  LanguageWriter(std::ostream& out, const Model& model, const PrismEncoding& encoding)
      : out_(out),
        model_(model),
        moves_(model.transitions),
        encoding_(encoding),
        digits_(moves_.states(), encoding.variables),
        owned_(model.players.size()) {}

  void write() {
    const bool is_game = model_.type == ModelType::Game;
    out_ << (is_game ? "smg" : model_.type == ModelType::Mdp ? "mdp" : "dtmc") << "\n\n";
    for (const std::string& name : digits_.names()) identifiers_.claim(name);
    if (!encoding_.modules) name_actions();
    if (is_game) name_players();
    name_modules();
    for (std::size_t i = 0; i < players_.size(); ++i) {
      out_ << fmt::format("player {} {} endplayer\n", players_[i], fmt::join(owned_[i], ", "));
    }
    if (is_game) out_ << '\n';
    write_modules();
    if (initial_states(model_).size() > 1) {
      const bool is_any = initial_states(model_).size() == digits_.combinations();
      out_ << fmt::format("init {} endinit\n",
                          is_any ? "true" : digits_.any_of(initial_states(model_)));
    }
    write_labels();
  }

  void write_rewards(const RewardStructure& rewards) {
    // By the action in brackets, or none for a state's reward, and by the amount.
    std::map<std::pair<std::string, Rational>, std::vector<Vertex>> earners;
    for (Vertex state = 0; state < rewards.of_states.size(); ++state) {
      if (rewards.of_states[state] != 0) earners[{"", rewards.of_states[state]}].push_back(state);
    }
    auto reward = rewards.of_choices.begin();
    for (Vertex state = 0; state < moves_.states() && !rewards.of_choices.empty(); ++state) {
      for (std::size_t choice = 0; choice < moves_.choices(state); ++choice, ++reward) {
        if (*reward != 0) earners[{own_action(state, choice), *reward}].push_back(state);
      }
    }
    out_ << fmt::format("\nrewards \"{}\"\n", written_rewards_name);
    // Storm refuses a structure without an item.
    if (earners.empty()) out_ << "  true : 0;\n";
    for (const auto& [item, states] : earners) {
      out_ << fmt::format("  {}{} : {};\n", item.first, digits_.any_of(states),
                          prism_expression(item.second, encoding_.decimals));
    }
    out_ << "endrewards\n";
  }

 private:
  /// `name` as an identifier. Where that is other text, a comment tells the reader.
  std::string identifier(PrismIdentifiers& identifiers, std::string_view name) {
    std::string word = identifiers.claim(name);
    if (word != name) out_ << fmt::format("// {} stands for {}\n", word, printable(name));
    return word;
  }

  /// In a game, an action belongs to one player. So one that two players use gets a second name.
  void name_actions() {
    for (Vertex state = 0; state < moves_.states(); ++state) {
      const std::uint32_t owner = moves_.owner(state);
      for (std::size_t choice = 0; choice < moves_.choices(state); ++choice) {
        const std::string_view action = moves_.action(state, choice);
        if (action.empty() || actions_.contains({owner, action})) continue;
        const std::string word = identifier(identifiers_, action);
        actions_[{owner, action}] = word;
        owned_[owner].push_back("[" + word + "]");
      }
    }
  }

  void name_players() {
    for (const std::string& name : model_.players) {
      players_.push_back(name.empty() ? identifiers_.claim(fmt::format("p{}", players_.size() + 1))
                                      : identifier(identifiers_, name));
    }
  }

  /// A command without an action belongs to the owner of its module. So in a game with one module,
  /// each player gets an action for such commands.
  void name_modules() {
    if (!encoding_.modules) modules_.push_back(identifiers_.claim("m"));
    for (std::uint32_t owner = 0; owner < owned_.size(); ++owner) {
      if (encoding_.modules) {
        modules_.push_back(identifiers_.claim(fmt::format("m{}", owner + 1)));
        owned_[owner].push_back(modules_.back());
      } else if (!players_.empty() && has_unnamed_choice(owner)) {
        actions_[{owner, ""}] = identifiers_.claim(players_[owner] + "_move");
        owned_[owner].push_back("[" + actions_[{owner, ""}] + "]");
      }
    }
  }

  [[nodiscard]] bool has_unnamed_choice(std::uint32_t owner) const {
    for (Vertex state = 0; state < moves_.states(); ++state) {
      if (moves_.owner(state) != owner) continue;
      if (moves_.choices(state) == 0) return true;
      for (std::size_t choice = 0; choice < moves_.choices(state); ++choice) {
        if (moves_.action(state, choice).empty()) return true;
      }
    }
    return false;
  }

  void write_variables(std::string_view prefix) {
    const std::span<const Vertex> initial = initial_states(model_);
    const std::vector<std::string> start = digits_.values(initial.empty() ? 0 : initial[0]);
    for (std::size_t i = 0; i < start.size(); ++i) {
      out_ << fmt::format("{}{} : {}{};\n", prefix, digits_.names()[i], digits_.type(),
                          initial.size() > 1 ? "" : " init " + start[i]);
    }
  }

  void write_modules() {
    if (encoding_.modules) write_variables("global ");
    for (std::size_t i = 0; i < modules_.size(); ++i) {
      out_ << "module " << modules_[i] << '\n';
      if (!encoding_.modules) write_variables("  ");
      for (Vertex state = 0; state < moves_.states(); ++state) {
        if (!encoding_.modules || moves_.owner(state) == i) write_state(state);
      }
      out_ << "endmodule\n\n";
    }
  }

  void write_state(Vertex state) {
    if (!model_.valuations.empty()) out_ << "  // " << model_.valuations.describe(state) << '\n';
    if (moves_.choices(state) == 0) write_command(state, "", digits_.update(state, state));
    for (std::size_t choice = 0; choice < moves_.choices(state); ++choice) {
      std::vector<std::string> updates;
      for (const Transitions::Branch branch : moves_.branches(state, choice)) {
        const Rational& p = moves_.probability(branch);
        updates.push_back((p == 1 ? "" : prism_expression(p, encoding_.decimals) + ":") +
                          digits_.update(state, branch.target));
      }
      write_command(state, moves_.action(state, choice), fmt::to_string(fmt::join(updates, " + ")));
    }
  }

  void write_command(Vertex state, std::string_view action, std::string_view updates) {
    out_ << fmt::format("  {}{} -> {};\n", in_brackets(state, action), digits_.guard(state),
                        updates);
  }

  [[nodiscard]] std::string in_brackets(Vertex state, std::string_view action) const {
    const auto word = actions_.find({moves_.owner(state), action});
    return fmt::format("[{}] ", word == actions_.end() ? "" : word->second);
  }

  [[nodiscard]] std::string own_action(Vertex state, std::size_t choice) const {
    std::string text = in_brackets(state, moves_.action(state, choice));
    for (std::size_t other = 0; other < moves_.choices(state); ++other) {
      if (other != choice && in_brackets(state, moves_.action(state, other)) == text)
        throw Error("a choice with a reward needs an action of its own");
    }
    return text;
  }

  void write_labels() {
    PrismIdentifiers labels;
    for (const auto& [name, states] : model_.labels) {
      // The tools make these two themselves.
      if (name == "init" || name == "deadlock") continue;
      const std::string word = identifier(labels, name);
      out_ << fmt::format("label \"{}\" = {};\n", word, digits_.any_of(states));
    }
  }

  std::ostream& out_;
  const Model& model_;
  const Transitions& moves_;
  PrismEncoding encoding_;
  StateDigits digits_;
  PrismIdentifiers identifiers_;
  /// By owner, and by name in the model.
  std::map<std::pair<std::uint32_t, std::string_view>, std::string> actions_;
  std::vector<std::string> players_;
  std::vector<std::string> modules_;
  /// For each player, its modules and its actions in brackets.
  std::vector<std::vector<std::string>> owned_;
};

}  // namespace

Valuations prism_valuations(std::size_t states, const PrismEncoding& encoding) {
  const StateDigits digits(states, encoding.variables);
  Valuations valuations(digits.names());
  for (Vertex state = 0; state < states; ++state) valuations.add_state(digits.values(state));
  return valuations;
}

void write_prism_language(std::ostream& out, const Model& model, const PrismEncoding& encoding,
                          const RewardStructure& rewards) {
  check_model(model);
  LanguageWriter writer(out, model, encoding);
  writer.write();
  if (rewards.has_numbers()) writer.write_rewards(rewards);
}

}  // namespace ssg
