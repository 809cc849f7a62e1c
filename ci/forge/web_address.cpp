#include "ci/forge/web_address.hpp"

#include <new>

#include <boost/algorithm/string/predicate.hpp>
#include <curl/curl.h>

#include "core/util/c_handle.hpp"

namespace twinprint {
namespace {

std::string url_part(CURLU* url, CURLUPart part, unsigned flags = 0) {
  char* text = nullptr;
  curl_url_get(url, part, &text, flags);
  const CHandle<char, curl_free> owner(text);
  return text == nullptr ? "" : text;
}

std::string origin_of(CURLU* url) {
  return url_part(url, CURLUPART_SCHEME) + "://" + url_part(url, CURLUPART_USER) + "@" + url_part(url, CURLUPART_HOST) +
         ":" + url_part(url, CURLUPART_PORT, CURLU_DEFAULT_PORT);
}

}  // namespace

std::optional<std::string> resolve_on_same_origin(const std::string& base, const std::string& reference) {
  const CHandle<CURLU, curl_url_cleanup> url(curl_url());
  if (reference.empty() || curl_url_set(url.get(), CURLUPART_URL, base.c_str(), 0) != CURLUE_OK) {
    return std::nullopt;
  }
  const std::string origin = origin_of(url.get());
  if (curl_url_set(url.get(), CURLUPART_URL, reference.c_str(), 0) != CURLUE_OK ||
      !boost::iequals(origin, origin_of(url.get()))) {
    return std::nullopt;
  }
  return url_part(url.get(), CURLUPART_URL);
}

std::string next_page_link(std::string_view header) {
  for (std::size_t open = header.find('<'); open != std::string_view::npos;) {
    const std::size_t close = header.find('>', open);
    if (close == std::string_view::npos) {
      break;
    }
    const std::size_t next = header.find('<', close);
    const std::string_view attributes = header.substr(close, next - close);
    if (boost::icontains(attributes, "rel=\"next\"") || boost::icontains(attributes, "rel=next")) {
      return std::string(header.substr(open + 1, close - open - 1));
    }
    open = next;
  }
  return "";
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
