#include "properties/reports/shard.hpp"

#include "ssg/formats/input.hpp"
#include "ssg/game/text.hpp"

namespace ssg::reports {

Shard parse_shard(std::string_view text) {
  constexpr std::size_t most_shards = 1'000'000'000;
  const std::size_t slash = text.find('/');
  if (slash != std::string_view::npos && is_digits(text.substr(0, slash)) &&
      is_digits(text.substr(slash + 1))) {
    const Shard shard{parse_count(text.substr(0, slash), "the I of --shard", most_shards),
                      parse_count(text.substr(slash + 1), "the N of --shard", most_shards)};
    if (1 <= shard.index && shard.index <= shard.count) return shard;
  }
  throw Error("--shard: '" + printable(text) + "' is not I/N with I from 1 to N, such as 1/4");
}

std::string to_string(const Shard& shard) {
  return std::to_string(shard.index) + "/" + std::to_string(shard.count);
}

}  // namespace ssg::reports
