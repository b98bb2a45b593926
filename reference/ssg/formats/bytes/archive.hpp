// The one place that calls libarchive: xz, and tar archives.
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ssg/formats/byte_source.hpp"

namespace ssg {

/// No file of an archive may claim to be larger.
constexpr std::size_t most_archived_bytes = std::size_t{4} << 30U;

/// `source` starts as xz data does.
ByteSource from_xz(ByteSource source);

class ArchiveStream;

class TarReader {
 public:
  struct Entry {
    /// Without a leading `/` or `./`.
    std::string name;
    /// What the archive claims.
    std::size_t size;
  };

  explicit TarReader(ByteSource source);

  /// Goes to the next plain file. At the end, it makes sure that the archive is whole.
  std::optional<Entry> next();
  /// The bytes of that file, until the next call of `next`.
  ByteSource bytes();

 private:
  std::shared_ptr<ArchiveStream> stream_;
};

struct ArchivedFile {
  std::string name;
  std::string bytes;
};

/// The same files give the same bytes.
void write_tar(std::ostream& out, const std::vector<ArchivedFile>& files, bool gzipped);

}  // namespace ssg
