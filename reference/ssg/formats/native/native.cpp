#include "ssg/formats/native.hpp"

#include <fmt/format.h>

#include <sstream>

#include "ssg/formats/detect.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// A successor may be defined further down, so a first pass declares the vertices and keeps the
/// rest of each line, and a second defines them.
class NativeReader {
 public:
  explicit NativeReader(Input& input) : input_(input) {}

  Game read() {
    read_header(input_, Content::NativeGame);
    while (input_.next()) declare(input_.words());
    std::string_view rest = arguments_;
    for (Vertex x = 0; x < lines_.size(); ++x) {
      input_.blame(lines_[x].number);
      define(x, rest.substr(0, lines_[x].length));
      rest.remove_prefix(lines_[x].length);
    }
    if (initial_line_ != 0) {
      input_.blame(initial_line_);
      builder_.set_initial(resolve(initial_));
    }
    return std::move(builder_).build();
  }

 private:
  struct VertexLine {
    std::size_t number;
    std::uint32_t length;
    Kind kind;
  };

  static Kind kind_named(std::string_view word) {
    for (const Kind kind : {Kind::Max, Kind::Min, Kind::Random, Kind::Sink}) {
      if (is_keyword(word, to_string(kind))) return kind;
    }
    throw Error(
        fmt::format("unknown keyword '{}'; a line starts with max, min, random, sink or init",
                    printable(word)));
  }

  void declare(std::span<const std::string_view> words) {
    if (is_keyword(words[0], "init")) {
      if (words.size() != 2) throw Error("expected 'init NAME'");
      if (initial_line_ != 0) {
        throw Error(fmt::format("a second init; the first is on line {}", initial_line_));
      }
      initial_ = words[1];
      initial_line_ = input_.line();
      return;
    }
    const Kind kind = kind_named(words[0]);
    if (words.size() < 2) throw Error(fmt::format("expected a name after {}", to_string(kind)));
    if (kind == Kind::Sink && words.size() != 3) throw Error("expected 'sink NAME VALUE'");
    builder_.declare(words[1]);
    const std::size_t start = arguments_.size();
    for (const std::string_view word : words.subspan(2)) arguments_.append(word) += ' ';
    lines_.push_back({input_.line(), static_cast<std::uint32_t>(arguments_.size() - start), kind});
  }

  void define(Vertex x, std::string_view arguments) {
    node_.kind = lines_[x].kind;
    node_.successors.clear();
    node_.probabilities.clear();
    while (!arguments.empty()) {
      const std::string_view word = arguments.substr(0, arguments.find(' '));
      arguments.remove_prefix(word.size() + 1);
      if (node_.kind == Kind::Sink) {
        node_.value = parse_number(word);
      } else {
        add_successor(word);
      }
    }
    builder_.define(x, node_);
  }

  void add_successor(std::string_view word) {
    const std::size_t colon = word.find(':');
    if (node_.kind == Kind::Random) {
      if (colon == std::string_view::npos || colon == 0 || colon + 1 == word.size()) {
        throw Error(fmt::format("expected SUCCESSOR:PROBABILITY without spaces, and found '{}'",
                                printable(word)));
      }
      node_.probabilities.push_back(parse_number(word.substr(colon + 1)));
    } else if (colon != std::string_view::npos) {
      throw Error(
          fmt::format("'{}' has a probability, which only a random vertex gives", printable(word)));
    }
    node_.successors.push_back(resolve(word.substr(0, colon)));
  }

  Vertex resolve(std::string_view name) const {
    if (const std::optional<Vertex> x = builder_.find(name)) return *x;
    throw Error(fmt::format("unknown vertex {}; give it a line of its own", printable(name)));
  }

  Input& input_;
  GameBuilder builder_;
  std::vector<VertexLine> lines_;
  /// The words after each name, end to end, each followed by a space.
  std::string arguments_;
  std::string initial_;
  std::size_t initial_line_ = 0;
  Node node_;
};

}  // namespace

Game read_native(Input& input) {
  return input.locating_errors([&] { return NativeReader(input).read(); });
}

Game parse_game(std::string text) {
  Input input = Input::from_text(std::move(text));
  return read_native(input);
}

void write_native(std::ostream& out, const Game& game) {
  out << "ssg 1\ninit " << game.name(game.initial()) << '\n';
  std::string line;
  for (const Vertex x : game.vertices()) {
    line.assign(to_string(game.kind(x))).append(" ").append(game.name(x));
    if (game.kind(x) == Kind::Sink) line.append(" ").append(game.sink_value(x).to_string());
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      line.append(" ").append(game.name(game.successors(x)[i]));
      if (game.kind(x) == Kind::Random)
        line.append(":").append(game.probabilities(x)[i].to_string());
    }
    out << (line += '\n');
  }
}

std::string to_string(const Game& game) {
  std::ostringstream out;
  write_native(out, game);
  return out.str();
}

}  // namespace ssg
