// What a program does in one state: its choices, and where each leads with what chance.
#pragma once

#include <functional>

#include "ssg/language/explorer/chances.hpp"
#include "ssg/language/explorer/guard_index.hpp"

namespace ssg::language {

/// The choices of some states, before their targets have numbers.
struct Expansion {
  struct State {
    std::uint32_t owner;
    std::size_t choices_end;
  };
  struct Choice {
    std::size_t rule;
    std::size_t branches_end;
  };

  std::vector<State> states;
  std::vector<Choice> choices;
  /// For each branch, a chance and a packed state.
  std::vector<Chance> chances;
  std::vector<Word> targets;
  /// For each branch, what each watched slot holds at the end of the step.
  std::vector<std::int64_t> watched;
};

class Successors {
 public:
  /// The `watched` slots are transient. `tick` is called now and then, also within a state that has
  /// very many branches.
  Successors(const Program& program, const Layout& layout, Evaluator& evaluator, Chances& chances,
             std::vector<std::size_t> watched, std::function<void()> tick);

  /// Adds a state to `out`. The evaluator's slots hold that state.
  void expand(const Word* state, Expansion& out);

 private:
  struct Entry {
    const Command* command;
    Chances::Memory memory;
  };
  struct Module {
    GuardIndex index;
    std::vector<Entry> entries;
  };
  /// One group's share of a choice, and of a branch.
  struct Part {
    const std::vector<Entry*>* enabled;
    std::size_t pick = 0;
    const Command* command = nullptr;
    std::size_t chances = 0;
    std::size_t outcome = 0;
  };
  struct Write {
    std::size_t slot;
    std::int64_t value;
  };

  void find_enabled_rules();
  [[nodiscard]] std::uint32_t owner(std::size_t choices) const;
  void add_choices(std::size_t rule, const Word* state, Expansion& out);
  void add_branches(const Word* state, Expansion& out);
  void assign(Word* target, std::span<std::int64_t> watched);
  void write(const Assignment& assignment, Word* target);
  /// The last one to this slot at the level at hand, or null.
  [[nodiscard]] const Write* write_to(std::size_t slot) const {
    const std::size_t place = written_at_[slot];
    return place < writes_.size() && writes_[place].slot == slot ? &writes_[place] : nullptr;
  }

  const Program& program_;
  const Layout& layout_;
  Evaluator& evaluator_;
  Chances& chances_;
  std::vector<std::size_t> watched_;
  std::function<void()> tick_;
  std::size_t steps_ = 0;
  std::vector<Module> modules_;
  std::vector<std::int64_t> levels_;
  /// For each group: the rules that it is the first of, and its enabled commands.
  std::vector<std::vector<std::size_t>> rules_of_;
  std::vector<std::vector<Entry*>> enabled_;

  std::vector<std::size_t> enabled_groups_;
  std::vector<std::size_t> rules_;
  std::vector<Part> parts_;
  /// Those of the level at hand, and how to undo those of the levels before it.
  std::vector<Write> writes_;
  std::vector<Write> undo_;
  /// For each slot, where in `writes_` it was last put.
  std::vector<std::size_t> written_at_;
};

}  // namespace ssg::language
