#include "ssg/formats/bytes/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <exception>
#include <new>
#include <ostream>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

std::string archive_fault(archive* handle) {
  const char* cause = archive_error_string(handle);
  return printable(cause != nullptr ? cause : "unknown fault");
}

/// Runs `step` for libarchive, through which no exception may pass.
la_ssize_t keeping_fault(std::exception_ptr& fault, const auto& step) noexcept {
  try {
    return step();
  } catch (...) {
    fault = std::current_exception();
    return ARCHIVE_FATAL;
  }
}

}  // namespace

/// libarchive's reader, fed by a `ByteSource`.
class ArchiveStream {
 public:
  enum class Type { Xz, Tar };

  ArchiveStream(ByteSource source, Type type) : source_(std::move(source)), type_(type) {
    if (!handle_) throw std::bad_alloc();
    if (type == Type::Tar) {
      check(archive_read_support_format_tar(handle()));
    } else {
      // A lesser status means that libarchive would start another program.
      if (archive_read_support_filter_xz(handle()) != ARCHIVE_OK) {
        throw Error("this libarchive cannot read xz; unpack the file first");
      }
      check(archive_read_support_format_raw(handle()));
    }
    check(archive_read_open(handle(), this, nullptr, feed, nullptr));
  }
  ArchiveStream(const ArchiveStream&) = delete;
  ArchiveStream& operator=(const ArchiveStream&) = delete;

  /// Null at the end.
  archive_entry* next_entry() {
    archive_entry* entry = nullptr;
    return check(archive_read_next_header(handle(), &entry)) == ARCHIVE_EOF ? nullptr : entry;
  }

  bool read(std::string& out) {
    constexpr std::size_t block = std::size_t{1} << 16U;
    const std::size_t start = out.size();
    out.resize(start + block);
    const la_ssize_t count = archive_read_data(handle(), &out[start], block);
    out.resize(start + std::max<la_ssize_t>(count, 0));
    return check(count < 0 ? ARCHIVE_FATAL : count) > 0;
  }

  /// libarchive does not miss a tar's end mark, and stops short of the checksum of gzip or xz.
  void check_end() {
    if (archive_filter_bytes(handle(), 0) == archive_read_header_position(handle())) {
      throw Error("the archive is cut short; copy the file again");
    }
    for (block_.clear(); source_(block_);) block_.clear();
  }

 private:
  archive* handle() { return handle_.get(); }

  static la_ssize_t feed(archive* /*handle*/, void* data, const void** bytes) {
    auto& self = *static_cast<ArchiveStream*>(data);
    return keeping_fault(self.fault_, [&] {
      self.block_.clear();
      while (self.block_.empty() && self.source_(self.block_)) continue;
      *bytes = self.block_.data();
      return self.block_.size();
    });
  }

  la_ssize_t check(la_ssize_t status) {
    if (fault_) std::rethrow_exception(fault_);
    // A warning is about a name that the locale cannot show.
    if (status >= ARCHIVE_OK || status == ARCHIVE_WARN) return status;
    throw Error(fmt::format("the {} is damaged or cut short ({}); copy the file again",
                            type_ == Type::Tar ? "archive" : "xz data", archive_fault(handle())));
  }

  ByteSource source_;
  Type type_;
  std::string block_;
  std::exception_ptr fault_;
  std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
};

ByteSource from_xz(ByteSource source) {
  const auto stream = std::make_shared<ArchiveStream>(std::move(source), ArchiveStream::Type::Xz);
  return [stream, more = stream->next_entry() != nullptr](std::string& out) mutable {
    return more = more && stream->read(out);
  };
}

TarReader::TarReader(ByteSource source)
    : stream_(std::make_shared<ArchiveStream>(std::move(source), ArchiveStream::Type::Tar)) {}

std::optional<TarReader::Entry> TarReader::next() {
  while (archive_entry* entry = stream_->next_entry()) {
    const char* path = archive_entry_pathname(entry);
    std::string_view name = path != nullptr ? path : "";
    while (name.starts_with('/') || name.starts_with("./")) name.remove_prefix(1);
    const auto fail = [&](std::string_view cause) {
      throw Error(fmt::format("in the archive, {} {}", printable(name), cause));
    };
    const auto size = static_cast<std::size_t>(archive_entry_size(entry));
    if (size > most_archived_bytes) fail("is past the limit of 4 GiB");
    // The holes of a sparse file would cost memory that no data pays for.
    if (archive_entry_sparse_count(entry) > 0) fail("is sparse; pack it as a plain file");
    if (archive_entry_hardlink(entry) != nullptr || archive_entry_filetype(entry) == AE_IFLNK) {
      fail("is a link; pack it as a plain file");
    }
    if (archive_entry_filetype(entry) == AE_IFREG) return Entry{std::string(name), size};
  }
  stream_->check_end();
  return std::nullopt;
}

ByteSource TarReader::bytes() {
  return [stream = stream_](std::string& out) { return stream->read(out); };
}

void write_tar(std::ostream& out, const std::vector<ArchivedFile>& files, bool gzipped) {
  struct Sink {
    std::ostream& out;
    std::exception_ptr fault{};
  } sink{out};
  const auto take = [](archive*, void* data, const void* bytes, std::size_t count) {
    auto& to = *static_cast<Sink*>(data);
    return keeping_fault(to.fault, [&] {
      to.out.write(static_cast<const char*>(bytes), static_cast<std::streamsize>(count));
      return count;
    });
  };
  const std::unique_ptr<archive, int (*)(archive*)> owner(archive_write_new(), archive_write_free);
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  if (!owner || !entry) throw std::bad_alloc();
  archive* tar = owner.get();
  const auto check = [&](la_ssize_t status) {
    if (sink.fault) std::rethrow_exception(sink.fault);
    if (status < ARCHIVE_OK) throw Error("cannot write the archive: " + archive_fault(tar));
  };
  check(archive_write_set_format_ustar(tar));
  if (gzipped) {
    check(archive_write_add_filter_gzip(tar));
    check(archive_write_set_filter_option(tar, "gzip", "timestamp", nullptr));
  }
  check(archive_write_set_bytes_in_last_block(tar, 1));
  check(archive_write_open(tar, &sink, nullptr, take, nullptr));
  for (const ArchivedFile& file : files) {
    archive_entry_set_pathname(entry.get(), file.name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(file.bytes.size()));
    check(archive_write_header(tar, entry.get()));
    for (std::string_view rest = file.bytes; !rest.empty();) {
      const std::string_view part = rest.substr(0, std::size_t{1} << 20U);
      check(archive_write_data(tar, part.data(), part.size()));
      rest.remove_prefix(part.size());
    }
  }
  check(archive_write_close(tar));
}

}  // namespace ssg
