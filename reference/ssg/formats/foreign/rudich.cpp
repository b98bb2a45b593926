#include "ssg/formats/rudich.hpp"

#include <fmt/format.h>

#include <array>
#include <ostream>

#include "ssg/game/builder.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

struct RudichType {
  std::array<std::string_view, 3> names;
  Kind kind;
  int sink_value;
};

constexpr std::array rudich_types{RudichType{{"maximizer", "max", "2"}, Kind::Max, 0},
                                  RudichType{{"minimizer", "min", "3"}, Kind::Min, 0},
                                  RudichType{{"average", "avg", "4"}, Kind::Random, 0},
                                  RudichType{{"terminal0", "t0", "0"}, Kind::Sink, 0},
                                  RudichType{{"terminal1", "t1", "1"}, Kind::Sink, 1}};

/// In the order of `Kind`.
constexpr std::array<std::string_view, 3> rudich_headers{"nmax:", "nmin:", "navg:"};

class RudichReader {
 public:
  explicit RudichReader(Input& input) : input_(input) {}

  Game read() {
    while (input_.next()) {
      const std::span<const std::string_view> words = input_.words();
      const auto is_dashes = [](std::string_view word) {
        return word.find_first_not_of('-') == std::string_view::npos;
      };
      if (!std::ranges::all_of(words, is_dashes) && !read_count(words)) read_row(words);
    }
    check_counts();
    for (Vertex x = 0; x < rows_.size(); ++x) {
      input_.blame(rows_[x].line);
      builder_.define(x, node_of(rows_[x]));
    }
    return std::move(builder_).build();
  }

 private:
  struct Row {
    std::size_t line;
    std::array<std::size_t, 2> arcs;
    const RudichType* type;
  };
  struct Count {
    std::size_t line = 0;
    std::size_t claimed = 0;
    std::size_t found = 0;
  };

  bool read_count(std::span<const std::string_view> words) {
    for (std::size_t i = 0; i < rudich_headers.size(); ++i) {
      const std::size_t length = rudich_headers[i].size();
      if (!is_keyword(words[0].substr(0, length), rudich_headers[i])) continue;
      const bool joined = words[0].size() > length;
      if (words.size() != (joined ? 1 : 2) || counts_[i].line != 0) {
        throw Error("expected each of NMAX:, NMIN: and NAVG: once, with one number");
      }
      counts_[i].line = input_.line();
      counts_[i].claimed = parse_count(joined ? words[0].substr(length) : words[1],
                                       "the number of vertices", limits::vertices);
      return true;
    }
    return false;
  }

  void read_row(std::span<const std::string_view> words) {
    if (words.size() != 4) throw Error("expected 'INDEX ARC1 ARC2 TYPE'");
    const auto* type = std::ranges::find_if(rudich_types, [&](const RudichType& t) {
      return std::ranges::any_of(t.names,
                                 [&](std::string_view n) { return is_keyword(words[3], n); });
    });
    if (type == rudich_types.end()) {
      throw Error(fmt::format(
          "unknown type '{}'; expected maximizer, minimizer, average, terminal0 or terminal1",
          printable(words[3])));
    }
    const auto index = [&](std::size_t i) { return parse_count(words[i], "the index", no_vertex); };
    builder_.declare(std::to_string(index(0)));
    Row& row = rows_.emplace_back(Row{input_.line(), {}, type});
    if (type->kind == Kind::Sink) return;
    row.arcs = {index(1), index(2)};
    ++counts_[static_cast<std::size_t>(type->kind)].found;
  }

  void check_counts() {
    for (const Count& count : counts_) {
      if (count.line == 0) throw Error("one of the headers NMAX:, NMIN: and NAVG: is missing");
      if (count.claimed == count.found) continue;
      input_.blame(count.line);
      throw Error(fmt::format("the header claims {} such vertices, and the file has {}",
                              count.claimed, count.found));
    }
  }

  Node node_of(const Row& row) const {
    if (row.type->kind == Kind::Sink) return Node::sink(row.type->sink_value);
    Node node{row.type->kind, {}, {}, 0};
    for (const std::size_t arc : row.arcs) {
      const std::optional<Vertex> y = builder_.find(std::to_string(arc));
      if (!y) throw Error(fmt::format("unknown vertex {}; give it a line of its own", arc));
      node.successors.push_back(*y);
      if (node.kind == Kind::Random) node.probabilities.emplace_back(1, 2);
    }
    return node;
  }

  Input& input_;
  GameBuilder builder_;
  std::vector<Row> rows_;
  std::array<Count, 3> counts_;
};

/// The index in `rudich_types`.
std::size_t rudich_type_of(const Game& game, Vertex x) {
  const auto refuse = [&](std::string_view cause) {
    throw Error(fmt::format("Rudich's format holds only binary games, and {} {}",
                            printable(game.name(x)), cause));
  };
  const Node node = game.node(x);
  if (node.successors.size() > 2) refuse("has more than two successors");
  if (node.probabilities.size() == 2 && node.probabilities[0] != node.probabilities[1]) {
    refuse("has a probability other than 1/2");
  }
  if (node.value != 0 && node.value != 1) refuse("is a sink between 0 and 1");
  return static_cast<std::size_t>(node.kind) + (node.value == 1 ? 1 : 0);
}

}  // namespace

Game read_rudich(Input& input) {
  return input.locating_errors([&] { return RudichReader(input).read(); });
}

std::vector<Vertex> rudich_order(const Game& game) {
  std::vector<Vertex> order(game.vertices().begin(), game.vertices().end());
  std::ranges::stable_sort(order, {}, [&](Vertex x) {
    if (x == game.initial()) return 0;
    return game.kind(x) != Kind::Sink ? 1 : game.sink_value(x) == 0 ? 2 : 3;
  });
  return order;
}

void write_rudich(std::ostream& out, const Game& game) {
  const std::vector<Vertex> order = rudich_order(game);
  std::vector<std::size_t> index(game.size());
  for (std::size_t i = 0; i < order.size(); ++i) index[order[i]] = i + 1;
  std::string text = fmt::format("NMAX: {}\nNMIN: {}\nNAVG: {}\n\n", game.max_vertices().size(),
                                 game.min_vertices().size(), game.random_vertices().size());
  for (const Vertex x : order) {
    const std::span<const Vertex> arcs = game.successors(x);
    text += fmt::format("{} {} {} {}\n", index[x], arcs.empty() ? 0 : index[arcs.front()],
                        arcs.empty() ? 0 : index[arcs.back()],
                        rudich_types[rudich_type_of(game, x)].names[0]);
  }
  out << text;
}

}  // namespace ssg
