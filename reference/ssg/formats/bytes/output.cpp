#include "ssg/formats/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>
#include <vector>

#include "ssg/formats/bytes/output_folder.hpp"
#include "ssg/formats/input.hpp"

namespace ssg {
namespace {

/// The temporary files that exist, in a form that a signal handler may read.
std::array<std::atomic<const char*>, 256> unfinished;

void replace_unfinished(const char* before, const char* after) {
  for (std::atomic<const char*>& slot : unfinished) {
    const char* expected = before;
    if (slot.compare_exchange_strong(expected, after)) return;
  }
}

/// The file that `path` names, so that a link keeps pointing to it.
std::filesystem::path link_target(std::filesystem::path path) {
  std::error_code ignored;
  for (int hops = 0; hops < 40 && std::filesystem::is_symlink(path, ignored); ++hops) {
    path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
  }
  return path;
}

/// The descriptor that `path` stands for, or -1. A shell may have opened it on a regular file.
int standard_descriptor(const std::string& path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  return path == "/dev/stderr" ? STDERR_FILENO : -1;
}

}  // namespace

class OutputFile::Buffer : public std::streambuf {
 public:
  explicit Buffer(std::string path) : path_(std::move(path)) {
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() override {
    if (file_ != nullptr) gzclose(file_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
    forget_temporary();
  }

  void open() {
    const int descriptor = open_descriptor();
    check(descriptor >= 0);
    file_ = gzdopen(descriptor, path_.ends_with(".gz") ? "wb" : "wbT");
    if (file_ == nullptr) throw std::bad_alloc();
  }

  void close() {
    if (file_ == nullptr) return;
    sync();
    check(gzclose(std::exchange(file_, nullptr)) == Z_OK);
  }

  void commit() {
    close();
    if (!temporary_.empty()) check(rename(temporary_.c_str(), target_.c_str()) == 0);
    forget_temporary();
  }

 protected:
  int sync() override {
    const auto size = static_cast<int>(pptr() - pbase());
    check(size == 0 || gzwrite(file_, pbase(), size) == size);
    pbump(-size);
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

 private:
  int open_descriptor() {
    if (standard_descriptor(path_) >= 0)
      return fcntl(standard_descriptor(path_), F_DUPFD_CLOEXEC, 0);
    struct stat old {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) return ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (exists && access(path_.c_str(), W_OK) != 0) return -1;
    target_ = link_target(path_);
    static std::atomic<unsigned> serial;
    int descriptor = -1;
    do {
      forget_temporary();
      temporary_ = target_.parent_path() / fmt::format(".ssg-{}-{}.tmp", getpid(), serial++);
      replace_unfinished(nullptr, temporary_.c_str());
      descriptor = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor >= 0 && exists) fchmod(descriptor, old.st_mode & 0777U);
    return descriptor;
  }

  void forget_temporary() {
    if (!temporary_.empty()) replace_unfinished(temporary_.c_str(), nullptr);
    temporary_.clear();
  }

  void check(bool success) const {
    if (success) return;
    throw FileError(path_ == "-" ? "<stdout>" : path_, 0,
                    fmt::format("cannot be written: {}", std::strerror(errno)));
  }

  std::string path_;
  std::filesystem::path target_;
  std::string temporary_;
  /// zlib writes plain files too.
  gzFile file_ = nullptr;
  std::vector<char> bytes_ = std::vector<char>(std::size_t{1} << 16U);
};

OutputFile::OutputFile(const std::string& path)
    : buffer_(std::make_unique<Buffer>(path)), stream_(buffer_.get()) {
  if (path.empty()) throw Error("the name of the output file is empty");
  buffer_->open();
  stream_.imbue(std::locale::classic());
  stream_.exceptions(std::ios::badbit);
}

OutputFile::~OutputFile() = default;

void OutputFile::close() { buffer_->close(); }

void OutputFile::commit() { buffer_->commit(); }

void write_file(const std::string& path, const std::function<void(std::ostream&)>& write) {
  OutputFile file(path);
  write(file.stream());
  file.commit();
}

void remove_unfinished_outputs() noexcept {
  for (const std::atomic<const char*>& slot : unfinished) {
    if (const char* path = slot.load()) unlink(path);
  }
  OutputFolder::remove_unfinished();
}

}  // namespace ssg
