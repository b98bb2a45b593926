// What a solver is tried on: a game, or for a model checker, a model or a program with a property.
#pragma once

#include <filesystem>
#include <functional>
#include <variant>

#include "properties/diff/games/game_class.hpp"

namespace ssg::diff {

using Subject = std::variant<RewardGame, Problem, ProgramText>;

/// Null for a game.
const Objective* objective_of(const Subject& subject);

bool asks_strategy(const Subject& subject);

/// In vertices, states or lines, which `size_word` says.
std::size_t size_of(const Subject& subject);
std::string_view size_word(const Subject& subject);

/// The game in the native format, or the model in the PRISM language with its property.
std::string listing_of(const Subject& subject);

/// Subject `number` of a run, and the easy one that is tried before it.
Subject mixed_subject(const GameClass& games, std::uint64_t seed, std::uint64_t number);
Subject trial_subject(const GameClass& games);

/// The steps of shrinking. One gives nothing if it would leave the class, which must outlive them.
std::vector<std::function<std::optional<Subject>()>> simpler_subjects(const Subject& subject,
                                                                      const GameClass& games);

/// As `--format` spells it.
std::string_view format_name(Format format);

/// With its dot.
std::string_view format_extension(Format format);

/// Writes the subject as `stem` and the format's extension. Returns the game with the names that
/// the solver will see: most formats number the vertices.
Question hand_over(const Subject& subject, Format format, const std::filesystem::path& stem);

}  // namespace ssg::diff
