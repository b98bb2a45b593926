// What there is to ask of a game, and the builder.
#include <fmt/format.h>

#include "python/binding/binding.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/text.hpp"

namespace ssg::python {
namespace {

/// A name, a kind, the successors, and the probabilities or the sink's value.
using NamedNode = std::tuple<std::string, Kind, std::vector<std::string>, Values>;

GameFile build(const std::vector<NamedNode>& nodes, const std::optional<std::string>& initial) {
  GameBuilder builder;
  const auto vertex = [&](const std::string& name) {
    if (const std::optional<Vertex> x = builder.find(name)) return *x;
    throw Error(fmt::format("the vertex '{}' is not defined", printable(name)));
  };
  for (const NamedNode& node : nodes) builder.declare(std::get<0>(node));
  for (const auto& [name, kind, successors, numbers] : nodes) {
    Node node = kind == Kind::Sink ? Node::sink(numbers.at(0)) : Node{kind, {}, numbers, 0};
    for (const std::string& successor : successors) node.successors.push_back(vertex(successor));
    builder.define(vertex(name), node);
  }
  if (initial) builder.set_initial(vertex(*initial));
  return {std::move(builder).build()};
}

template <typename T>
std::vector<T> listed(std::span<const T> items) {
  return {items.begin(), items.end()};
}

Vertex of_kind(const Game& game, Vertex x, Kind kind) {
  if (game.kind(checked(game, x)) == kind) return x;
  throw Error(fmt::format("{} is a {} vertex, not a {} one", printable(game.name(x)),
                          to_string(game.kind(x)), to_string(kind)));
}

/// The action and the successor of each choice.
std::vector<std::pair<std::string_view, Vertex>> choices_at(const GameFile& file, Vertex x) {
  std::vector<std::pair<std::string_view, Vertex>> choices;
  if (!file.game.is_player(checked(file.game, x))) return choices;
  for (const Vertex y : file.is_model() ? file.choices.successors[x] : file.game.successors(x)) {
    choices.emplace_back(file.is_model() ? file.choices.action(x, choices.size()) : "", y);
  }
  return choices;
}

std::vector<std::pair<std::string, std::string>> valuation_at(const GameFile& file, Vertex x) {
  const Valuations& valuations = file.valuations;
  std::vector<std::pair<std::string, std::string>> values;
  for (std::size_t i = 0; x < valuations.states() && i < valuations.variables().size(); ++i) {
    values.emplace_back(printable(valuations.variables()[i], SIZE_MAX),
                        printable(valuations.value(x, i), SIZE_MAX));
  }
  return values;
}

std::vector<std::string_view> names_of(const GameFile& file) {
  std::vector<std::string_view> names;
  for (const Vertex x : file.game.vertices()) names.push_back(file.game.name(x));
  return names;
}

}  // namespace

void bind_games(nb::module_& module) {
  nb::enum_<Kind>(module, "Kind")
      .value("max", Kind::Max)
      .value("min", Kind::Min)
      .value("random", Kind::Random)
      .value("sink", Kind::Sink);

  using File = const GameFile&;
  nb::class_<GameFile>(module, "Game")
      .def_prop_ro("size", [](File file) { return file.game.size(); })
      .def_prop_ro("initial", [](File file) { return file.game.initial(); })
      .def_ro("states", &GameFile::states)
      .def_ro("notes", &GameFile::notes)
      .def_ro("complemented", &GameFile::complemented)
      .def_prop_ro("is_model", &GameFile::is_model)
      .def("names", names_of)
      .def("text", [](File file) { return to_string(file.game); })
      .def("vertex", [](File file, std::string_view name) { return file.game.vertex(name); })
      .def("vertices", [](File file, Kind kind) { return listed(file.game.vertices(kind)); })
      .def("kind", [](File file, Vertex x) { return file.game.kind(checked(file.game, x)); })
      .def("successors",
           [](File file, Vertex x) { return listed(file.game.successors(checked(file.game, x))); })
      .def("probabilities",
           [](File file, Vertex x) {
             return listed(file.game.probabilities(of_kind(file.game, x, Kind::Random)));
           })
      .def("sink_value",
           [](File file, Vertex x) {
             return file.game.sink_value(of_kind(file.game, x, Kind::Sink));
           })
      .def("choices", choices_at)
      .def("valuation", valuation_at)
      .def("equals",
           [](File a, File b) { return a.game == b.game && a.complemented == b.complemented; })
      .def("meets_threshold", [](File file, const Rational& value) {
        return file.threshold ? std::optional(file.threshold->holds(value)) : std::nullopt;
      });

  module.def("build", build, "nodes"_a, "initial"_a.none(), LongWork());
  module.def(
      "restore",
      [](std::string text, bool complemented) {
        return GameFile{.game = parse_game(std::move(text)), .complemented = complemented};
      },
      "text"_a, "complemented"_a, LongWork());
}

}  // namespace ssg::python
