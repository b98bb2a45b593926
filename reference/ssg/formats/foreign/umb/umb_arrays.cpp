#include "ssg/formats/foreign/umb/umb_arrays.hpp"

#include <fmt/format.h>

#include <set>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {

void UmbArray::fail(std::string_view cause) const {
  throw Error(fmt::format("in the archive, {} {}", printable(name_), cause));
}

std::string_view UmbArray::bytes() const {
  if (!exists()) fail("is missing; did the export fail?");
  return *bytes_;
}

std::uint64_t UmbArray::bits(std::size_t first, std::size_t count) const {
  const std::string_view data = bytes();
  if (first + count > 8 * data.size()) fail("is too short");
  std::uint64_t value = 0;
  for (std::size_t done = 0; done < count; done += 8 - (first + done) % 8) {
    const std::uint64_t byte = static_cast<unsigned char>(data[(first + done) / 8]);
    value |= byte >> ((first + done) % 8) << done;
  }
  return count == 64 ? value : value & ((std::uint64_t{1} << count) - 1);
}

Integer UmbArray::integer(std::size_t first, std::size_t count, bool is_signed) const {
  if (count == 0) return 0;
  Integer value = bits(first, std::min<std::size_t>(count, 64));
  if (count > 64) {
    std::vector<std::uint64_t> words;
    for (std::size_t done = 0; done < count; done += 64) {
      words.push_back(bits(first + done, std::min<std::size_t>(count - done, 64)));
    }
    value = Integer::from_words(words);
  }
  return is_signed && bits(first + count - 1, 1) == 1 ? value - (Integer(1) << count) : value;
}

Rational UmbArray::rational(std::size_t first, std::size_t count) const {
  const Integer denominator = integer(first + count / 2, count / 2, false);
  if (denominator == 0) fail("has a fraction over 0");
  return {integer(first, count / 2, true), denominator};
}

std::size_t UmbArray::item(std::size_t i, std::size_t width, std::size_t bound) const {
  const std::uint64_t value = exists() ? bits(i * width, width) : 0;
  if (value >= bound)
    fail(fmt::format("has {} as item {}, which must be below {}", value, i, bound));
  return value;
}

std::pair<std::size_t, std::size_t> UmbArray::range(std::size_t i, std::size_t total) const {
  if (!exists()) return {i, i + 1};
  const std::size_t end = item(i + 1, 64, total + 1);
  return {item(i, 64, end + 1), end};
}

void UmbArray::check_ranges(std::size_t count, std::size_t total) const {
  if (!exists() && count == total) return;
  if (bits(0, 64) != 0 || bits(count * 64, 64) != total) {
    fail(fmt::format("does not run from 0 to {}", total));
  }
}

std::string_view UmbArray::string(std::size_t i, const UmbArray& strings) const {
  if (i >= bytes().size() / 8) fail(fmt::format("has no string {}", i));
  const auto [first, end] = range(i, strings.bytes().size());
  return strings.bytes().substr(first, end - first);
}

std::size_t valuation_bytes(const std::vector<UmbField>& fields) {
  std::size_t bits = 0;
  for (const UmbField& field : fields) bits += field.type.bits + (field.is_optional ? 1 : 0);
  if (bits % 8 != 0) throw Error("in index.json, a valuation does not fill whole bytes");
  if (bits / 8 > most_archived_bytes) throw Error("in index.json, a valuation is past 4 GiB");
  return bits / 8;
}

UmbArrays::UmbArrays(TarReader& archive, std::optional<TarReader::Entry> entry,
                     const WantedRewards& wanted) {
  constexpr std::size_t most_index_bytes = std::size_t{16} << 20U;
  std::set<std::string> seen;
  for (; entry; entry = archive.next()) {
    const std::string& name = entry->name;
    if (!seen.insert(name).second) {
      throw Error(fmt::format("the archive has {} twice", printable(name)));
    }
    if (name == umb::index && entry->size > most_index_bytes) {
      throw Error("index.json is past the limit of 16 MiB");
    }
    // The index should come first. Until it does, any file may be needed.
    if (!sizes_.empty() && !sizes_.contains(name)) continue;
    check_size(name, entry->size);
    std::string& bytes = files_[name];
    for (const ByteSource source = archive.bytes(); source(bytes);) continue;
    bytes.shrink_to_fit();
    if (name == umb::index) read_index(bytes, wanted);
  }
  if (sizes_.empty()) throw Error("the archive has no index.json, so it is not a UMB file");
  for (const auto& [name, bytes] : files_) check_size(name, bytes.size());
}

void UmbArrays::read_index(std::string_view json, const WantedRewards& wanted) {
  index_ = parse_umb_index(json, wanted);
  sizes_ = {
      {umb::state_choices, 8 * (index_.states + 1)},
      {umb::state_players, 4 * index_.states},
      {umb::initial_states, umb::set_bytes(index_.states)},
      {umb::choice_branches, 8 * (index_.choices + 1)},
      {umb::targets, 8 * index_.branches},
      {umb::probabilities, index_.probability ? index_.probability->bits / 8 * index_.branches : 0},
      {umb::actions, 4 * index_.choices},
      {umb::action_offsets, 8 * (index_.actions + 1)},
      {umb::action_strings, std::nullopt},
      {umb::valuations, std::nullopt},
      {umb::valuation_classes, 4 * index_.states},
      {umb::valuation_offsets, std::nullopt},
      {umb::valuation_strings, std::nullopt}};
  if (index_.valuation_classes.size() == 1) {
    sizes_[umb::valuations] = valuation_bytes(index_.valuation_classes[0]) * index_.states;
  }
  for (const auto& label : index_.labels) {
    sizes_[umb::label(label.first)] = umb::set_bytes(index_.states);
  }
  for (const UmbReward& reward : index_.rewards) {
    const auto expect = [&](bool is_due, const char* kind, std::size_t count) {
      if (is_due) sizes_[umb::rewards(reward.folder, kind)] = reward.type->bits / 8 * count;
    };
    expect(reward.on_states, "states", index_.states);
    expect(reward.on_choices, "choices", index_.choices);
    expect(reward.on_branches, "branches", index_.branches);
  }
}

void UmbArrays::check_size(const std::string& name, std::size_t size) const {
  const auto found = sizes_.find(name);
  const std::size_t expected = found == sizes_.end() ? size : found->second.value_or(size);
  if (size == expected) return;
  throw Error(fmt::format("in the archive, {} has {} bytes, and index.json calls for {}",
                          printable(name), size, expected));
}

UmbArray UmbArrays::operator[](const std::string& name) const {
  const auto found = files_.find(name);
  return {name, found == files_.end() ? nullptr : &found->second};
}

}  // namespace ssg
