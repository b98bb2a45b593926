#include "ssg/language/explorer/explorer.hpp"

#include <fmt/format.h>

#include "ssg/game/limits.hpp"
#include "ssg/language/explorer/earnings.hpp"
#include "ssg/language/explorer/initial_states.hpp"
#include "ssg/language/explorer/successors.hpp"
#include "ssg/model/doubts.hpp"
#include "ssg/model/file_error.hpp"

namespace ssg::language {
namespace {

class Explorer {
 public:
  Explorer(const Program& program, const Exploring& how)
      : program_(program),
        how_(how),
        layout_(program, evaluator_),
        states_(layout_.width()),
        chances_(layout_, evaluator_, how.as_written),
        model_{{.type = program.type, .players = program.players, .origin = {.file = how.file}},
               program.structures(how.rewards),
               program.rewards_are_in_order},
        earnings_(program, evaluator_, chances_, how.as_written, model_),
        successors_(program, layout_, evaluator_, chances_, earnings_.watched_slots(),
                    [this] { tick(); }),
        actions_(program.rules.size()),
        labelled_(program.labels.size()) {}

  RewardModel build() && {
    find_initial_states();
    while (model_.transitions.states() < states_.size()) {
      expand_batch();
      add_batch();
      tick();
    }
    states_.drop_table();
    for (std::size_t i = 0; i < labelled_.size(); ++i) {
      model_.labels.try_emplace(program_.labels[i].name, std::move(labelled_[i]));
    }
    model_.labels.try_emplace("deadlock", std::move(deadlocks_));
    for (const Named& shown : program_.shown) add_column(shown);
    chances_.report(model_.origin);
    earnings_.report(model_.origin);
    report_doubts(evaluator_.doubts, model_.origin);
    model_.origin.definitions = program_.definitions;
    return std::move(model_);
  }

 private:
  struct Branch {
    Vertex target;
    Chance chance;
  };

  void tick() const {
    if (states_.size() > limits::vertices) {
      throw Error(fmt::format("the model is past the limit of {} states", limits::vertices));
    }
    if (how_.progress) how_.progress(states_.size());
  }

  void find_initial_states() {
    add_initial_states(program_, layout_, evaluator_, states_, [this] { tick(); });
    if (states_.size() == 0) {
      throw SourceError(program_.initial_line, "no state meets the initial condition");
    }
    std::vector<Vertex>& initial = model_.labels["init"];
    for (Vertex state = 0; state < states_.size(); ++state) initial.push_back(state);
    if (initial.size() == 1 || !program_.storm_searches_initial_states) return;
    model_.origin.notes.emplace_back(
        FileError(how_.file, program_.initial_line,
                  "Storm may put these initial states in another order, and so number all states "
                  "otherwise; --builder storm gives its numbers")
            .what());
  }

  /// Runs `work`, and names the state in any error.
  template <typename Work>
  void in_state(Vertex state, Work work) {
    layout_.unpack(states_[state], evaluator_.slots);
    try {
      work();
    } catch (const SourceError& error) {
      layout_.blame(error, states_[state], evaluator_);
    }
  }

  /// Many states are expanded before any target is looked up, so that those can be prefetched.
  void expand_batch() {
    constexpr std::size_t enough = 512;
    batch_.states.clear();
    batch_.choices.clear();
    batch_.chances.clear();
    batch_.targets.clear();
    batch_.watched.clear();
    for (Vertex state = model_.transitions.states();
         state < states_.size() && batch_.chances.size() < enough; ++state) {
      in_state(state, [&] {
        successors_.expand(states_[state], batch_);
        earnings_.add_state(batch_);
        for (std::size_t i = 0; i < labelled_.size(); ++i) {
          if (evaluator_.whole(*program_.labels[i].value) != 0) labelled_[i].push_back(state);
        }
      });
    }
  }

  void number_targets() {
    const auto target = [&](std::size_t i) { return &batch_.targets[i * layout_.width()]; };
    branches_.resize(batch_.chances.size());
    hashes_.resize(branches_.size());
    for (std::size_t i = 0; i < hashes_.size(); ++i) {
      hashes_[i] = states_.hash(target(i));
      states_.prefetch(hashes_[i]);
    }
    for (std::size_t i = 0; i < hashes_.size(); ++i) {
      branches_[i] = {states_.insert(target(i), hashes_[i]), batch_.chances[i]};
    }
  }

