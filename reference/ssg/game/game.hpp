// Definition 1: a simple stochastic game. A `Game` is valid once built, and never changes.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "ssg/game/names.hpp"
#include "ssg/game/rational.hpp"
#include "ssg/game/vertex.hpp"

namespace ssg {

/// All there is to say of one vertex, its name aside.
struct Node {
  Kind kind = Kind::Sink;
  std::vector<Vertex> successors;       ///< none at a sink
  std::vector<Rational> probabilities;  ///< at a random vertex, one for each successor
  Rational value;                       ///< at a sink

  static Node max(std::vector<Vertex> successors);
  static Node min(std::vector<Vertex> successors);
  static Node random(const std::vector<std::pair<Vertex, Rational>>& distribution);
  static Node sink(Rational value);

  friend bool operator==(const Node&, const Node&) = default;
};

/// Unlike the paper, it leaves out the loop on each sink. It may also have no sink at all.
class Game {
 public:
  [[nodiscard]] std::size_t size() const { return records_.size(); }
  [[nodiscard]] std::size_t arc_count() const { return successors_.size(); }
  /// The vertex to report.
  [[nodiscard]] Vertex initial() const { return initial_; }

  [[nodiscard]] std::span<const Vertex> vertices() const { return vertices_; }
  [[nodiscard]] std::span<const Vertex> vertices(Kind kind) const {
    return by_kind_[static_cast<std::size_t>(kind)];
  }
  [[nodiscard]] std::span<const Vertex> max_vertices() const { return vertices(Kind::Max); }
  [[nodiscard]] std::span<const Vertex> min_vertices() const { return vertices(Kind::Min); }
  [[nodiscard]] std::span<const Vertex> random_vertices() const { return vertices(Kind::Random); }
  [[nodiscard]] std::span<const Vertex> sinks() const { return vertices(Kind::Sink); }

  [[nodiscard]] std::string_view name(Vertex x) const { return names_[x]; }
  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const {
    return names_.find(name);
  }
  /// As `find`, but throws an `Error` if there is no such vertex.
  [[nodiscard]] Vertex vertex(std::string_view name) const;

  [[nodiscard]] Kind kind(Vertex x) const { return records_[x].kind; }
  /// Whether MAX or MIN moves at `x`.
  [[nodiscard]] bool is_player(Vertex x) const {
    return kind(x) == Kind::Max || kind(x) == Kind::Min;
  }
  /// Without repeats.
  [[nodiscard]] std::span<const Vertex> successors(Vertex x) const {
    return {successors_.data() + records_[x].first_successor, records_[x].degree};
  }
  [[nodiscard]] bool has_arc(Vertex x, Vertex y) const;
  /// Of a random vertex, in the order of its successors.
  [[nodiscard]] std::span<const Rational> probabilities(Vertex x) const {
    return {numbers_.data() + records_[x].first_number, records_[x].degree};
  }
  /// Val(s), for a sink s.
  [[nodiscard]] const Rational& sink_value(Vertex s) const {
    return numbers_[records_[s].first_number];
  }
  [[nodiscard]] Node node(Vertex x) const;
  /// A hint to the processor that `x` will soon be asked about.
  [[gnu::always_inline]] void prefetch(Vertex x) const { __builtin_prefetch(&records_[x]); }

  /// The same vertices in the same order, with the same names, nodes and initial vertex.
  friend bool operator==(const Game& a, const Game& b);

 private:
  friend class GameBuilder;
  Game() = default;

  struct Record {
    std::uint32_t first_successor = 0;
    std::uint32_t degree = 0;
    std::uint32_t first_number = 0;
    Kind kind = Kind::Sink;
    bool defined = false;
  };

  Names names_;
  std::vector<Record> records_;
  std::vector<Vertex> successors_;
  std::vector<Rational> numbers_;
  std::vector<Vertex> vertices_;
  std::array<std::vector<Vertex>, 4> by_kind_;
  Vertex initial_ = 0;
};

/// `max`, `min`, `random` or `sink`.
std::string_view to_string(Kind kind);

}  // namespace ssg
