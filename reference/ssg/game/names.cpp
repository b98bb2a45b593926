#include "ssg/game/names.hpp"

#include <fmt/format.h>

#include <functional>
#include <utility>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

std::uint32_t hash_of(std::string_view name) { return std::hash<std::string_view>{}(name); }

}  // namespace

Vertex Names::add(std::string_view name) {
  check_characters(name);
  if (name.empty() || std::ranges::any_of(name, [](char c) { return c == '#' || c == ':'; })) {
    throw Error(fmt::format("'{}' is not a name: a name is not empty, and has no ':' or '#'",
                            printable(name)));
  }
  if (size() == limits::vertices) {
    throw Error(fmt::format("the game is past the limit of {} vertices", limits::vertices));
  }
  if (2 * size() >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(name);
  Slot& slot = slots_[slot_of(name, hash)];
  if (slot.vertex != no_vertex) {
    throw Error(fmt::format("{} is defined twice; give each vertex one line", printable(name)));
  }
  slot = {static_cast<Vertex>(size()), hash};
  text_ += name;
  starts_.push_back(text_.size());
  return slot.vertex;
}

std::optional<Vertex> Names::find(std::string_view name) const {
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
