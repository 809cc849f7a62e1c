#pragma once

// This program stands for one that a user wrote against release 0.1. Add to it, but change nothing to suit a later
// release. library_test.sh makes the files that it reads.

#include <cstddef>
#include <stdexcept>
#include <utility>

#define EXPECT(...) promised::expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define EXPECT_ERROR(...) EXPECT(promised::throws_error([&] { static_cast<void>(__VA_ARGS__); }))

namespace twinprint {}

namespace promised {

using namespace twinprint;

/// Ends the program unless it holds.
void expect(bool holds, const char* claim, const char* file, int line);

bool is_error(const std::exception& exception);

template <typename Job>
bool throws_error(const Job& job) try {
  job();
  return false;
} catch (const std::exception& exception) {
  return is_error(exception);
}

/// Whether an aggregate starts with these fields, in this order and with none between them. Initialisers, with or
/// without designators, rely on that. New fields may follow.
template <typename Struct, typename... Field>
bool starts_with_fields(Field Struct::*... fields) {
  static_assert(requires { Struct{std::declval<Field>()...}; }, "a new field must come last");
  const Struct whole{};
  std::size_t end = 0;
  const auto comes_next = [&](const void* field, std::size_t size, std::size_t alignment) {
    const std::size_t begin = (end + alignment - 1) / alignment * alignment;
    end = begin + size;
    return field == reinterpret_cast<const char*>(&whole) + begin;
  };
  return (comes_next(&(whole.*fields), sizeof(Field), alignof(Field)) && ...);
}

/// Whether the enumerators still compare as they did.
template <typename Enum, typename... Rest>
constexpr bool ascend(Enum first, Rest... rest) {
  return ((std::exchange(first, rest) < rest) && ...);
}

void use_cohort();
void use_documents();
void use_error();
void use_gate();
void use_languages();
void use_own_report();
void use_read();
void use_repository();
void use_scan();
void use_settings();
void use_take_in();
void use_version();
void use_writer();

}  // namespace promised
