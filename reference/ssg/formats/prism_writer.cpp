#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_numbers.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg {
namespace {

void write_prism_transitions(std::ostream& out, const Game& game) {
  std::size_t choices = game.random_vertices().size() + game.sinks().size();
  for (const Kind player : {Kind::Max, Kind::Min}) {
    for (const Vertex x : game.vertices(player)) choices += game.successors(x).size();
  }
  out << fmt::format("{}:2 {} {}\n", game.size(), choices, game.arc_count() + game.sinks().size());
  for (const Vertex x : game.vertices()) {
    const auto row = [&](std::size_t choice, Vertex target, const std::string& probability) {
      out << fmt::format("{}:{} {} {} {}\n", x, game.kind(x) == Kind::Min ? 1 : 0, choice, target,
                         probability);
    };
    if (game.kind(x) == Kind::Sink) row(0, x, "1");
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      if (game.kind(x) == Kind::Random) {
        row(0, game.successors(x)[i], to_prism_number(game.probabilities(x)[i]));
      } else {
        row(i, game.successors(x)[i], "1");
      }
    }
  }
}

void write_prism_labels(std::ostream& out, const Game& game) {
  out << R"(0="init" 1="deadlock" 2="goal")" << '\n';
  for (const Vertex x : game.vertices()) {
    const bool is_initial = x == game.initial();
    const bool is_goal = game.kind(x) == Kind::Sink && game.sink_value(x) == 1;
    if (is_initial || is_goal) {
      out << fmt::format("{}:{}{}\n", x, is_initial ? " 0" : "", is_goal ? " 2" : "");
    }
  }
}

}  // namespace

void write_prism(std::ostream& transitions, std::ostream& labels, const Game& game) {
  const Game q_ssg = as_q_ssg(game);
  write_prism_transitions(transitions, q_ssg);
  write_prism_labels(labels, q_ssg);
}

}  // namespace ssg