  void add_batch() {
    number_targets();
    earnings_.number_targets([&](std::size_t branch) { return branches_[branch].target; });
    std::size_t first_choice = 0;
    std::size_t first_branch = 0;
    const auto take_branches = [&](const Expansion::Choice& last) {
      const std::size_t first = std::exchange(first_branch, last.branches_end);
      return std::span(branches_).subspan(first, last.branches_end - first);
    };
    for (const auto [owner, choices_end] : batch_.states) {
      const Vertex state = model_.transitions.add_state(owner);
      const auto choices = std::span(batch_.choices).first(choices_end).subspan(first_choice);
      first_choice = choices_end;
      if (how_.keeps_search) {
        const std::size_t end = choices.empty() ? first_branch : choices.back().branches_end;
        for (std::size_t i = first_branch; i < end; ++i) model_.search.push(branches_[i].target);
        model_.search.close();
      }
      if (choices.empty()) {
        deadlocks_.push_back(state);
        Branch loop{state, Chances::one};
        add_choice(no_vertex, {&loop, 1});
      } else if (program_.type == ModelType::Chain && choices.size() > 1) {
        add_average(choices, take_branches(choices.back()));
      } else {
        for (const auto& choice : choices) add_choice(action_of(choice), take_branches(choice));
      }
    }
  }

  /// It has the action that is last in the alphabet.
  void add_average(std::span<const Expansion::Choice> choices, std::span<Branch> branches) {
    if (shares_.size() <= choices.size()) shares_.resize(choices.size() + 1, Chances::zero);
    Chance& share = shares_[choices.size()];
    if (share == Chances::zero) share = chances_.intern(Rational(1, choices.size()));
    for (Branch& branch : branches) branch.chance = chances_.product(branch.chance, share);
    const auto name = [&](const Expansion::Choice& choice) -> const std::string& {
      return program_.rules[choice.rule].action;
    };
    add_choice(action_of(*std::ranges::max_element(choices, {}, name)), branches);
  }

  std::uint32_t action_of(const Expansion::Choice& choice) {
    std::optional<std::uint32_t>& action = actions_[choice.rule];
    if (!action) action = model_.transitions.intern_action(program_.rules[choice.rule].action);
    return *action;
  }

  void add_choice(std::uint32_t action, std::span<Branch> branches) {
    model_.transitions.add_numbered_choice(action);
    if (branches.size() > 1) std::ranges::sort(branches, {}, &Branch::target);
    for (std::size_t i = 0; i < branches.size();) {
      auto [target, chance] = branches[i];
      while (++i < branches.size() && branches[i].target == target) {
        chance = chances_.sum(chance, branches[i].chance);
      }
      if (chance >= numbers_.size()) numbers_.resize(chance + 1, no_vertex);
      if (numbers_[chance] == no_vertex) {
        numbers_[chance] = model_.transitions.intern_number(chances_.value(chance));
      }
      model_.transitions.add_branch({target, numbers_[chance]});
    }
  }

  void add_column(const Named& shown) {
    const Expression& e = *shown.value;
    std::vector<std::string> texts;
    std::vector<std::uint32_t> codes(states_.size());
    std::unordered_map<std::int64_t, std::uint32_t> known;
    // Nearly all values are small, and this table is far quicker for them.
    std::vector<std::uint32_t> small(256, no_vertex);
    const auto code_of = [&](std::int64_t value) {
      const bool is_small = value >= 0 && value < std::ssize(small);
      if (is_small && small[value] != no_vertex) return small[value];
      const auto [entry, is_new] = known.try_emplace(value, texts.size());
      if (is_new) texts.push_back(evaluator_.text_of(value, e.type));
      if (is_small) small[value] = entry->second;
      return entry->second;
    };
    if (e.op == Op::Variable) {
      const Field field = layout_[e.slot];
      for (Vertex x = 0; x < codes.size(); ++x) codes[x] = code_of(field.get(states_[x]));
    } else {
      for (Vertex x = 0; x < codes.size(); ++x) {
        in_state(x, [&] { codes[x] = code_of(evaluator_.code(e)); });
      }
    }
    model_.valuations.add_variable(shown.name, std::move(texts), codes);
    tick();
  }

  const Program& program_;
  const Exploring& how_;
  Evaluator evaluator_;
  Layout layout_;
  StateSet states_;
  Chances chances_;
  RewardModel model_;
  Earnings earnings_;
  Successors successors_;

  Expansion batch_;
  std::vector<std::uint32_t> hashes_;
  std::vector<Branch> branches_;
  /// The model's numbers for the rules' actions, and for the chances.
  std::vector<std::optional<std::uint32_t>> actions_;
  std::vector<std::uint32_t> numbers_;
  /// 1/n, for each n that was needed.
  std::vector<Chance> shares_;
  std::vector<std::vector<Vertex>> labelled_;
  std::vector<Vertex> deadlocks_;
};

}  // namespace

RewardModel explore(const Program& program, const Exploring& how) {
  return Explorer(program, how).build();
}

}  // namespace ssg::language
