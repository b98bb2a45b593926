// GMP is in a fit state for an exception only when it asks to grow a block: it may have freed a
// number's digits before it asks for a new one. So when a new block cannot be had, a reserve is
// given up to serve it, and the exception comes at the next growth. Only if the reserve is too
// small is it thrown at once.
#include "python/binding/interpreter.hpp"

#include <atomic>
#include <chrono>
#include <cstdlib>
#include <new>

namespace ssg::python {
namespace {

constexpr std::size_t reserve_bytes = std::size_t{32} << 20U;  // never touched, so never resident

std::atomic<void*> reserve = nullptr;
std::atomic<bool> memory_is_short = false;

template <typename Allocate>
void* with_reserve(Allocate allocate) {
  if (void* block = allocate()) return block;
  std::free(reserve.exchange(nullptr));
  void* block = allocate();
  if (block == nullptr) throw std::bad_alloc();
  memory_is_short = true;
  return block;
}

void* new_block(std::size_t size) {
  return with_reserve([=] { return std::malloc(size); });
}

void* resized_block(void* block, std::size_t size) {
  return with_reserve([=] { return std::realloc(block, size); });
}

void stop_if_memory_is_short() {
  if (memory_is_short && memory_is_short.exchange(false)) throw std::bad_alloc();
}

}  // namespace

void guard_allocations() {
  mp_set_memory_functions(
      new_block,
      [](void* block, std::size_t old_size, std::size_t size) {
        if (size > old_size) stop_if_memory_is_short();
        return resized_block(block, size);
      },
      [](void* block, std::size_t) { std::free(block); });
  __flint_set_memory_functions(
      new_block,
      [](std::size_t count, std::size_t size) {
        return with_reserve([=] { return std::calloc(count, size); });
      },
      resized_block, std::free);
}

MemoryReserve::MemoryReserve() {
  if (reserve != nullptr) return;
  memory_is_short = false;
  std::free(reserve.exchange(std::malloc(reserve_bytes)));
}

void hear_signals() {
  using Clock = std::chrono::steady_clock;
  thread_local Clock::time_point next;
  stop_if_memory_is_short();
  // Taking the lock may mean waiting for another thread's turn to end.
  if (Clock::now() < next) return;
  hear_signals_now();
  next = Clock::now() + std::chrono::milliseconds(100);
}

void hear_signals_now() {
  const nanobind::gil_scoped_acquire lock;
  if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
}

Monitor interruptible() {
  return {.progress = [](std::string_view, std::size_t) { hear_signals(); }};
}

}  // namespace ssg::python
