#include "model_parsers.hpp"

#include <sstream>

#include "requirements.hpp"
#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/tra/labels.hpp"
#include "ssg/formats/foreign/tra/transition_rows.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/model_file.hpp"

namespace ssg::test {
namespace {

constexpr auto recover = Distributions::Reading::Recover;

/// What a reader returns is a valid model. `check_model` throws no `FileError`, so its fault
/// escapes.
void require_game(const Model& model) {
  check_model(model);
  const GameFile file = to_game(model, parse_property(R"(<<*>> Pmax=? [F "goal"])"));
  require_round_trip(file.game);
  for (const std::string& note : file.notes) require_printable(note);
}

std::string packed(std::string_view listing) {
  std::vector<ArchivedFile> files;
  while (!listing.empty()) {
    listing.remove_prefix(2);
    const std::string_view file = listing.substr(0, listing.find("@@"));
    listing.remove_prefix(file.size());
    const std::size_t end_of_name = std::min(file.size(), file.find('\n'));
    files.push_back({printable(file.substr(0, end_of_name)),
                     std::string(file.substr(std::min(file.size(), end_of_name + 1)))});
  }
  std::ostringstream archive;
  try {
    write_tar(archive, files, false);
  } catch (const Error&) {
    return "";  // a name that tar cannot hold
  }
  return archive.str();
}

}  // namespace

bool explicit_files(const std::string& bytes) {
  const auto files = two_files(bytes);
  const auto beside = two_files(files.second);
  return reads(files.first, [&](Input& input) {
    Model model = read_transitions(input, recover);
    Input labels = Input::from_text(beside.first);
    read_labels(labels, model);
    Input states = Input::from_text(beside.second);
    if (!beside.second.empty())
      model.valuations = read_valuations(states, model.transitions.states());
    require_game(model);
  });
}

bool drn_file(const std::string& bytes) {
  return reads(bytes, [](Input& input) { require_game(read_drn(input, recover)); });
}

bool umb_file(const std::string& bytes) {
  return reads(bytes.starts_with("@@") ? packed(bytes) : bytes,
               [](Input& input) { require_game(read_umb(input, recover)); });
}

bool source_text(const std::string& bytes) {
  const auto files = two_files(bytes);
  std::size_t calls = 0;
  const auto stop_early = [&](std::size_t states) {
    if (++calls > 100 || states > 500) throw Error("that is enough");
  };
  return reads("", [&](Input& input) {
    Model model = build_source(files.first, input.name(), {}, stop_early);
    model.labels.try_emplace("goal");
    require_game(model);
    if (files.second.empty()) return;
    input.locating_errors([&] { return to_game(model, parse_property(files.second)); });
  });
}

bool property_text(const std::string& bytes) {
  static const Model model = [] {
    Model made = to_model(parse_game("ssg 1\nmax a b w\nmin b a l\nsink w 1\nsink l 0"));
    Input states = Input::from_text("(s,b)\n0:(0,true)\n1:(1,false)\n2:(-2,true)\n3:(7,false)");
    made.valuations = read_valuations(states, 4);
    return made;
  }();
  try {
    to_game(model, parse_property(bytes));
    return true;
  } catch (const Error& error) {
    require_printable(error.what());
    return false;
  }
}

}  // namespace ssg::test
