#include "ssg/formats/bytes/read_ahead.hpp"

#include <future>
#include <memory>
#include <utility>

namespace ssg {
namespace {

class AheadReader {
 public:
  explicit AheadReader(ByteSource source) : source_(std::move(source)) {}

  bool read(std::string& out) {
    while (start_ == batch_.bytes.size()) {
      if (batch_.failure) std::rethrow_exception(batch_.failure);
      if (!batch_.has_more) return false;
      batch_ = next_.valid() ? next_.get() : take_batch();
      start_ = 0;
      if (batch_.failure || !batch_.has_more) continue;
      // If the system refuses a thread, `get` does the work.
      next_ =
          std::async(std::launch::async | std::launch::deferred, [this] { return take_batch(); });
    }
    const std::string_view block = std::string_view(batch_.bytes).substr(start_, 1U << 16U);
    out += block;
    start_ += block.size();
    return true;
  }

 private:
  struct Batch {
    std::string bytes;
    bool has_more = true;
    std::exception_ptr failure;
  };

  Batch take_batch() {
    constexpr std::size_t batch_bytes = 1U << 20U;
    Batch batch;
    try {
      batch.bytes.reserve(batch_bytes + batch_bytes / 8);
      while (batch.has_more && batch.bytes.size() < batch_bytes)
        batch.has_more = source_(batch.bytes);
    } catch (...) {
      batch.failure = std::current_exception();
    }
    return batch;
  }

  ByteSource source_;
  Batch batch_;
  std::size_t start_ = 0;
  /// Last, since its destructor waits for the thread that uses `source_`.
  std::future<Batch> next_;
};

}  // namespace

ByteSource read_ahead(ByteSource source) {
  return [reader = std::make_shared<AheadReader>(std::move(source))](std::string& out) {
    return reader->read(out);
  };
}

}  // namespace ssg
