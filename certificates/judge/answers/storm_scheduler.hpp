// Storm's schedulers. A choice comes with its number, its label or both. The numbers count
// only if all of them fit the reader's numbering. Where that is not Storm's, only labels do.
#pragma once

#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"

namespace ssg {

/// With neither an index nor an action, the choice is undefined.
struct StormChoice {
  std::size_t line;
  Vertex state;
  bool is_by_variables = false;
  std::optional<std::size_t> index{};
  std::optional<std::string> action{};
};

/// The text counts the choices of each state from 0, and the JSON those of the whole model.
enum class ChoicesCounted : std::uint8_t { InEachState, ThroughTheModel };

void add_storm_choices(const Printed& printed, std::vector<StormChoice> choices,
                       ChoicesCounted counted, StrategyReader& reader);

[[noreturn]] void refuse_rich_scheduler();

/// Whether the text holds a scheduler as Storm prints it, perhaps within a log.
bool has_storm_scheduler(const Printed& printed);
void read_storm_scheduler(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
