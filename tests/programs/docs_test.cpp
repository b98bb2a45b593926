// Runs each `console` block of the manual, and compares what it prints. The blocks of one page
// share a folder. A line `...` stands for any lines, and `...` at the end of a line for any text.
#include <doctest/doctest.h>

#include <cctype>
#include <set>
#include <span>
#include <sstream>
#include <vector>

#include "tests/support/scratch.hpp"

using namespace ssg::test;
namespace fs = std::filesystem;

namespace {

struct Transcript {
  std::string command;
  std::vector<std::string> output;
};

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

std::vector<Transcript> transcripts_of(const std::string& page) {
  std::vector<Transcript> found;
  bool inside = false;
  for (const std::string& line : lines_of(page)) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && line.starts_with("$ ")) {
      found.push_back({line.substr(2), {}});
    } else if (inside && found.back().command.ends_with('\\')) {
      found.back().command += "\n" + line;
    } else if (inside) {
      found.back().output.push_back(line);
    }
  }
  return found;
}

bool matches(std::span<const std::string> shown, std::span<const std::string> printed) {
  if (shown.empty()) return printed.empty();
  if (shown[0] == "...") {
    return matches(shown.subspan(1), printed) ||
           (!printed.empty() && matches(shown, printed.subspan(1)));
  }
  if (printed.empty()) return false;
  const bool same = shown[0].ends_with("...")
                        ? printed[0].starts_with(shown[0].substr(0, shown[0].size() - 3))
                        : printed[0] == shown[0];
  return same && matches(shown.subspan(1), printed.subspan(1));
}

std::vector<fs::path> manual_pages() {
  std::vector<fs::path> pages{SSG_SOURCE_DIR "/README.md"};
  for (const char* folder : {"/docs", "/certificates", "/checker", "/properties"}) {
    for (const auto& entry :
         fs::recursive_directory_iterator(std::string(SSG_SOURCE_DIR) + folder)) {
      if (entry.path().extension() == ".md") pages.push_back(entry.path());
    }
  }
  return pages;
}

/// The names that links give to the page's headings.
std::set<std::string> anchors_of(const fs::path& page) {
  std::set<std::string> anchors;
  for (const std::string& line : lines_of(read_file(page))) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char c : line.substr(line.find(' ') + 1)) {
      if (c == ' ' || c == '-') anchor += '-';
      if (std::isalnum(c) != 0 || c == '_' || c > 127) anchor += static_cast<char>(std::tolower(c));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

/// Returns how many commands it ran.
int run_transcripts() {
  int count = 0;
  for (const fs::path& page : manual_pages()) {
    const Scratch scratch;
    for (const Transcript& transcript : transcripts_of(read_file(page))) {
      // A reader has no corpus.
      CHECK_FALSE(contains(transcript.command, "../shared"));
      const Outcome outcome = scratch.run("exec 2>&1\n" + transcript.command);
      INFO(page.string(), ": $ ", transcript.command, "\n", outcome.out);
      CHECK(matches(transcript.output, lines_of(outcome.out)));
      ++count;
    }
  }
  return count;
}

}  // namespace

TEST_CASE("the comparison of transcripts can fail") {
  using Lines = std::vector<std::string>;
  CHECK(matches(Lines{"a", "...", "d..."}, Lines{"a", "b", "c", "de"}));
  CHECK_FALSE(matches(Lines{"a", "...", "d"}, Lines{"a", "b", "de"}));
  CHECK_FALSE(matches(Lines{"a"}, Lines{"a", "b"}));
}

TEST_CASE("the commands in the manual print what it shows") { CHECK(run_transcripts() > 0); }

TEST_CASE("the links in the manual lead somewhere") {
  for (const fs::path& page : manual_pages()) {
    const std::string text = read_file(page);
    for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
      if (text[at - 1] == '[') continue;  // a lambda
      const std::string link = text.substr(at + 2, text.find(')', at) - at - 2);
      if (link.starts_with("https://")) continue;
      const std::size_t hash = link.find('#');
      const fs::path target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
      INFO(page.string(), ": ", link);
      CHECK(fs::exists(target));
      if (hash != std::string::npos) CHECK(anchors_of(target).contains(link.substr(hash + 1)));
    }
  }
}
