#include "ssg/formats/native.hpp"

#include <fmt/format.h>

#include <sstream>

#include "ssg/formats/native/versions.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// A successor may be defined further down, so a first pass declares the vertices and keeps the
/// rest of each line, and a second defines them.
class NativeReader {
 public:
  /// The first line, with the `version`, has been read.
  NativeReader(Input& input, int version) : input_(input), version_(version) {}

  RewardGame read() {
    while (input_.next()) read_line(input_.words());
    std::string_view rest = arguments_;
    for (Vertex x = 0; x < lines_.size(); ++x) {
      input_.blame(lines_[x].number);
      define(x, rest.substr(0, lines_[x].length));
      rest.remove_prefix(lines_[x].length);
    }
    add_rewards();
    if (initial_line_ != 0) {
      input_.blame(initial_line_);
      builder_.set_initial(resolve(initial_));
    }
    return {std::move(builder_).build(), Rewards(std::move(rewards_), endless_)};
  }

 private:
  struct VertexLine {
    std::size_t number;
    std::uint32_t length;
    Kind kind;
  };

  struct RewardLine {
    std::size_t number;
    std::string name;
    Rational reward;
  };

  static std::optional<Kind> kind_named(std::string_view word) {
    for (const Kind kind : {Kind::Max, Kind::Min, Kind::Random, Kind::Sink}) {
      if (is_keyword(word, to_string(kind))) return kind;
    }
    return std::nullopt;
  }

  /// For a line that stands at most once.
  void note_line(std::size_t& line, std::string_view keyword) const {
    if (line != 0) throw Error(fmt::format("a second {}; the first is on line {}", keyword, line));
    line = input_.line();
  }

  void need_version_2(std::string_view what) const {
    if (version_ == 1) throw Error(fmt::format("{} needs version 2; start with 'ssg 2'", what));
  }

  void read_endless(std::span<const std::string_view> words) {
    need_version_2("an endless payment");
    if (words.size() != 2 || (words[1] != "0" && !is_keyword(words[1], "inf"))) {
      throw Error("expected 'endless 0' or 'endless inf'");
    }
    note_line(endless_line_, "endless");
    endless_ = words[1] == "0" ? Endless::Zero : Endless::Infinite;
  }

  void read_reward(std::span<const std::string_view> words) {
    need_version_2("a reward");
    if (words.size() != 3) throw Error("expected 'reward NAME NUMBER'");
    reward_lines_.push_back({input_.line(), std::string(words[1]), parse_number(words[2])});
    if (reward_lines_.back().reward < 0) {
      throw Error(fmt::format("{} has a negative reward, and those are not supported",
                              printable(words[1])));
    }
  }

  void add_rewards() {
    VertexSet given(builder_.size());
    for (RewardLine& line : reward_lines_) {
      input_.blame(line.number);
      const Vertex x = resolve(line.name);
      if (given.contains(x) || lines_[x].kind == Kind::Sink) {
        throw Error(fmt::format(
            "{} {}", printable(line.name),
            given.contains(x) ? "has a reward already" : "is a sink; add its reward to its value"));
      }
      given.insert(x);
      reward_of(x) = std::move(line.reward);
    }
  }

  Rational& reward_of(Vertex x) {
    rewards_.resize(builder_.size());
    return rewards_[x];
  }

  void read_init(std::span<const std::string_view> words) {
    if (words.size() != 2) throw Error("expected 'init NAME'");
    note_line(initial_line_, "init");
    initial_ = words[1];
  }

  void read_line(std::span<const std::string_view> words) {
    if (const std::optional<Kind> kind = kind_named(words[0])) return declare(*kind, words);
    if (is_keyword(words[0], "reward")) return read_reward(words);
    if (is_keyword(words[0], "endless")) return read_endless(words);
    if (is_keyword(words[0], "init")) return read_init(words);
    throw Error(fmt::format("unknown keyword '{}'; a line starts with max, min, random, sink{}",
                            printable(words[0]),
                            version_ == 1 ? " or init" : ", init, reward or endless"));
  }

  void declare(Kind kind, std::span<const std::string_view> words) {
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
        if (version_ > 1 && node_.value < 0) throw Error("the value of a sink cannot be negative");
        if (version_ > 1 && node_.value > 1) reward_of(x) = std::exchange(node_.value, 0);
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
  int version_;
  GameBuilder builder_;
  std::vector<VertexLine> lines_;
  /// The words after each name, end to end, each followed by a space.
  std::string arguments_;
  std::string initial_;
  std::size_t initial_line_ = 0;
  Node node_;
  std::vector<RewardLine> reward_lines_;
  Values rewards_;
  Endless endless_ = Endless::Zero;
  std::size_t endless_line_ = 0;
};

/// The lowest that holds the game.
int version_for(const Game& game, const Rewards& rewards) {
  with_rewards::check_fit(game, rewards);
  if (rewards.empty()) return 1;
  const auto needs_more = [&](Vertex x) {
    return rewards.is_paid_at(x) &&
           (game.kind(x) != Kind::Sink || with_rewards::sink_value(game, rewards, x) > 1);
  };
  return rewards.endless() == Endless::Infinite || std::ranges::any_of(game.vertices(), needs_more)
             ? 2
             : 1;
}

}  // namespace

RewardGame with_rewards::read_native(Input& input) {
  return input.locating_errors(
      [&] { return NativeReader(input, read_version(input, Content::NativeGame)).read(); });
}

Game read_native(Input& input) {
  return input.locating_errors([&] {
    read_header(input, Content::NativeGame);
    return NativeReader(input, 1).read().game;
  });
}

RewardGame with_rewards::parse_game(std::string text) {
  Input input = Input::from_text(std::move(text));
  return with_rewards::read_native(input);
}

Game parse_game(std::string text) {
  Input input = Input::from_text(std::move(text));
  return read_native(input);
}

void with_rewards::write_native(std::ostream& out, const Game& game, const Rewards& rewards) {
  const int version = version_for(game, rewards);
  out << (version == 1 ? "ssg 1\n" : "ssg 2\n");
  if (version > 1) out << (rewards.endless() == Endless::Zero ? "endless 0\n" : "endless inf\n");
  out << "init " << game.name(game.initial()) << '\n';
  std::string line;
  for (const Vertex x : game.vertices()) {
    line.assign(ssg::to_string(game.kind(x))).append(" ").append(game.name(x));
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      line.append(" ").append(game.name(game.successors(x)[i]));
      if (game.kind(x) == Kind::Random)
        line.append(":").append(game.probabilities(x)[i].to_string());
    }
    if (game.kind(x) == Kind::Sink) {
      line.append(" ").append(sink_value(game, rewards, x).to_string());
    } else if (rewards.is_paid_at(x)) {
      line.append("\nreward ").append(game.name(x)).append(" ").append(rewards[x].to_string());
    }
    out << (line += '\n');
  }
}

void write_native(std::ostream& out, const Game& game) {
  with_rewards::write_native(out, game, {});
}

std::string with_rewards::to_string(const Game& game, const Rewards& rewards) {
  std::ostringstream out;
  write_native(out, game, rewards);
  return out.str();
}

std::string to_string(const Game& game) { return with_rewards::to_string(game, {}); }

}  // namespace ssg
