#include "ssg/language/explorer/successors.hpp"

#include <fmt/format.h>

#include <set>

#include "ssg/game/text.hpp"

namespace ssg::language {
namespace {

/// Counts up, with the last digit fastest. Returns false once it is back at all zeros.
template <typename Digits, typename Digit, typename Base>
bool count_up(Digits& digits, Digit digit, Base base) {
  for (auto part = digits.rbegin(); part != digits.rend(); ++part) {
    if (++(*part.*digit) < base(*part)) return true;
    *part.*digit = 0;
  }
  return false;
}

}  // namespace

Successors::Successors(const Program& program, const Layout& layout, Evaluator& evaluator,
                       Chances& chances, std::vector<std::size_t> watched,
                       std::function<void()> tick)
    : program_(program),
      layout_(layout),
      evaluator_(evaluator),
      chances_(chances),
      watched_(std::move(watched)),
      tick_(std::move(tick)),
      rules_of_(program.groups),
      enabled_(program.groups),
      written_at_(program.variables.size()) {
  std::set<std::int64_t> levels;
  for (const std::vector<Command>& commands : program.modules) {
    Module& module = modules_.emplace_back(Module{GuardIndex(commands), {}});
    for (const Command& command : commands) {
      module.entries.push_back({&command, chances.memory_for(command)});
      for (const Outcome& outcome : command.outcomes) {
        for (const Assignment& assignment : outcome.assignments) levels.insert(assignment.level);
      }
    }
  }
  levels_.assign(levels.begin(), levels.end());
  for (std::size_t rule = 0; rule < program.rules.size(); ++rule) {
    rules_of_[program.rules[rule].groups[0]].push_back(rule);
  }
}

void Successors::expand(const Word* state, Expansion& out) {
  find_enabled_rules();
  const std::size_t before = out.choices.size();
  for (const std::size_t rule : rules_) add_choices(rule, state, out);
  const bool is_game = program_.type == ModelType::Game;
  out.states.push_back({is_game ? owner(out.choices.size() - before) : 0, out.choices.size()});
}

void Successors::find_enabled_rules() {
  for (const std::size_t group : enabled_groups_) enabled_[group].clear();
  enabled_groups_.clear();
  for (Module& module : modules_) {
    for (const std::uint32_t candidate : module.index.candidates(evaluator_.slots)) {
      Entry& entry = module.entries[candidate];
      if (evaluator_.whole(*entry.command->guard) == 0) continue;
      const std::size_t group = entry.command->group;
      if (enabled_[group].empty()) enabled_groups_.push_back(group);
      enabled_[group].push_back(&entry);
    }
  }
  rules_.clear();
  const auto is_blocked = [&](std::size_t group) { return enabled_[group].empty(); };
  for (const std::size_t group : enabled_groups_) {
    for (const std::size_t rule : rules_of_[group]) {
      if (std::ranges::none_of(program_.rules[rule].groups, is_blocked)) rules_.push_back(rule);
    }
  }
  if (!std::ranges::is_sorted(rules_)) std::ranges::sort(rules_);
}

/// As in PRISM-games, a choice that no player has goes to whoever has the others.
std::uint32_t Successors::owner(std::size_t choices) const {
  const auto line_of = [&](std::size_t rule) {
    return enabled_[program_.rules[rule].groups[0]][0]->command->line;
  };
  std::optional<std::uint32_t> owner;
  for (const std::size_t rule : rules_) {
    const std::optional<std::uint32_t> player = program_.rules[rule].player;
    if (player && owner && *player != *owner) {
      throw SourceError(line_of(rule), fmt::format("both {} and {} have a choice",
                                                   printable(program_.players[*owner]),
                                                   printable(program_.players[*player])));
    }
    if (player) owner = player;
  }
  if (!owner && choices > 1) {
    throw SourceError(line_of(rules_[0]), "there are several choices, and no player has any");
  }
  return owner.value_or(0);
}

void Successors::add_choices(std::size_t rule, const Word* state, Expansion& out) {
  parts_.clear();
  for (const std::size_t group : program_.rules[rule].groups) parts_.push_back({&enabled_[group]});
  do {
    for (Part& part : parts_) {
      Entry& entry = *(*part.enabled)[part.pick];
      part.command = entry.command;
      part.chances = chances_.distribution(*entry.command, entry.memory, state);
    }
    add_branches(state, out);
    out.choices.push_back({rule, out.chances.size()});
  } while (count_up(parts_, &Part::pick, [](const Part& part) { return part.enabled->size(); }));
}

void Successors::add_branches(const Word* state, Expansion& out) {
  const auto outcomes = [](const Part& part) { return part.command->outcomes.size(); };
  do {
    if (++steps_ % 65536 == 0) tick_();
    Chance chance = Chances::one;
    for (const Part& part : parts_) {
      chance = chances_.product(chance, chances_.at(part.chances + part.outcome));
    }
    if (chance == Chances::zero) continue;
    out.chances.push_back(chance);
    for (const Word word : std::span(state, layout_.width())) out.targets.push_back(word);
    for (const std::size_t slot : watched_) out.watched.push_back(evaluator_.slots[slot]);
    assign(&out.targets[out.targets.size() - layout_.width()],
           std::span(out.watched).last(watched_.size()));
  } while (count_up(parts_, &Part::outcome, outcomes));
}

void Successors::assign(Word* target, std::span<std::int64_t> watched) {
  for (const std::int64_t level : levels_) {
    writes_.clear();
    for (const Part& part : parts_) {
      for (const Assignment& assignment : part.command->outcomes[part.outcome].assignments) {
        if (assignment.level == level) write(assignment, target);
      }
    }
    for (std::size_t i = 0; i < watched.size(); ++i) {
      if (const Write* last = write_to(watched_[i])) watched[i] = last->value;
    }
    if (level == levels_.back()) break;
    for (const auto [slot, value] : writes_) {
      undo_.push_back({slot, std::exchange(evaluator_.slots[slot], value)});
    }
  }
  for (; !undo_.empty(); undo_.pop_back()) evaluator_.slots[undo_.back().slot] = undo_.back().value;
}

void Successors::write(const Assignment& assignment, Word* target) {
  const Expression& place = *assignment.target;
  const std::size_t slot = place.op == Op::Variable ? place.slot : evaluator_.slot_of(place);
  const std::int64_t value = evaluator_.code(*assignment.value);
  layout_.check_value(slot, value, assignment.line);
  if (const Write* earlier = write_to(slot); earlier != nullptr && earlier->value != value) {
    throw SourceError(assignment.line, fmt::format("{} is given two values at once",
                                                   printable(program_.variables[slot].name)));
  }
  written_at_[slot] = writes_.size();
  writes_.push_back({slot, value});
  layout_[slot].set(target, value);
}

}  // namespace ssg::language
