// Names the model's file in what is said of a property.
#pragma once

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/source_error.hpp"
#include "ssg/model/model.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {

/// `text`, after the name of the file if there is one.
inline std::string about_file(const std::string& file, std::string_view text) {
  return (file.empty() ? "" : printable_path(file) + ": ").append(text);
}

[[noreturn]] inline void refuse_query(const std::string& file, const std::string& cause) {
  if (file.empty()) throw Error(cause);
  throw FileError(file, 0, cause);
}

inline const std::string& labels_file(const Model& model) {
  return model.origin.labels_file.empty() ? model.origin.file : model.origin.labels_file;
}

/// Runs `evaluate`, and names the file in any error that names none yet.
template <typename Evaluate>
auto on_model(const Model& model, Evaluate evaluate) {
  try {
    return evaluate();
  } catch (const language::SourceError& error) {
    if (model.origin.definitions &&
        dynamic_cast<const language::StormsConstruct*>(&error) != nullptr) {
      throw NeedsStorm(model.origin.file, 0, std::string("in the property: ") + error.what());
    }
    if (error.line > 0) throw FileError(model.origin.file, error.line, error.what());
    refuse_query(labels_file(model), error.what());
  } catch (const FileError&) {
    throw;
  } catch (const Error& error) {
    refuse_query(labels_file(model), error.what());
  }
}

}  // namespace ssg
