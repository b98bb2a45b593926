// The readers of models and of properties, each as a `Parser`.
#pragma once

#include <string>

namespace ssg::test {

/// The transitions, labels, states, rewards of states and rewards of transitions, of Storm, MRMC or
/// PRISM.
bool explicit_files(const std::string& bytes);

bool drn_file(const std::string& bytes);

/// Checksums would stop nearly every changed archive at the door. So bytes that start with `@@` are
/// a list of files, each `@@NAME`, a line feed and its content, which this packs into an archive.
bool umb_file(const std::string& bytes);

/// A model in the PRISM language or JANI, and perhaps a property. Only a small model is built
/// whole.
bool source_text(const std::string& bytes);

bool property_text(const std::string& bytes);

}  // namespace ssg::test
