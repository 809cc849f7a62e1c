#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace twinprint {

enum class DigestKind { sha1, sha256 };

/// The raw digest of the parts, joined. Thread-safe. Throws Error if OpenSSL is set up to refuse it.
std::string digest(DigestKind kind, std::initializer_list<std::string_view> parts);

/// Two lower-case digits for each byte.
std::string to_hex(std::string_view bytes);

}  // namespace twinprint
