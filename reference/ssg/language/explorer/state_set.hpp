// States packed into a few machine words, and numbered in the order in which they are met.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "ssg/game/vertex.hpp"

namespace ssg::language {

using Word = std::uint64_t;

class StateSet {
 public:
  explicit StateSet(std::size_t width) : width_(width) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  /// Good until the next `insert`.
  [[nodiscard]] const Word* operator[](Vertex state) const { return &words_[state * width_]; }

  [[nodiscard]] std::uint32_t hash(const Word* state) const {
    Word mixed = 0;
    for (const Word word : std::span(state, width_)) {
      mixed = (mixed ^ word) * 0x9E3779B97F4A7C15U;
      mixed = (mixed ^ (mixed >> 32U)) * 0xD6E8FEB86659FD93U;
    }
    return mixed >> 32U;
  }

  /// The table is far larger than the cache, so it pays to ask for many places before using any.
  void prefetch(std::uint32_t hash) const { __builtin_prefetch(&table_[hash & mask_]); }

  /// The number of the state, which is added if it is new.
  Vertex insert(const Word* state, std::uint32_t hash) {
    std::size_t place = hash & mask_;
    for (; table_[place].state != no_vertex; place = (place + 1) & mask_) {
      const Entry entry = table_[place];
      if (entry.hash == hash && is_same(state, (*this)[entry.state])) return entry.state;
    }
    table_[place] = {hash, static_cast<Vertex>(size_)};
    for (const Word word : std::span(state, width_)) words_.push_back(word);
    if (++size_ * 3 > table_.size() * 2) grow();
    return size_ - 1;
  }
  Vertex insert(const Word* state) { return insert(state, hash(state)); }

  /// After this, states can only be read.
  void drop_table() { table_ = std::vector<Entry>(); }

 private:
  struct Entry {
    std::uint32_t hash = 0;
    Vertex state = no_vertex;
  };

  [[nodiscard]] bool is_same(const Word* a, const Word* b) const {
    Word difference = 0;
    for (std::size_t i = 0; i < width_; ++i) difference |= a[i] ^ b[i];
    return difference == 0;
  }

  void grow() {
    std::vector<Entry> larger(2 * table_.size());
    mask_ = larger.size() - 1;
    for (const Entry entry : table_) {
      if (entry.state == no_vertex) continue;
      std::size_t place = entry.hash & mask_;
      while (larger[place].state != no_vertex) place = (place + 1) & mask_;
      larger[place] = entry;
    }
    table_ = std::move(larger);
  }

  std::size_t width_;
  std::size_t size_ = 0;
  std::vector<Word> words_;
  std::vector<Entry> table_ = std::vector<Entry>(64);
  std::size_t mask_ = 63;
};

}  // namespace ssg::language
