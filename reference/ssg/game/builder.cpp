#include "ssg/game/builder.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

void check_distribution(std::string_view name, const Node& node) {
  if (node.probabilities.size() != node.successors.size()) {
    throw Error(fmt::format("{} needs one probability for each successor", printable(name)));
  }
  WeightedSum sum;
  for (const Rational& probability : node.probabilities) {
    if (probability.numerator().sign() <= 0) {
      throw Error(fmt::format("{} has an arc of probability {}; each must be above 0",
                              printable(name), abbreviated(probability)));
    }
    sum.add(1, probability);
  }
  if (sum == 1) return;
  const Rational total = sum.value();
  throw Error(fmt::format(
      "the probabilities of {} sum to {}, not 1{}", printable(name),
      total.denominator().bits() <= 80 && total <= 100 ? to_exact_text(total) : abbreviated(total),
      abs(total - 1) < Rational(1, 20) ? "; decimals are read exactly, so write thirds as 1/3"
                                       : ""));
}

}  // namespace

Vertex GameBuilder::declare(std::string_view name) {
  const Vertex x = game_.names_.add(name);
  game_.vertices_.push_back(x);
  game_.records_.emplace_back();
  position_.push_back(0);
  return x;
}

void GameBuilder::check(Vertex x, const Node& node) const {
  if (x >= size()) throw Error(fmt::format("vertex number {} is not declared", x));
  const std::string_view name = game_.name(x);
  const auto fail = [&](std::string_view cause) {
    throw Error(fmt::format("{} {}", printable(name), cause));
  };
  if (game_.records_[x].defined) fail("is defined twice");
  if (node.kind == Kind::Sink) {
    if (!node.successors.empty()) fail("is a sink, and cannot have successors");
    if (node.value < 0 || node.value > 1) {
      fail(fmt::format("has the value {}; that of a sink is in [0,1]", abbreviated(node.value)));
    }
  } else if (node.successors.empty()) {
    fail("has no successor; give it one, or make it a sink");
  }
  for (const Vertex y : node.successors) {
    if (y >= size()) fail("has a successor that is not declared");
  }
  if (node.kind == Kind::Random) check_distribution(name, node);
  if (game_.arc_count() + size() + node.successors.size() >= no_vertex) {
    fail("takes the game past the limit of 2^32 vertices and arcs");
  }
}

void GameBuilder::append_arcs(const Node& node) {
  std::vector<Vertex>& successors = game_.successors_;
  const std::size_t first = successors.size();
  const std::size_t first_number = game_.numbers_.size();
  for (std::size_t i = 0; i < node.successors.size(); ++i) {
    const Vertex y = node.successors[i];
    const std::size_t degree = successors.size() - first;
    const bool repeated = position_[y] < degree && successors[first + position_[y]] == y;
    if (!repeated) {
      position_[y] = degree;
      successors.push_back(y);
    }
    if (node.kind != Kind::Random) continue;
    if (repeated) {
      game_.numbers_[first_number + position_[y]] += node.probabilities[i];
    } else {
      game_.numbers_.push_back(node.probabilities[i]);
    }
  }
}

void GameBuilder::define(Vertex x, const Node& node) {
  check(x, node);
  Game::Record& record = game_.records_[x];
  record.kind = node.kind;
  record.defined = true;
  record.first_successor = game_.successors_.size();
  record.first_number = game_.numbers_.size();
  if (node.kind == Kind::Sink) game_.numbers_.push_back(node.value);
  append_arcs(node);
  record.degree = game_.successors_.size() - record.first_successor;
}

Vertex GameBuilder::add(std::string_view name, const Node& node) {
  const Vertex x = declare(name);
  define(x, node);
  return x;
}

void GameBuilder::set_initial(Vertex x) {
  if (x >= size()) throw Error("the initial vertex is not declared");
  game_.initial_ = x;
}

std::string GameBuilder::unused_name(std::string wish) const {
  while (find(wish)) wish += '\'';
  return wish;
}

Game GameBuilder::build() && {
  if (size() == 0) throw Error("the game has no vertex");
  for (const Vertex x : game_.vertices()) {
    if (!game_.records_[x].defined) {
      throw Error(fmt::format("{} is declared but not defined", printable(game_.name(x))));
    }
    game_.by_kind_[static_cast<std::size_t>(game_.kind(x))].push_back(x);
  }
  return std::move(game_);
}

}  // namespace ssg
