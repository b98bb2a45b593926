#include "reference/program/verify/evidence.hpp"

#include <fmt/format.h>
#include <nettle/sha2.h>

#include <filesystem>
#include <fstream>

#include "reference/program/csv.hpp"
#include "reference/program/verify/account.hpp"
#include "ssg/formats/foreign/tra/beside.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

constexpr std::string_view check_script =
#include <scripts/check.inc>
    ;
constexpr std::string_view confirm_script =
#include <scripts/confirm.inc>
    ;

constexpr std::string_view account_opening =
    R"(# How each answer follows from checked numbers. `sh check.sh` checks each certificate, and
# `sh confirm.sh` that the games and the answers come from the model. A `game` line has the name of
# a .ssg and a .cert file, and how far apart the certificate's bounds may be. A `uses` line is a
# line of that certificate. The vertex 17 is the state 17 of the `states` file, and 17@3 is that
# state when the counter of a bound is at 3.
)";

/// Calls `take` with each block of the file's bytes.
void each_block(const std::string& path, const std::function<void(std::string_view)>& take) {
  std::ifstream in(path, std::ios::binary);
  std::string block(std::size_t{1} << 16U, '\0');
  while (in.read(block.data(), std::ssize(block)).gcount() > 0) {
    take(std::string_view(block).substr(0, in.gcount()));
  }
  if (!in.eof()) throw FileError(path, 0, "cannot be read");
}

std::string sha256_of(const std::string& path) {
  sha256_ctx context{};
  sha256_init(&context);
  each_block(path, [&](std::string_view bytes) {
    const std::vector<std::uint8_t> block(bytes.begin(), bytes.end());
    sha256_update(&context, block.size(), block.data());
  });
  std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
  sha256_digest(&context, digest.size(), digest.data());
  std::string text;
  for (const std::uint8_t byte : digest) text += fmt::format("{:02x}", byte);
  return text;
}

/// The files that may be read with a `.tra` file.
std::set<std::string> companions_of(const std::string& model) {
  if (model_extension(model) != ".tra") return {};
  const std::vector<std::string> prisms = all_prism_rewards(model);
  std::set<std::string> found(prisms.begin(), prisms.end());
  const auto add = [&](const std::optional<std::string>& path) {
    if (path) found.insert(*path);
  };
  for (const char* ending : {".lab", ".sta"}) add(find_beside(model, ending));
  for (const RewardPaths& paths : find_explicit_rewards(model, true)) {
    add(paths.of_states);
    add(paths.of_transitions);
  }
  return found;
}

/// The line of a certificate with the value or the bounds of a vertex.
std::string line_about(const std::string& certificate, std::string_view vertex) {
  for (Input input = Input::open(certificate); input.next();) {
    if (is_value_line(input.words()) && input.words()[1] == vertex)
      return std::string(input.text());
  }
  throw std::logic_error("the certificate lacks a value");
}

}  // namespace

Evidence::Evidence(const Request& request)
    : folder_(request.evidence.value_or("")),
      as_bounds_(request.precision.has_value()),
      account_(account_opening) {
  account_ += '\n';
  say("version", "ssg " SSG_VERSION);
  for (const auto& entry : {std::pair{"check.sh", check_script}, {"confirm.sh", confirm_script}}) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    fs::permissions(write(entry.first, [&](std::ostream& out) { out << entry.second; }),
                    fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add, ignored);
  }
  copy_input(request);
}

std::string Evidence::copy(const std::string& path, std::string_view role) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored) || path == "-") {
    throw FileError(path, 0, "--evidence keeps a copy of the input, so this must be a plain file");
  }
  const std::string name = std::filesystem::path(path).filename();
  const bool is_ours = name == "account.txt" || name == "answers.json" || name == "arguments.txt" ||
                       name == "SHA256SUMS";
  if (is_ours || name != printable(name, SIZE_MAX) || name.find('\\') != std::string::npos) {
    throw FileError(path, 0, "the folder of evidence cannot hold a file of this name; rename it");
  }
  const std::string sum = sha256_of(path);
  if (files_.contains(name) && sha256_of(files_[name]) != sum) {
    throw FileError(path, 0, "the folder of evidence has another file of this name; rename it");
  }
  if (!files_.contains(name)) {
    files_[name] = folder_.add(name);
    std::ofstream out(files_[name], std::ios::binary);
    each_block(path, [&](std::string_view bytes) { out << bytes; });
    if (!out.flush()) throw FileError(path, 0, "cannot be copied into the folder of evidence");
    say(role, fmt::format("{} has the SHA-256 {}", name, sum));
  }
  return "./" + name;
}

