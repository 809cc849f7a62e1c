#include "daemon/http/message.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/util/printable.hpp"
#include "core/util/text.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {
namespace {

std::string decode_form_text(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace(spaced, '+', ' ');
  return url_unescape(spaced);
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

Response error_response(unsigned status, std::string_view message) {
  return {.status = status, .body = printable(message) + "\n"};
}

Response too_many_requests(std::chrono::seconds wait) {
  Response response = error_response(429, fmt::format("too many requests. Try again in {} s.", wait.count()));
  response.headers.emplace_back("Retry-After", std::to_string(wait.count()));
  return response;
}

}  // namespace twinprint
