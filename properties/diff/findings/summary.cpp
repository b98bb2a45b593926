#include "properties/diff/findings/summary.hpp"

#include <fmt/format.h>

#include "properties/diff/json_file.hpp"

namespace ssg::diff {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Group, games, findings, smallest, size)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Coverage, values, intervals, max_moves, min_moves,
                                   values_left_out, moves_left_out)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Summary, solver, seed, games, skipped, ended_early, judged,
                                   groups, set_aside)

namespace {

std::string counted(std::size_t count, std::string_view thing) {
  return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

std::string coverage_lines(const Coverage& judged) {
  std::string text =
      fmt::format("judged: {}{} and {}\n", counted(judged.values, "value"),
                  judged.intervals == 0 ? "" : ", " + counted(judged.intervals, "interval"),
                  counted(judged.max_moves + judged.min_moves, "move"));
  if (judged.values_left_out + judged.moves_left_out == 0) return text;
  return text + fmt::format("left out by the solver: {} and {}\n",
                            counted(judged.values_left_out, "value"),
                            counted(judged.moves_left_out, "move"));
}

Summary summary_from(const Json& json) {
  Summary summary = json.get<Summary>();
  summary.shard = reports::parse_shard(json.at("shard").get<std::string>());
  return summary;
}

void add_to(Summary& sum, const Summary& part) {
  sum.games += part.games;
  sum.skipped += part.skipped;
  sum.ended_early = sum.ended_early || part.ended_early;
  sum.judged += part.judged;
  for (const auto& [looks, group] : part.groups) sum.groups[looks] += group;
  for (const auto& [reason, games] : part.set_aside) sum.set_aside[reason] += games;
}

}  // namespace

std::string looks_of(const Subject& subject, const Failure& failure) {
  std::string looks = fmt::format("{}: {}", to_string(failure.sort), to_string(failure.fault));
  if (!failure.symptom.empty()) looks += ", " + failure.symptom;
  const Objective* const objective = objective_of(subject);
  if (objective != nullptr && failure.fault != Fault::OtherModel)
    looks += fmt::format(" ({})", in_short(*objective));
  return looks;
}

Group& Group::operator+=(const Group& more) {
  games += more.games;
  findings += more.findings;
  if (more.size < size) std::tie(smallest, size) = std::tie(more.smallest, more.size);
  return *this;
}

std::size_t Summary::findings() const {
  std::size_t count = 0;
  for (const auto& [looks, group] : groups) count += group.findings;
  return count;
}

std::string to_string(const Summary& summary) {
  const std::size_t findings = summary.findings();
  std::string text =
      fmt::format("{}, {}{}\n", counted(summary.games, "game"),
                  findings == 0 ? "no finding" : counted(findings, "finding"),
                  summary.ended_early ? "; --findings N goes on to look for more" : "");
  for (const auto& [looks, group] : summary.groups) {
    if (findings == 1 && group.games == 1) break;
    text += fmt::format("  {}\n    on {}; see {}\n", printable(looks, 400),
                        counted(group.games, "game"), printable(group.smallest, 400));
  }
  if (findings == 0) text += coverage_lines(summary.judged);
  for (const auto& [reason, games] : summary.set_aside) {
    text += fmt::format("set aside: {}, {}\n", counted(games, "game"), printable(reason, 400));
  }
  if (summary.skipped > 0) {
    text += fmt::format("skipped: {} of the corpus, outside what the flags allow\n",
                        counted(summary.skipped, "game"));
  }
  return text;
}

void write_summary(const std::string& path, const Summary& summary) {
  Json json = summary;
  json["shard"] = to_string(summary.shard);
  write_json(path, json);
}

Summary merged_summaries(const std::vector<std::string>& paths) {
  Summary sum;
  // For each seed: the number of its parts, and those that were seen.
  std::map<std::uint64_t, std::pair<std::uint64_t, std::set<std::uint64_t>>> seeds;
  for (const std::string& path : paths) {
    const Summary part = read_json(path, "what --summary writes", summary_from);
    if (seeds.empty()) sum.solver = part.solver;
    if (part.solver != sum.solver) {
      throw FileError(path, 0,
                      fmt::format("this run had {}, and the first had {}",
                                  printable(part.solver, 400), printable(sum.solver, 400)));
    }
    auto& [count, seen] =
        seeds.try_emplace(part.seed, part.shard.count, std::set<std::uint64_t>()).first->second;
    if (count != part.shard.count || !seen.insert(part.shard.index).second) {
      throw FileError(path, 0,
                      fmt::format("part {} of seed {} has games that an earlier file has",
                                  to_string(part.shard), part.seed));
    }
    add_to(sum, part);
  }
  for (const auto& [seed, parts] : seeds) {
    std::uint64_t missing = 1;
    while (parts.second.contains(missing)) ++missing;
    if (missing <= parts.first)
      throw Error(fmt::format("part {}/{} of seed {} is missing", missing, parts.first, seed));
  }
  return sum;
}

}  // namespace ssg::diff