void Evidence::copy_input(const Request& request) {
  std::vector<std::string> arguments{copy(request.model, "model")};
  if (request.properties) arguments.push_back(copy(*request.properties, "input"));
  for (const std::string& path : companions_of(request.model)) copy(path, "input");
  const auto add = [&](std::string_view flag, const std::string& value) {
    if (value.empty()) return;
    // One argument is one line. A comment in a property would then hide what follows it.
    const std::string line = value.find_first_of("\r\n") == std::string::npos
                                 ? value
                                 : text_of(language::tokens_of(value));
    arguments.push_back(fmt::format("--{}={}", flag, line));
  };
  const PrismOptions& options = request.options;
  for (const std::string& text : request.texts) add("property", text);
  for (const std::string& name : request.only) add("only", name);
  add("const", options.constants);
  add("max-states", options.max_states);
  add("labels", options.labels.empty() ? "" : copy(options.labels, "input"));
  add("states", options.states.empty() ? "" : copy(options.states, "input"));
  add("precision", request.precision ? request.precision->to_string() : "");
  add("builder", request.how.builder);
  if (options.as_written) arguments.emplace_back("--as-written");
  write("arguments.txt", [&](std::ostream& out) {
    for (const std::string& argument : arguments) out << argument << '\n';
  });
}

void Evidence::start_model() { states_file_.clear(); }

void Evidence::start_row(const Row& row) {
  account_ += '\n';
  say("name", row.name);
  say("property", row.property);
  if (!row.constants.empty()) say("constants", setting_text(row.constants));
  row_name_ = row.name;
}

Witness Evidence::witness(const Model& model) {
  return {[&](const SolvedGame& solved) { add_game(model, solved); },
          [&](const std::string& text, const StateValues& values, std::span<const Vertex> states) {
            say("so", fmt::format("{} is {}", text, summary_of(model, values, states)));
          }};
}

void Evidence::finish_row(const Row& row, const std::vector<std::string>& notes) {
  for (const std::string& note : notes) say("note", note);
  row.result ? say("answer", answer_text(*row.result)) : say("refused", row.refusal);
  answers_ += (answers_.empty() ? "[\n" : ",\n") + row_json(row, as_bounds_);
}

void Evidence::commit() {
  write("account.txt", [&](std::ostream& out) { out << account_; });
  write("answers.json", [&](std::ostream& out) { out << answers_ << "\n]\n"; });
  std::string sums;
  for (const auto& [name, path] : files_) sums += fmt::format("{}  ./{}\n", sha256_of(path), name);
  write("SHA256SUMS", [&](std::ostream& out) { out << sums; });
  folder_.commit();
}

/// It is safe in any shell and on any file system, and no file has it yet.
std::string Evidence::new_name(std::string_view wish) {
  std::string stem;
  for (const char c : wish.substr(0, 60)) {
    const bool is_plain =
        (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    stem += is_plain || (c == '-' && !stem.empty()) ? c : '_';
  }
  std::string lower = stem;
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  while (true) {
    const std::size_t count = ++uses_[lower];
    // No stem has a dot, so the names of two stems never meet.
    std::string name = count == 1 ? stem : fmt::format("{}.{}", stem, count);
    const auto is_taken = [&](const char* ending) { return files_.contains(name + ending); };
    if (std::ranges::none_of(std::array{".ssg", ".cert", ".csv"}, is_taken)) return name;
  }
}

const std::string& Evidence::write(const std::string& name,
                                   const std::function<void(std::ostream&)>& fill) try {
  const std::string& path = files_[name] = folder_.add(name);
  write_file(path, fill);
  return path;
} catch (const FileError& error) {
  throw WriteError(error);
}

void Evidence::write_states(const Model& model) {
  states_file_ = new_name("states") + ".csv";
  write(states_file_, [&](std::ostream& out) {
    std::vector<std::string> cells{"state"};
    const std::vector<std::string>& variables = model.valuations.variables();
    cells.insert(cells.end(), variables.begin(), variables.end());
    write_csv_row(out, cells);
    for (Vertex state = 0; state < model.transitions.states(); ++state) {
      cells[0] = std::to_string(model.origin.first_state + state);
      for (std::size_t i = 1; i < cells.size(); ++i)
        cells[i] = model.valuations.value(state, i - 1);
      write_csv_row(out, cells);
    }
  });
}

void Evidence::add_game(const Model& model, const SolvedGame& solved) {
  if (states_file_.empty()) write_states(model);
  const Question& question = solved.question;
  const std::string name = new_name(row_name_);
  write(name + ".ssg", [&](std::ostream& out) {
    with_rewards::write_native(out, question.game, question.rewards);
  });
  const std::string& certificate = write(name + ".cert", solved.write_certificate);
  say("operator", solved.query.text);
  say("states", states_file_);
  say("game", fmt::format("{} {}", name, solved.tolerance.to_string()));
  for (const std::size_t place : extreme_places(solved)) {
    say("uses", line_about(certificate, question.game.name(solved.vertices[place])));
    say("so", reading_of_vertex(model, solved, place));
  }
}

void Evidence::say(std::string_view word, std::string_view text) {
  account_ += fmt::format("{:10}{}\n", word, printable(text, SIZE_MAX));
}

}  // namespace ssg::cli
