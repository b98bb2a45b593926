// The names of a game's vertices, looked up in both directions.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/game/vertex.hpp"

namespace ssg {

/// A flat hash table: with std::unordered_map, names would cost more than solving a large game.
/// Its hash is drawn anew for each process, so no file can hold names that cluster. Nothing that a
/// caller sees depends on the draw.
class Names {
 public:
  /// Gives `name` the next number. Throws an `Error` if it is taken, or is not a legal name.
  Vertex add(std::string_view name);

  /// Makes room for so many names in all.
  void reserve(std::size_t count);

  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const;
  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
  std::string_view operator[](Vertex x) const {
    return std::string_view(text_).substr(starts_[x], starts_[x + 1] - starts_[x]);
  }

 private:
  struct Slot {
    Vertex vertex = no_vertex;
    std::uint32_t hash = 0;
  };

  /// The slot that holds `name`, or else the free one where it belongs.
  [[nodiscard]] std::size_t slot_of(std::string_view name, std::uint32_t hash) const;
  void grow();

  std::string text_;
  std::vector<std::size_t> starts_{0};
  /// So many of the first names are 0, 1, 2 and so on, as a model's states are. They need no slot.
  std::size_t numbered_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace ssg
