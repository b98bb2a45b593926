// The optimal moves of a model's game, as its variables and actions.
#pragma once

#include "ssg/question/question.hpp"

namespace ssg::cli {

struct Strategies {
  const MaxStrategy& sigma;
  const MinStrategy& tau;

  /// `no_vertex` where no player moves.
  [[nodiscard]] Vertex move_at(const Game& game, Vertex x) const {
    if (game.kind(x) == Kind::Max) return sigma[x];
    return game.kind(x) == Kind::Min ? tau[x] : no_vertex;
  }
};

/// Throws an `Error` unless the game can have a strategy in the form that the path asks for.
void check_strategy_form(const Question& question, const std::string& path);

/// By the ending of the path: CSV, JSON, a module of the PRISM language, or else PRISM's
/// `STATE=ACTION` lines. Returns what the user should be told, if anything.
std::optional<std::string> write_strategy(std::ostream& out, const std::string& path,
                                          const Question& question, const Strategies& moves);

/// A list with an object for each real choice. `gap` follows each comma between them.
void write_strategy_json(std::ostream& out, const Question& question, const Strategies& moves,
                         std::string_view gap);

}  // namespace ssg::cli
