// A new folder of files that appears whole or not at all.
#pragma once

#include <forward_list>
#include <string>

namespace ssg {

/// The files go into a temporary folder beside `path`, which `commit` renames. Without a commit, it
/// is removed. Each fault throws a `FileError`.
class OutputFolder {
 public:
  /// `path` does not exist, or is an empty folder.
  explicit OutputFolder(const std::string& path);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  /// Where to write the file of this name.
  const std::string& add(const std::string& name);
  void commit();

  /// A part of `remove_unfinished_outputs`.
  static void remove_unfinished() noexcept;

  /// The paths to remove, in a form that a signal handler may read. The folder's own is the last.
  struct Entry {
    std::string path;
    const Entry* next;
  };

 private:
  void push(std::string path);
  void check(bool success) const;

  std::string path_;
  std::string target_;
  std::string temporary_;
  std::forward_list<Entry> entries_;
};

}  // namespace ssg
