// The JSON files that ssg-diff writes for itself.
#pragma once

#include <fstream>
#include <nlohmann/json.hpp>

#include "ssg/formats/input.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {

using Json = nlohmann::json;

inline void write_json(const std::string& path, const Json& json) {
  write_file(path, [&](std::ostream& out) {
    out << json.dump(1, ' ', false, Json::error_handler_t::replace) << '\n';
  });
}

/// What `convert` makes of the file. Whatever is wrong with that becomes a `FileError`, which says
/// that the file is not `wanted`.
template <typename Convert>
auto read_json(const std::string& path, const std::string& wanted, Convert convert) {
  std::ifstream in(path);
  if (!in) throw FileError(path, 0, "cannot be read: " + std::generic_category().message(errno));
  try {
    return convert(Json::parse(in));
  } catch (const std::exception& error) {
    throw FileError(path, 0, "this is not " + wanted + ": " + printable(error.what(), 200));
  }
}

}  // namespace ssg::diff
