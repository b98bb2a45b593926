#include "reference/program/json_object.hpp"

#include <ostream>

#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

/// Names and numbers are UTF-8 without control characters, so two escapes are all that JSON needs.
void write_json_string(std::ostream& out, std::string_view text) {
  out << '"';
  for (std::size_t at = 0; (at = text.find_first_of("\"\\")) != std::string_view::npos;) {
    out << text.substr(0, at) << '\\' << text[at];
    text.remove_prefix(at + 1);
  }
  out << text << '"';
}

}  // namespace

std::ostream& JsonObject::key(std::string_view name) {
  write_json_string(out_ << (std::exchange(empty_, false) ? "{" : ", "), name);
  return out_ << ": ";
}

void JsonObject::text(std::string_view name, std::string_view value) {
  write_json_string(key(name), value);
}

void JsonObject::flag(std::string_view name, bool value) {
  key(name) << (value ? "true" : "false");
}

void JsonObject::set(std::string_view name, const Game& game, const VertexSet& vertices) {
  key(name) << '[';
  const char* separator = "";
  for (const Vertex x : vertices.members()) {
    write_json_string(out_ << std::exchange(separator, ", "), game.name(x));
  }
  out_ << ']';
}

void JsonObject::values(std::string_view name, const Game& game, const Values& v) {
  values(name, game, [&](Vertex x) { return v[x]; });
}

void JsonObject::values(std::string_view name, const Game& game,
                        const std::function<Amount(Vertex)>& v) {
  object(name, [&](JsonObject& inner) {
    for (const Vertex x : game.vertices()) inner.key(game.name(x)) << '"' << v(x) << '"';
  });
}

void JsonObject::add_variables(const Valuations& valuations, Vertex state) {
  for (std::size_t i = 0; i < valuations.variables().size(); ++i) {
    text(printable(valuations.variables()[i], SIZE_MAX),
         printable(valuations.value(state, i), SIZE_MAX));
  }
}

void JsonObject::object(std::string_view name, const std::function<void(JsonObject&)>& fill) {
  JsonObject inner(key(name));
  fill(inner);
  inner.close();
}

void JsonObject::close() { out_ << (empty_ ? "{}" : "}"); }

}  // namespace ssg::cli
