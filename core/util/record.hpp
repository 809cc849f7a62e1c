#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

#include "core/util/error.hpp"

namespace twinprint {

// Flat binary records for derived data, which is rebuilt when it cannot be read.
static_assert(std::endian::native == std::endian::little);

/// A type whose bytes are its whole value: no pointers and no padding.
template <typename T>
concept Flat = std::has_unique_object_representations_v<T> && !std::is_pointer_v<T>;

/// Writes values one after another, with no names or types: the reader must know them.
class RecordWriter {
 public:
  template <Flat T>
  void value(const T& item) {
    m_bytes.append(reinterpret_cast<const char*>(&item), sizeof item);
  }

  /// Writes a string or a vector.
  template <typename Sequence>
    requires Flat<typename Sequence::value_type>
  void sequence(const Sequence& items) {
    value(static_cast<std::uint32_t>(items.size()));
    m_bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(typename Sequence::value_type));
  }

  std::string finish() && { return std::move(m_bytes); }

 private:
  std::string m_bytes;
};

/// Reads what RecordWriter wrote, in the same order. Throws Error past the end.
class RecordReader {
 public:
  explicit RecordReader(std::string_view bytes) : m_rest(bytes) {}

  template <Flat T>
  T value() {
    T item;
    take(sizeof item).copy(reinterpret_cast<char*>(&item), sizeof item);
    return item;
  }

  template <typename Sequence>
    requires Flat<typename Sequence::value_type>
  Sequence sequence() {
    const std::size_t count = value<std::uint32_t>();
    const std::string_view bytes = take(count * sizeof(typename Sequence::value_type));
    Sequence items(count, typename Sequence::value_type{});
    bytes.copy(reinterpret_cast<char*>(items.data()), bytes.size());
    return items;
  }

 private:
  std::string_view take(std::size_t size) {
    if (size > m_rest.size()) {
      throw Error("a stored record is cut short");
    }
    const std::string_view taken = m_rest.substr(0, size);
    m_rest.remove_prefix(size);
    return taken;
  }

  std::string_view m_rest;
};

}  // namespace twinprint
