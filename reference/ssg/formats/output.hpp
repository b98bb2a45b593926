// Output that replaces a file whole or not at all.
#pragma once

#include <functional>
#include <memory>
#include <ostream>
#include <string>

namespace ssg {

/// Writes to a temporary file beside `path`, which `commit` renames. Without a commit, `path` is
/// left as it was. `-` is standard output; that, a device or a pipe is written directly. A path
/// that ends in `.gz` is gzipped. Each fault throws an `Error`, also from within `<<`.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  std::ostream& stream() { return stream_; }
  /// Writes out the last bytes. Closing several files first lets them be committed together.
  void close();
  void commit();

 private:
  class Buffer;
  std::unique_ptr<Buffer> buffer_;
  std::ostream stream_;
};

/// Opens `path`, calls `write` and commits.
void write_file(const std::string& path, const std::function<void(std::ostream&)>& write);

/// Deletes the temporary file of every open `OutputFile`. Safe to call from a signal handler.
void remove_unfinished_outputs() noexcept;

}  // namespace ssg
