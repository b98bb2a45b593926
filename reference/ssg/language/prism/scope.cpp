#include "ssg/language/prism/scope.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"

namespace ssg::language::prism {

std::vector<std::string> open_constants(const std::vector<Definition>& definitions) {
  std::vector<std::string> open;
  for (const Definition& definition : definitions) {
    if (!definition.value) open.push_back(definition.name.text);
  }
  return open;
}

Scope::Scope(const std::vector<Definition>& definitions, std::string_view constants)
    : given_(constants, open_constants(definitions)) {
  for (const Definition& definition : definitions) {
    claim(definition.name);
    definitions_[definition.name.text] = &definition;
  }
}

void Scope::claim(const Name& name) {
  const auto [earlier, is_new] = lines_.emplace(name.text, name.line);
  if (is_new) return;
  throw SourceError(name.line, fmt::format("the name {} is also declared on line {}",
                                           printable(name.text), earlier->second));
}

void Scope::declare(const Name& name, Expr variable) {
  claim(name);
  variables_[name.text] = std::move(variable);
}

Expr Scope::bind(const Expr& parsed, Renaming& renaming) {
  return binder_.bind(parsed, [&](const Expression& name) {
    if (name.op == Op::Name) return look_up({name.text, name.line}, renaming);
    throw SourceError(name.line, "only a property can use a label; make it a formula");
  });
}

Expr Scope::bind(const Expr& parsed, Type type, std::string_view what, std::size_t line,
                 Renaming& renaming) {
  return as_type(bind(parsed, renaming), type, what, line);
}

Expr Scope::bind_constant(const Expr& parsed, Type type, std::string_view what, std::size_t line,
                          Renaming& renaming) {
  Expr value = bind(parsed, type, what, line, renaming);
  if (slots_read(*value, 0).empty()) return value;
  throw SourceError(line, fmt::format("{} must be constant, and depends on a variable", what));
}

bool Scope::is_formula(const std::string& name) const {
  const auto found = definitions_.find(name);
  return found != definitions_.end() && !found->second->type;
}

Expr Scope::look_up(const Name& name, Renaming& renaming) {
  if (is_formula(name.text)) return value_of(*definitions_[name.text], renaming);
  const std::string& text = renaming(name.text);
  if (const auto found = variables_.find(text); found != variables_.end()) return found->second;
  if (const auto found = definitions_.find(text); found != definitions_.end()) {
    return value_of(*found->second, plain);
  }
  throw SourceError(
      name.line,
      fmt::format("unknown name '{}'; it is no variable, constant or formula", printable(text)));
}

Expr Scope::value_of(const Definition& definition, Renaming& renaming) {
  const auto& [name, line] = definition.name;
  const auto [entry, is_new] = renaming.known.try_emplace(name);
  Expr& value = entry->second;
  if (value) return value;
  if (!is_new) throw SourceError(line, fmt::format("{} is defined by itself", printable(name)));
  if (!definition.type) return value = bind(definition.value, renaming);
  if (!definition.value) return value = given_.value(name, *definition.type, line);
  return value = bind_constant(definition.value, *definition.type,
                               "the value of " + printable(name), line, renaming);
}

}  // namespace ssg::language::prism
