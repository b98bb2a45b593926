#include "ssg/game/builder.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>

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
  game_.records_.emplace_back();
  return x;
}

void GameBuilder::reserve(std::size_t vertices, std::size_t arcs) {
  game_.names_.reserve(vertices);
  game_.records_.reserve(vertices);
  game_.successors_.reserve(arcs);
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

/// Where `y` stands among the successors from `first` on. If it is new, that is at their end.
std::size_t GameBuilder::place_of(Vertex y, std::size_t first, std::size_t listed) {
  const std::span<const Vertex> known = std::span(game_.successors_).subspan(first);
  if (listed <= 16) return std::ranges::find(known, y) - known.begin();
  position_.resize(size());
  if (position_[y] >= known.size() || known[position_[y]] != y) position_[y] = known.size();
  return position_[y];
}

void GameBuilder::append_arcs(const Node& node) {
  const std::size_t first = game_.successors_.size();
  const std::size_t first_number = game_.numbers_.size();
  std::map<std::size_t, WeightedSum> repeats;
  for (std::size_t i = 0; i < node.successors.size(); ++i) {
    const std::size_t place = place_of(node.successors[i], first, node.successors.size());
    if (first + place == game_.successors_.size()) {
      game_.successors_.push_back(node.successors[i]);
      if (node.kind == Kind::Random) game_.numbers_.push_back(node.probabilities[i]);
    } else if (node.kind == Kind::Random) {
      repeats[place].add(1, node.probabilities[i]);
    }
  }
  for (const auto& [place, sum] : repeats) game_.numbers_[first_number + place] += sum.value();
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
  if (record.first_number < game_.numbers_.size())
    record.first_number = shared(record.first_number);
}

/// A large game has few distinct distributions. If the numbers from `first` on were met lately,
/// this drops them and returns where they already stand.
std::uint32_t GameBuilder::shared(std::uint32_t first) {
  std::vector<Rational>& numbers = game_.numbers_;
  const std::span<const Rational> fresh = std::span(numbers).subspan(first);
  std::uint64_t hash = 0;
  for (const Rational& number : fresh) {
    if (!number.is_small()) return first;
    hash = (hash + number.numerator().to_int64()) * 0x9E3779B97F4A7C15U +
           number.denominator().to_int64();
  }
  std::uint32_t& known = recent_[(hash * 0x9E3779B97F4A7C15U >> 32U) % recent_.size()];
  if (known + fresh.size() <= first && std::equal(fresh.begin(), fresh.end(), &numbers[known])) {
    numbers.resize(first);
    return known;
  }
  return known = first;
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
  game_.vertices_.resize(size());
  std::iota(game_.vertices_.begin(), game_.vertices_.end(), 0);
  for (std::vector<Vertex>& list : game_.by_kind_) list.reserve(size());
  for (const Vertex x : game_.vertices()) {
    if (!game_.records_[x].defined) {
      throw Error(fmt::format("{} is declared but not defined", printable(game_.name(x))));
    }
    game_.by_kind_[static_cast<std::size_t>(game_.kind(x))].push_back(x);
  }
  return std::move(game_);
}

}  // namespace ssg
