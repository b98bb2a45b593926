#include "ssg/formats/byte_source.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <memory>
#include <new>
#include <utility>

#include "ssg/formats/bytes/archive.hpp"
#include "ssg/game/error.hpp"

namespace ssg {
namespace {

constexpr std::size_t block_bytes = std::size_t{1} << 16U;

/// At least `count` bytes from the front of `source`, if it has as many.
std::string take_front(ByteSource& source, std::size_t count) {
  std::string front;
  while (front.size() < count && source(front)) continue;
  return front;
}

ByteSource put_back(std::string front, ByteSource rest) {
  return [front = std::move(front), rest = std::move(rest)](std::string& out) mutable {
    if (front.empty()) return rest(out);
    out += std::exchange(front, {});
    return true;
  };
}

class Unzipper {
 public:
  explicit Unzipper(ByteSource source) : source_(std::move(source)) {
    if (inflateInit2(&stream_, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  Unzipper(const Unzipper&) = delete;
  Unzipper& operator=(const Unzipper&) = delete;
  ~Unzipper() { inflateEnd(&stream_); }

  bool read(std::string& out) {
    if (stream_.avail_in == 0 && !refill() && at_end_of_member_) return false;
    if (at_end_of_member_) inflateReset(&stream_);
    const std::size_t start = out.size();
    out.resize(start + block_bytes);
    stream_.next_out = reinterpret_cast<Bytef*>(&out[start]);
    stream_.avail_out = block_bytes;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    out.resize(out.size() - stream_.avail_out);
    at_end_of_member_ = status == Z_STREAM_END;
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR) throw Error("the gzip data is cut short; copy the file again");
    if (status != Z_OK && !at_end_of_member_) {
      throw Error(fmt::format("the gzip data is damaged ({}); copy the file again",
                              stream_.msg != nullptr ? stream_.msg : "unknown fault"));
    }
    return true;
  }

 private:
  bool refill() {
    zipped_ = take_front(source_, 1);
    stream_.next_in = reinterpret_cast<Bytef*>(zipped_.data());
    stream_.avail_in = zipped_.size();
    return !zipped_.empty();
  }

  ByteSource source_;
  std::string zipped_;
  z_stream stream_{};
  bool at_end_of_member_ = false;
};

void append_utf8(std::string& out, std::uint32_t code) {
  const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const std::uint32_t marker = trailing == 0 ? 0 : 0xFF80U >> trailing;
  out += static_cast<char>(marker | code >> (6 * trailing));
  for (unsigned i = trailing; i-- > 0;) out += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
}

ByteSource from_utf16(ByteSource source, bool big_endian) {
  return [source = std::move(source), big_endian, raw = std::string()](std::string& out) mutable {
    const bool more = source(raw);
    if (!more && !raw.empty()) throw Error("the UTF-16 text is cut short");
    const auto unit = [&](std::size_t i) -> std::uint32_t {
      const std::uint32_t first = static_cast<unsigned char>(raw[i]);
      const std::uint32_t second = static_cast<unsigned char>(raw[i + 1]);
      return big_endian ? first << 8U | second : second << 8U | first;
    };
    std::size_t i = 0;
    for (; i + 2 <= raw.size(); i += 2) {
      std::uint32_t code = unit(i);
      if (code >= 0xD800 && code < 0xE000) {
        if (code < 0xDC00 && i + 4 > raw.size()) break;
        if (code >= 0xDC00 || unit(i + 2) < 0xDC00 || unit(i + 2) >= 0xE000) {
          throw Error("the UTF-16 text holds half a surrogate pair; save the file as UTF-8");
        }
        i += 2;
        code = 0x10000 + ((code - 0xD800) << 10U) + (unit(i) - 0xDC00);
      }
      append_utf8(out, code);
    }
    raw.erase(0, i);
    return more;
  };
}

ByteSource unzipped(ByteSource source) {
  std::string front = take_front(source, 5);
  const bool is_gzip = front.starts_with("\x1F\x8B");
  const bool is_xz = front.starts_with("\xFD\x37zXZ");
  source = put_back(std::move(front), std::move(source));
  if (is_xz) return from_xz(std::move(source));
  if (!is_gzip) return source;
  return [unzipper = std::make_shared<Unzipper>(std::move(source))](std::string& out) {
    return unzipper->read(out);
  };
}

}  // namespace

ByteSource file_bytes(const std::string& path) {
  std::FILE* opened = path == "-" ? stdin : std::fopen(path.c_str(), "rbe");
  if (opened == nullptr) throw Error(fmt::format("cannot be opened: {}", std::strerror(errno)));
  const std::shared_ptr<std::FILE> file(opened, [](std::FILE* f) {
    if (f != stdin) std::fclose(f);
  });
  return [file](std::string& out) {
    if (std::feof(file.get()) != 0) return false;
    const std::size_t start = out.size();
    out.resize(start + block_bytes);
    out.resize(start + std::fread(&out[start], 1, block_bytes, file.get()));
    if (std::ferror(file.get()) != 0) {
      throw Error(fmt::format("cannot be read: {}", std::strerror(errno)));
    }
    return out.size() > start;
  };
}

ByteSource text_bytes(std::string text) {
  return put_back(std::move(text), [](std::string&) { return false; });
}

ByteSource decoded(ByteSource source) {
  source = unzipped(std::move(source));
  std::string front = take_front(source, 3);
  const auto drop = [&](std::string_view mark) {
    if (!front.starts_with(mark)) return false;
    front.erase(0, mark.size());
    return true;
  };
  if (drop("\xEF\xBB\xBF")) return put_back(std::move(front), std::move(source));
  const bool one_zero = front.size() >= 2 && (front[0] == 0) != (front[1] == 0);
  const bool little_endian = drop("\xFF\xFE") || (one_zero && front[1] == 0);
  const bool big_endian = !little_endian && (drop("\xFE\xFF") || one_zero);
  source = put_back(std::move(front), std::move(source));
  return little_endian || big_endian ? from_utf16(std::move(source), big_endian) : source;
}

}  // namespace ssg
