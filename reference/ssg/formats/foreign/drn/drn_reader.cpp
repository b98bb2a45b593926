#include <fmt/format.h>

#include <optional>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/drn/drn_rewards.hpp"
#include "ssg/formats/foreign/drn/drn_valuations.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {
namespace {

struct DrnHeader {
  std::optional<ModelType> type;
  bool is_exact = false;
  std::optional<std::size_t> states;
  std::optional<std::size_t> choices;
  DrnPlaceholders placeholders;
  std::string reward_names;
  bool is_from_prism = false;
};

ModelType drn_type(std::string_view name) {
  if (is_keyword(name, "dtmc")) return ModelType::Chain;
  if (is_keyword(name, "mdp")) return ModelType::Mdp;
  if (is_keyword(name, "smg")) return ModelType::Game;
  refuse_model_type(name);
}

/// Takes in what follows the name of a section, on its line or a later one.
void read_drn_entry(DrnHeader& header, std::string_view section, std::string_view text) {
  if (section == "@type") {
    header.type = drn_type(text);
  } else if (section == "@value_type") {
    if (text.ends_with("interval")) refuse_model(Unsupported::Intervals);
    if (text == "parametric") refuse_model(Unsupported::Parametric);
    if (text != "double" && text != "rational") {
      throw Error(fmt::format("unknown value type '{}'", printable(text)));
    }
    header.is_exact = text == "rational";
  } else if (section == "@parameters") {
    refuse_model(Unsupported::Parametric);
  } else if (section == "@placeholders") {
    const std::string_view name = trimmed(take_until(text, ':'));
    header.placeholders.emplace(name, trimmed(text));
  } else if (section == "@nr_states") {
    header.states = parse_count(text, "the number of states", limits::vertices);
  } else if (section == "@nr_choices") {
    header.choices = parse_count(text, "the number of choices", no_vertex);
  } else if (section != "@reward_models") {
    throw Error(fmt::format("'{}' is not a section of a DRN file", printable(section)));
  }
}

DrnHeader read_drn_header(Input& input) {
  DrnHeader header;
  std::string section;
  while (input.next_line()) {
    std::string_view line = trimmed(input.text());
    header.is_from_prism |= line == "// Exported by prism";
    if (line.empty() || line.starts_with("//") || line.starts_with('#')) continue;
    if (line == "@model") {
      if (!header.type || !header.states)
        throw Error("@type and @nr_states must come before @model");
      return header;
    }
    const bool opens_section = line.starts_with('@');
    if (opens_section) section = trimmed(take_until(line, ':'));
    if (section == "@reward_models")
      header.reward_names = opens_section ? trimmed(line) : input.text();
    if (!trimmed(line).empty()) read_drn_entry(header, section, trimmed(line));
  }
  throw Error("the file ends before @model; is it cut short?");
}

class DrnReader {
 public:
  DrnReader(Input& input, DrnHeader header, Distributions::Reading reading,
            const WantedRewards& wanted)
      : input_(input),
        header_(std::move(header)),
        reading_(header_.is_exact ? Distributions::Reading::AsWritten : reading),
        distributions_(model_, reading_),
        rewards_(header_.reward_names, header_.placeholders, reading_, wanted) {
    model_.type = header_.type == ModelType::Chain ? ModelType::Chain : ModelType::Mdp;
    model_.origin.file = input.name();
    model_.origin.players_unknown = header_.type == ModelType::Game;
  }

  RewardModel read() {
    while (input_.next_line()) read_line(trimmed(input_.text()));
    close_choice(true);
    const Transitions& transitions = model_.transitions;
    check_claim("states", header_.states, transitions.states());
    check_claim("choices", header_.choices, choices_);
    // A file that is cut after the line of its last state has all the states, but not their rows.
    if (transitions.states() > 0 && transitions.choices(transitions.states() - 1) == 0 &&
        (!header_.choices || choice_line_ > state_line_)) {
      throw Error("the last state has no transition; is the file cut short?");
    }
    check_shape(model_);
    distributions_.finish();
    rewards_.finish(model_);
    if (header_.is_from_prism && model_.type == ModelType::Chain && !model_.rewards.empty()) {
      model_.origin.notes.emplace_back(
          FileError(input_.name(), 0,
                    "where a state of a chain has several actions, PRISM writes the reward of only "
                    "one of them to DRN; UMB keeps them all")
              .what());
    }
    model_.valuations = valuations_.finish(transitions.states());
    return std::move(model_);
  }

