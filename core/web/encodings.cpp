#include "core/web/encodings.hpp"

#include <algorithm>
#include <new>

#include <curl/curl.h>
#include <jwt/base64.hpp>

#include "core/util/c_handle.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// cpp-jwt's decoders look bytes up in a table without checking them. `symbols` are the alphabet's last two.
bool is_unpadded_base64(std::string_view text, std::string_view symbols) {
  return text.size() % 4 != 1 && std::ranges::all_of(text, [&](char letter) {
           return is_ascii_letter_or_digit(letter) || symbols.find(letter) != std::string_view::npos;
         });
}

}  // namespace

std::string base64(std::string_view bytes) { return jwt::base64_encode(bytes.data(), bytes.size()); }

std::optional<std::string> from_base64(std::string_view text) {
  text = text.substr(0, text.find_last_not_of('=') + 1);
  if (!is_unpadded_base64(text, "+/")) {
    return std::nullopt;
  }
  // The decoder makes room only for whole groups of four.
  const std::string padded = std::string(text) + "===";
  return jwt::base64_decode(padded.data(), padded.size());
}

std::string base64url(std::string_view bytes) {
  std::string text = base64(bytes);
  text.resize(jwt::base64_uri_encode(text.data(), text.size()));
  return text;
}

std::optional<std::string> from_base64url(std::string_view text) {
  return is_unpadded_base64(text, "-_") ? std::optional(jwt::base64_uri_decode(text.data(), text.size()))
                                        : std::nullopt;
}

std::string url_escape(std::string_view text) {
  const CHandle<char, curl_free> escaped(
      curl_easy_escape(nullptr, std::string(text).c_str(), static_cast<int>(text.size())));
  if (!escaped) {
    throw std::bad_alloc();
  }
  return escaped.get();
}

std::string url_unescape(std::string_view text) {
  int size = 0;
  const CHandle<char, curl_free> bytes(
      curl_easy_unescape(nullptr, std::string(text).c_str(), static_cast<int>(text.size()), &size));
  if (!bytes) {
    throw std::bad_alloc();
  }
  return {bytes.get(), static_cast<std::size_t>(size)};
}

}  // namespace twinprint
