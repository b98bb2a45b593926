// The binary files of a UMB archive. Each is held to the size that the index gives it, and every
// access is checked, so that no number in a file can lead outside the data.
#pragma once

#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/foreign/umb/umb_index.hpp"
#include "ssg/game/rational.hpp"

namespace ssg {

/// A file that may be absent, as little-endian numbers.
class UmbArray {
 public:
  UmbArray(std::string name, const std::string* bytes) : name_(std::move(name)), bytes_(bytes) {}

  [[nodiscard]] bool exists() const { return bytes_ != nullptr; }
  /// Throws an `Error` unless it exists.
  [[nodiscard]] std::string_view bytes() const;

  /// The `count` bits from bit `first` on, for a count of at most 64.
  [[nodiscard]] std::uint64_t bits(std::size_t first, std::size_t count) const;
  [[nodiscard]] Integer integer(std::size_t first, std::size_t count, bool is_signed) const;
  /// A signed numerator in the first half of the bits, and a denominator in the second.
  [[nodiscard]] Rational rational(std::size_t first, std::size_t count) const;

  /// Item `i`, of `width` bits, which must be below `bound`. In an absent file, all are 0.
  [[nodiscard]] std::size_t item(std::size_t i, std::size_t width, std::size_t bound) const;
  /// Where list `i` starts and ends, among `total` items. In an absent file, it is item `i` alone.
  [[nodiscard]] std::pair<std::size_t, std::size_t> range(std::size_t i, std::size_t total) const;
  /// Throws an `Error` unless `count` lists take up all of `total` items.
  void check_ranges(std::size_t count, std::size_t total) const;
  /// String `i` of `strings`, which this file has the offsets of.
  [[nodiscard]] std::string_view string(std::size_t i, const UmbArray& strings) const;

 private:
  [[noreturn]] void fail(std::string_view cause) const;

  std::string name_;
  const std::string* bytes_;
};

/// The index, and the files that a model needs.
class UmbArrays {
 public:
  /// Reads the whole archive, of which `entry` is the first file.
  UmbArrays(TarReader& archive, std::optional<TarReader::Entry> entry, const WantedRewards& wanted);

  [[nodiscard]] const UmbIndex& index() const { return index_; }
  UmbArray operator[](const std::string& name) const;

 private:
  void read_index(std::string_view json, const WantedRewards& wanted);
  void check_size(const std::string& name, std::size_t size) const;

  UmbIndex index_;
  /// For each file that is needed, its size if the index tells it. Empty before the index is read.
  std::map<std::string, std::optional<std::size_t>> sizes_;
  std::map<std::string, std::string> files_;
};

/// The bytes of a valuation with these fields.
std::size_t valuation_bytes(const std::vector<UmbField>& fields);

}  // namespace ssg
