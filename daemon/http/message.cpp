#include "daemon/http/message.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include <fmt/core.h>

#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

std::string decode_form_text(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace(spaced, '+', ' ');
  return percent_decode(spaced);
}

}  // namespace

std::string Fields::get(std::string_view name) const {
  const auto found = find(name);
  return found == end() ? "" : found->second;
}

Fields parse_form(std::string_view text) {
  Fields fields;
  while (!text.empty()) {
    std::string_view value = take_until(text, '&');
    if (const std::string_view name = take_until(value, '='); !name.empty()) {
      fields.emplace(decode_form_text(name), decode_form_text(value));
    }
  }
  return fields;
}

std::string percent_decode(std::string_view text) {
  constexpr std::size_t k_escape_size = 3;
  std::string decoded;
  while (!text.empty()) {
    unsigned char byte = 0;
    const bool escaped =
        text.front() == '%' && text.size() >= k_escape_size &&
        std::from_chars(text.begin() + 1, text.begin() + k_escape_size, byte, 16).ptr == text.begin() + k_escape_size;
    decoded += escaped ? static_cast<char>(byte) : text.front();
    text.remove_prefix(escaped ? k_escape_size : 1);
  }
  return decoded;
}

std::string percent_encode(std::string_view text) {
  std::string encoded;
  for (const char character : text) {
    const auto byte = static_cast<unsigned char>(character);
    if ((byte < 0x80 && std::isalnum(byte) != 0) || std::string_view("-._~").find(character) != std::string::npos) {
      encoded += character;
    } else {
      encoded += fmt::format("%{:02X}", byte);
    }
  }
  return encoded;
}

Response error_response(unsigned status, std::string_view message) {
  return {.status = status, .body = printable(message) + "\n"};
}

Response too_many_requests(std::chrono::seconds wait) {
  Response response = error_response(429, fmt::format("too many requests. Try again in {} s.", wait.count()));
  response.headers.emplace_back("Retry-After", std::to_string(wait.count()));
  return response;
}

}  // namespace twinprint
