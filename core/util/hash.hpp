#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace twinprint {

// Fast, non-cryptographic hashes. Their values are stored, so they are the same on every machine.

std::uint64_t hash_bytes(std::string_view bytes);

/// Spreads every bit of `value` over the whole result; a bijection (the SplitMix64 finaliser).
constexpr std::uint64_t mix_bits(std::uint64_t value) {
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

/// Appends `value` to a running hash. Order matters.
constexpr std::uint64_t hash_append(std::uint64_t hash, std::uint64_t value) {
  return mix_bits(hash * 0x9e3779b97f4a7c15U + value + 1);
}

enum class DigestKind { sha1, sha256 };

/// The raw digest of the parts, joined. Thread-safe. Throws Error if OpenSSL is set up to refuse it.
std::string digest(DigestKind kind, std::initializer_list<std::string_view> parts);

/// Two lower-case digits for each byte.
std::string to_hex(std::string_view bytes);

}  // namespace twinprint
