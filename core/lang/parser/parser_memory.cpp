#include "core/lang/parser/parser_memory.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <mutex>
#include <vector>

#include <tree_sitter/api.h>

namespace twinprint {
namespace {

thread_local ParserMemory* current_parser_memory = nullptr;

/// Each thread keeps enough for a usual file, so that most parses ask the system for nothing.
std::vector<std::byte>& kept_parser_buffer() {
  constexpr std::size_t size = 2U << 20U;
  thread_local std::vector<std::byte> buffer(size);
  return buffer;
}

}  // namespace

ParserMemory::ParserMemory() : m_source(kept_parser_buffer().data(), kept_parser_buffer().size()) {
  static std::once_flag installed;
  std::call_once(installed, [] { ts_set_allocator(allocate, allocate_zeroed, reallocate, release); });
  current_parser_memory = this;
}

ParserMemory::~ParserMemory() { current_parser_memory = nullptr; }

std::size_t ParserMemory::list_of(std::size_t capacity) {
  return capacity <= k_largest_stepped ? capacity / k_step : k_largest_stepped / k_step + std::bit_width(capacity);
}

void* ParserMemory::allocate(std::size_t size) noexcept {
  ParserMemory& memory = *current_parser_memory;
  const std::size_t capacity =
      size <= k_largest_stepped ? std::max(k_step, (size + k_step - 1) / k_step * k_step) : std::bit_ceil(size);
  void*& first_free = memory.m_free[list_of(capacity)];
  if (void* block = first_free; block != nullptr) {
    std::memcpy(static_cast<void*>(&first_free), block, sizeof first_free);
    return block;
  }
  memory.m_taken += sizeof(Header) + capacity;
  return new (memory.m_source.allocate(sizeof(Header) + capacity, alignof(Header))) Header{capacity} + 1;
}

void* ParserMemory::allocate_zeroed(std::size_t count, std::size_t size) noexcept {
  return std::memset(allocate(count * size), 0, count * size);
}

void* ParserMemory::reallocate(void* block, std::size_t size) noexcept {
  if (block == nullptr) {
    return allocate(size);
  }
  if (size <= capacity_of(block)) {
    return block;
  }
  void* larger = std::memcpy(allocate(size), block, capacity_of(block));
  release(block);
  return larger;
}

void ParserMemory::release(void* block) noexcept {
  if (block != nullptr) {
    void*& first_free = current_parser_memory->m_free[list_of(capacity_of(block))];
    std::memcpy(block, static_cast<const void*>(&first_free), sizeof first_free);
    first_free = block;
  }
}

}  // namespace twinprint
