#include "ssg/fast/settle.hpp"

namespace ssg::fast {
namespace {

/// The search for value 1 can take a round for each vertex. It only saves work, so it gives up.
constexpr int most_rounds_for_ones = 30;

class Settler {
 public:
  explicit Settler(const Game& game)
      : game_(game),
        graph_(graph_of(game)),
        predecessors_(graph_.reversed()),
        state_(game.size(), State::Zero),
        move_(game.size(), no_vertex),
        awaited_(game.size()) {}

  Arena<Rational> settle() {
    find_zeros();
    const VertexLists parts = components(graph_);
    for (std::size_t i = 0; i < parts.size(); ++i) find_ones(parts[i]);
    return arena();
  }

 private:
  /// `Candidate` and `Reached` last only while a component is searched for value 1.
  enum class State : std::uint8_t { Zero, Open, Candidate, Reached, One };

  /// Turns `from` vertices into `to` vertices, backwards from the queue. A vertex turns when it has
  /// heard from as many successors as it awaits, and keeps the last of them as its move.
  void spread(State from, State to) {
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      const Vertex y = queue_[i];
      for (const Vertex x : predecessors_[y]) {
        if (state_[x] != from || --awaited_[x] > 0) continue;
        state_[x] = to;
        move_[x] = y;
        queue_.push_back(x);
      }
    }
    queue_.clear();
  }

  /// Prepares `spread` for the candidates of `part`. A vertex of kind `resisting` awaits all its
  /// successors, and any other awaits one. Those that are `done` have been heard from.
  template <typename Done>
  void await(std::span<const Vertex> part, Kind resisting, Done done, State to) {
    for (const Vertex x : part) {
      if (state_[x] != State::Candidate) continue;
      awaited_[x] = game_.kind(x) == resisting ? graph_[x].size() : 1;
      for (const Vertex y : graph_[x]) {
        if (!done(state_[y]) || --awaited_[x] > 0) continue;
        move_[x] = y;
        queue_.push_back(x);
        break;
      }
    }
    for (const Vertex x : queue_) state_[x] = to;
  }

  void find_zeros() {
    for (const Vertex x : game_.vertices()) {
      awaited_[x] = game_.kind(x) == Kind::Min ? graph_[x].size() : 1;
      if (game_.kind(x) != Kind::Sink || game_.sink_value(x) == 0) continue;
      state_[x] = game_.sink_value(x) == 1 ? State::One : State::Open;
      queue_.push_back(x);
    }
    spread(State::Zero, State::Open);
    for (const Vertex x : game_.vertices()) {
      if (state_[x] != State::Zero) continue;
      for (const Vertex y : graph_[x]) {
        if (state_[y] == State::Zero) move_[x] = y;
      }
    }
  }

  /// Turns each `from` vertex of `part` into a `to` vertex, and returns whether there was one.
  bool relabel(std::span<const Vertex> part, State from, State to) {
    bool found = false;
    for (const Vertex x : part) {
      if (state_[x] != from) continue;
      state_[x] = to;
      found = true;
    }
    return found;
  }

  /// Value 1 is where MAX can stay among the candidates and still reach value 1. Each round drops
  /// the candidates that can be driven out, then those that cannot reach it.
  void find_ones(std::span<const Vertex> part) {
    if (game_.kind(part[0]) == Kind::Sink || !relabel(part, State::Open, State::Candidate)) return;
    for (int round = 0; round < most_rounds_for_ones; ++round) {
      await(
          part, Kind::Max, [](State s) { return s <= State::Open; }, State::Open);
      spread(State::Candidate, State::Open);
      await(
          part, Kind::Min, [](State s) { return s == State::One; }, State::Reached);
      spread(State::Candidate, State::Reached);
      const bool dropped = relabel(part, State::Candidate, State::Open);
      relabel(part, State::Reached, dropped ? State::Candidate : State::One);
      if (!dropped) return;
    }
    relabel(part, State::Candidate, State::Open);
  }

  Arena<Rational> arena() const {
    Arena<Rational> result;
    result.value.reserve(game_.size());
    result.probability.reserve(game_.arc_count());
    for (const Vertex x : game_.vertices()) {
      if (game_.kind(x) == Kind::Sink) {
        result.add_vertex(Kind::Sink, game_.sink_value(x));
      } else if (state_[x] != State::Open) {
        result.add_vertex(Kind::Sink, state_[x] == State::One ? 1 : 0, move_[x]);
      } else {
        for (std::size_t i = 0; i < graph_[x].size(); ++i) {
          // Outside K, a MAX vertex has a better move than to itself.
          if (game_.kind(x) == Kind::Max && graph_[x][i] == x) continue;
          result.add_arc(graph_[x][i],
                         game_.kind(x) == Kind::Random ? game_.probabilities(x)[i] : 0);
        }
        result.add_vertex(game_.kind(x), 0);
      }
    }
    return result;
  }

  const Game& game_;
  Graph graph_;
  Graph predecessors_;
  std::vector<State> state_;
  std::vector<Vertex> move_;
  std::vector<std::uint32_t> awaited_;
  std::vector<Vertex> queue_;
};

}  // namespace

Arena<Rational> settled_arena(const Game& game) { return Settler(game).settle(); }

}  // namespace ssg::fast