 private:
  void read_line(std::string_view line) {
    const std::size_t states = model_.transitions.states();
    if (line.starts_with("//[") && line.ends_with(']') && states > 0) {
      valuations_.add(states - 1, line.substr(3, line.size() - 4));
    }
    if (line.empty() || line.starts_with("//") || line.starts_with('#')) return;
    std::string_view rest = line;
    const std::string_view first = take_word(rest);
    if (first == "state") return read_state(rest);
    if (states == 0) throw Error("expected 'state 0'");
    if (first != "action") return read_branch(line);
    const std::string_view action = take_word(rest);
    open_choice(action);
    // An action without a name has its list in the name's place.
    rewards_.read(action.starts_with('[') ? line.substr(first.size()) : rest,
                  &RewardStructure::of_choices, model_.transitions.choice_count());
  }

  void read_state(std::string_view rest) {
    close_choice(true);
    const Vertex state = model_.transitions.add_state();
    if (parse_count(take_word(rest), "the state", no_vertex) != state) {
      throw Error(fmt::format("expected state {}: the states come in order, without a gap", state));
    }
    state_line_ = input_.line();
    rest = trimmed(rest);
    if (rest.starts_with('!')) refuse_model(Unsupported::ContinuousTime);
    if (rest.starts_with('{')) refuse_model(Unsupported::PartiallyObservable);
    rewards_.read(rest, &RewardStructure::of_states, state);
    if (rest.starts_with('[')) {
      if (rest.find(']') == std::string_view::npos) throw Error("the rewards lack their ']'");
      take_until(rest, ']');
    }
    for (rest = trimmed(rest); !rest.empty() && rest[0] != '#'; rest = trimmed(rest)) {
      const bool is_quoted = rest.starts_with('"');
      if (is_quoted) rest.remove_prefix(1);
      const std::string_view label = is_quoted ? take_until(rest, '"') : take_word(rest);
      std::vector<Vertex>& members = model_.labels[std::string(label)];
      if (members.empty() || members.back() != state) members.push_back(state);
    }
  }

  void open_choice(std::string_view action) {
    close_choice(false);
    Transitions& transitions = model_.transitions;
    const std::size_t index = transitions.choices(transitions.states() - 1);
    if (index > 0 && model_.type == ModelType::Chain) {
      throw Error("a state of a DTMC has a second action");
    }
    const bool is_unnamed = action == "__NOLABEL__" || action == fmt::format_int(index).c_str();
    action_ = transitions.intern_action(is_unnamed ? "" : action);
    choice_line_ = input_.line();
    ++choices_;
  }

  void read_branch(std::string_view line) {
    if (line.find(':') == std::string_view::npos) {
      throw Error("expected 'state NUMBER', 'action NAME' or 'TARGET : PROBABILITY'");
    }
    if (!action_) open_choice("");
    const std::size_t target = parse_count(trimmed(take_until(line, ':')), "the target", no_vertex);
    if (target >= header_.states) {
      throw Error(fmt::format("the target {} is not among the states of @nr_states", target));
    }
    std::string_view number = trimmed(take_until(line, '#'));
    if (const auto found = header_.placeholders.find(number); found != header_.placeholders.end()) {
      number = found->second;
    }
    branches_.push_back({static_cast<Vertex>(target), distributions_.intern(number)});
  }

  void close_choice(bool is_last_of_state) {
    if (!action_) return;
    Transitions& transitions = model_.transitions;
    // That is how Storm writes a state without any transition.
    const bool is_deadlock =
        branches_.empty() && is_last_of_state && transitions.choices(transitions.states() - 1) == 0;
    if (is_deadlock) {
      rewards_.drop_choice(transitions.choice_count());
    } else {
      transitions.add_numbered_choice(*action_);
      try {
        distributions_.add(branches_);
      } catch (const Error& error) {
        throw FileError(input_.name(), choice_line_, error.what());
      }
    }
    action_.reset();
    branches_.clear();
  }

  Input& input_;
  DrnHeader header_;
  Distributions::Reading reading_;
  RewardModel model_;
  Distributions distributions_;
  DrnRewards rewards_;
  DrnValuations valuations_;
  std::size_t state_line_ = 0;
  std::size_t choices_ = 0;
  /// Of the choice that is being read, if there is one.
  std::optional<std::uint32_t> action_;
  std::size_t choice_line_ = 0;
  std::vector<Distributions::Written> branches_;
};

}  // namespace

RewardModel read_drn(Input& input, Distributions::Reading reading, const WantedRewards& wanted) {
  return input.locating_errors(
      [&] { return DrnReader(input, read_drn_header(input), reading, wanted).read(); });
}

}  // namespace ssg
