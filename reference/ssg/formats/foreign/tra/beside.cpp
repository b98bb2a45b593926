#include "ssg/formats/foreign/tra/beside.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "ssg/game/text.hpp"
#include "ssg/model/file_error.hpp"

namespace ssg {
namespace {

/// Without the extension of a compressed file.
std::filesystem::path unzipped_path(std::filesystem::path path) {
  const bool zipped = path.extension() == ".gz" || path.extension() == ".xz";
  return zipped ? path.replace_extension() : path;
}

[[noreturn]] void refuse_rivals(const std::string& model_path, const std::string& one,
                                const std::string& other) {
  throw FileError(model_path, 0,
                  fmt::format("both {} and {} lie beside it; remove the one that is not its own",
                              printable_path(one), printable_path(other)));
}

/// The one file that has any of these endings.
std::optional<std::string> find_one_of(const std::string& model_path,
                                       const std::vector<std::string>& endings) {
  std::optional<std::string> found;
  for (const std::string& ending : endings) {
    const std::optional<std::string> path = find_beside(model_path, ending);
    if (path && found) refuse_rivals(model_path, *found, *path);
    if (path) found = path;
  }
  return found;
}

/// `1`, `2` and so on, as long as there are rewards with that number. `m1.srew` is not `m.tra`'s if
/// there is an `m1.tra`.
std::vector<std::string> reward_file_numbers(const std::string& model_path) {
  std::vector<std::string> numbers;
  while (true) {
    const std::string next = std::to_string(numbers.size() + 1);
    const auto has = [&](const char* ending) { return find_beside(model_path, next + ending); };
    if ((!has(".srew") && !has(".trew")) || has(".tra")) return numbers;
    numbers.push_back(next);
  }
}

/// Each NAME of a file `m.NAME.state.rew` or `m.NAME.trans.rew`.
std::set<std::string> storm_reward_names(const std::string& model_path) {
  const std::filesystem::path model = unzipped_path(model_path);
  const std::string front = model.stem().string() + '.';
  std::set<std::string> names;
  std::error_code failed;
  std::filesystem::directory_iterator entry(model.parent_path() / ".", failed);
  for (; !failed && entry != std::filesystem::directory_iterator(); entry.increment(failed)) {
    const std::filesystem::path file = unzipped_path(entry->path().filename());
    const std::filesystem::path kind = file.stem().extension();
    const std::string named = file.stem().stem().string();
    if (file.extension() == ".rew" && (kind == ".state" || kind == ".trans") &&
        named.starts_with(front)) {
      names.insert(named.substr(front.size()));
    }
  }
  std::erase_if(names, [&](const std::string& name) {
    return find_beside(model_path, '.' + name + ".tra").has_value();
  });
  return names;
}

const std::string& some_path(const RewardPaths& paths) {
  return paths.of_states ? *paths.of_states : *paths.of_transitions;
}

}  // namespace

std::string model_extension(const std::string& path) { return unzipped_path(path).extension(); }

std::vector<std::string> all_beside(const std::string& model_path, const std::string& ending) {
  std::filesystem::path stem = unzipped_path(model_path);
  const std::string compression = model_path.substr(stem.string().size());
  const std::string plain = stem.replace_extension().string() + ending;
  std::vector<std::string> found;
  std::error_code ignored;
  for (const std::string& path : {plain + compression, plain, plain + ".gz", plain + ".xz"}) {
    if (std::filesystem::exists(path, ignored) && std::ranges::count(found, path) == 0) {
      found.push_back(path);
    }
  }
  return found;
}

std::optional<std::string> find_beside(const std::string& model_path, const std::string& ending) {
  const std::vector<std::string> found = all_beside(model_path, ending);
  return found.empty() ? std::nullopt : std::optional(found[0]);
}

std::vector<RewardPaths> find_prism_rewards(const std::string& model_path) {
  const auto with_number = [&](const std::string& number) {
    return RewardPaths{find_beside(model_path, number + ".srew"),
                       find_beside(model_path, number + ".trew")};
  };
  std::vector<RewardPaths> found;
  for (const std::string& number : reward_file_numbers(model_path)) {
    found.push_back(with_number(number));
  }
  const RewardPaths lone = with_number("");
  if (!lone.of_states && !lone.of_transitions) return found;
  if (!found.empty()) refuse_rivals(model_path, some_path(lone), some_path(found[0]));
  return {lone};
}

std::vector<std::string> all_prism_rewards(const std::string& model_path) {
  std::vector<std::string> numbers = reward_file_numbers(model_path);
  numbers.insert(numbers.begin(), "");
  std::vector<std::string> found;
  for (const std::string& number : numbers) {
    for (const char* ending : {".srew", ".trew"}) {
      std::ranges::copy(all_beside(model_path, number + ending), std::back_inserter(found));
    }
  }
  return found;
}

std::vector<RewardPaths> find_explicit_rewards(const std::string& model_path,
                                               bool counts_from_one) {
  std::vector<std::string> of_states{".state.rew", ".rew"};
  std::vector<std::string> of_transitions{".trans.rew", ".tra.rew", ".rewi"};
  // PRISM's files have a header, which would pass for the row of the last state.
  if (!counts_from_one) {
    of_states.emplace_back(".srew");
    of_transitions.emplace_back(".trew");
  }
  std::vector<RewardPaths> found{
      {find_one_of(model_path, of_states), find_one_of(model_path, of_transitions)}};
  if (!found[0].of_states && !found[0].of_transitions) found.clear();
  for (const std::string& name : storm_reward_names(model_path)) {
    found.push_back({find_beside(model_path, '.' + name + ".state.rew"),
                     find_beside(model_path, '.' + name + ".trans.rew"), name});
  }
  return found;
}

}  // namespace ssg
