#pragma once

#include <array>
#include <cstddef>
#include <memory_resource>

namespace twinprint {

/// While one of these lives, all that tree-sitter allocates on this thread comes from it, and goes when it does. That
/// is faster than the heap, spares taking trees apart, and lets a parse be stopped before it takes too much.
/// Tree-sitter must not be made to allocate without one, and there may be only one for each thread.
class ParserMemory {
 public:
  ParserMemory();
  ParserMemory(const ParserMemory&) = delete;
  ParserMemory& operator=(const ParserMemory&) = delete;
  ~ParserMemory();

  std::size_t bytes_taken() const { return m_taken; }

 private:
  /// Stands before each block. While the block is free, its own first bytes point to the next free one.
  struct Header {
    std::size_t capacity;
  };

  // Sizes are rounded up, to steps while they are small and then to powers of two. Each size has a free list.
  static constexpr std::size_t k_step = 16;
  static constexpr std::size_t k_largest_stepped = 512;
  static constexpr std::size_t k_lists = k_largest_stepped / k_step + 64;

  static std::size_t list_of(std::size_t capacity);
  static std::size_t capacity_of(void* block) { return (static_cast<Header*>(block) - 1)->capacity; }

  static void* allocate(std::size_t size) noexcept;
  static void* allocate_zeroed(std::size_t count, std::size_t size) noexcept;
  static void* reallocate(void* block, std::size_t size) noexcept;
  static void release(void* block) noexcept;

  std::pmr::monotonic_buffer_resource m_source;
  std::array<void*, k_lists> m_free{};
  std::size_t m_taken = 0;
};

}  // namespace twinprint
