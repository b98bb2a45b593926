#include "ssg/game/names.hpp"

#include <fmt/format.h>

#include <random>
#include <utility>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// The name, seven bytes to a coefficient, as a polynomial at a random point modulo 2^61 − 1. Two
/// names agree at only a few points, however they were chosen (Carter and Wegman).
std::uint32_t hash_of(std::string_view name) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  static const std::uint64_t point = [] {
    std::random_device source;
    return std::uniform_int_distribution<std::uint64_t>(1, prime - 1)(source);
  }();
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i < name.size(); i += 7) {
    std::uint64_t coefficient = 0;
    for (const unsigned char c : name.substr(i, 7)) coefficient = coefficient << 8U | c;
    const __uint128_t product = __uint128_t{hash + coefficient} * point;
    hash = static_cast<std::uint64_t>((product & prime) + (product >> 61U));
    hash = (hash & prime) + (hash >> 61U);
  }
  // Names that count up would give evenly spaced hashes, which can cluster too.
  return (hash ^ hash >> 29U) * 0x9E3779B97F4A7C15U >> 32U;
}

/// The number that `name` spells, with no leading zero, or else `no_vertex`.
Vertex number_spelt(std::string_view name) {
  if (name.empty() || name.size() > 9 || (name.size() > 1 && name[0] == '0')) return no_vertex;
  Vertex number = 0;
  for (const char digit : name) {
    if (digit < '0' || digit > '9') return no_vertex;
    number = 10 * number + (digit - '0');
  }
  return number;
}

void check_name(std::string_view name) {
  check_characters(name);
  if (name.empty() || std::ranges::any_of(name, [](char c) { return c == '#' || c == ':'; })) {
    throw Error(fmt::format("'{}' is not a name: a name is not empty, and has no ':' or '#'",
                            printable(name)));
  }
}

}  // namespace

Vertex Names::add(std::string_view name) {
  if (size() == limits::vertices) {
    throw Error(fmt::format("the game is past the limit of {} vertices", limits::vertices));
  }
  const Vertex x = size();
  const Vertex number = number_spelt(name);
  if (number == x && numbered_ == x) {
    ++numbered_;
  } else {
    check_name(name);
    if (3 * (x - numbered_) >= 2 * slots_.size()) grow();
    const std::uint32_t hash = hash_of(name);
    Slot& slot = slots_[slot_of(name, hash)];
    if (number < numbered_ || slot.vertex != no_vertex) {
      throw Error(fmt::format("{} is defined twice; give each vertex one line", printable(name)));
    }
    slot = {x, hash};
  }
  text_ += name;
  starts_.push_back(text_.size());
  return x;
}

void Names::reserve(std::size_t count) {
  starts_.reserve(count + 1);
  text_.reserve(8 * count);
}

std::optional<Vertex> Names::find(std::string_view name) const {
  if (const Vertex number = number_spelt(name); number < numbered_) return number;
  const Vertex x = slots_[slot_of(name, hash_of(name))].vertex;
  if (x == no_vertex) return std::nullopt;
  return x;
}

std::size_t Names::slot_of(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t i = hash & mask;; i = (i + 1) & mask) {
    const Slot& slot = slots_[i];
    if (slot.vertex == no_vertex || (slot.hash == hash && (*this)[slot.vertex] == name)) return i;
  }
}

void Names::grow() {
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
    // No name is empty, so this finds the first free slot.
    if (slot.vertex != no_vertex) slots_[slot_of("", slot.hash)] = slot;
  }
}

}  // namespace ssg
