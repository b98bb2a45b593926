// On a large game, the kernel takes long to hand out memory in small pages. Linux has pages of
// 2 MiB, but often gives them only on request. So the programs that solve large games ask, for each
// large block. This is no part of a library, which must leave `new` to its user.
#include <sys/mman.h>
#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include <cstdlib>
#include <memory>
#include <new>

// AddressSanitizer has a `new` of its own. g++ and clang tell of it in different ways.
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define SSG_SANITIZED
#endif
#endif

#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__) && !defined(SSG_SANITIZED)

void* operator new(std::size_t sz) {
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
#ifdef M_MMAP_THRESHOLD
  // A block this large is mapped anew, so the holes in the heap would only add to the peak.
  if (sz >= 16 * huge_page) malloc_trim(0);
#endif
  void* const p = std::malloc(sz == 0 ? 1 : sz);
  if (p == nullptr) throw std::bad_alloc();
  if (void* start = p; sz >= huge_page && std::align(huge_page, huge_page, start, sz)) {
    madvise(start, sz - sz % huge_page, MADV_HUGEPAGE);  // a refusal costs only time
  }
  return p;
}

void operator delete(void* p) noexcept { std::free(p); }
void operator delete(void* p, std::size_t /*sz*/) noexcept { std::free(p); }

#endif
