#include "properties/diff/programs/program_mix.hpp"

#include "properties/programs/program_sample.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::diff {

ProgramText mixed_program(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  GameClass bounded = games;
  bounded.size = games.size.value_or(default_size);
  Dice dice(generators::case_seed(seed, number));
  const std::vector<ModelType>& types = games.models->types;
  ProgramText program{{types[dice.below(types.size())]}};
  do {
    draw_path(program, games.paths, dice);
  } while (!games.asks(program));
  program.minimise = program.type != ModelType::Chain && dice.coin();
  if (program.type == ModelType::Game) {
    const bool is_first = dice.coin();
    program.coalition = {is_first, !is_first};
  }
  // Many programs never leave their first state, and few of those are kept.
  const std::size_t least = dice.below(8) == 0 ? 1 : 3;
  while (true) {
    program.text = properties::in_prism_language(
        properties::draw_program_for_tools(dice, std::string(to_string(program.type))));
    if (bounded.contains(program) && model_of(program).transitions.states() >= least)
      return program;
  }
}

}  // namespace ssg::diff
