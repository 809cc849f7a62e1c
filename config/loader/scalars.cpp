#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "config/loader/value.hpp"
#include "config/text.hpp"
#include "core/util/text.hpp"

namespace twinprint::loader {

std::string Value::text() const {
  if (is_mapping()) {
    refuse("this must be a single value. Put quotes around one that starts with { or holds \": \".");
  }
  if (is_list()) {
    refuse("this must be a single value, not a list.");
  }
  const std::string_view trimmed = trim_spaces(m_node.Scalar());
  if (trimmed.empty()) {
    refuse("there is no value. Give one, or remove the line.");
  }
  if (trimmed.find_first_of(std::string_view("\n\0", 2)) != std::string_view::npos) {
    refuse("this must be one line of text.");
  }
  return std::string(trimmed);
}

std::vector<std::string> Value::texts() const {
  std::vector<std::string> all;
  for (const Value& item : items()) {
    all.push_back(item.text());
  }
  return all;
}

bool Value::flag() const {
  bool value = false;
  if (!YAML::convert<bool>::decode(m_node, value)) {
    refuse(fmt::format("\"{}\" is neither true nor false. Write one of those.", text()));
  }
  return value;
}

double Value::number(double least, double most) const {
  const auto value = whole_text_as<double>(text());
  if (!value || std::isnan(*value) || *value < least || *value > most) {
    refuse(fmt::format("\"{}\" is not a number from {} to {}. Write one, with a point for decimals.", text(), least,
                       most));
  }
  return *value;
}

std::uint64_t Value::count(std::uint64_t least) const {
  const auto value = whole_text_as<std::uint32_t>(text());
  if (!value || *value < least) {
    refuse(fmt::format("\"{}\" is not a whole number from {} to {}. Write one, in digits alone.", text(), least,
                       std::numeric_limits<std::uint32_t>::max()));
  }
  return *value;
}

std::chrono::milliseconds Value::duration() const {
  using namespace std::chrono_literals;
  using Unit = std::pair<std::string_view, std::chrono::milliseconds>;
  constexpr std::array<Unit, 5> units{{{"", 1s}, {"ms", 1ms}, {"s", 1s}, {"m", 1min}, {"h", 1h}}};
  const std::string written = text();
  const std::size_t digits = std::min(written.find_first_not_of("0123456789."), written.size());
  const auto amount = whole_text_as<double>(written.substr(0, digits));
  const auto* unit = std::ranges::find(units, trim_spaces(written.substr(digits)), &Unit::first);
  if (!amount || unit == units.end() || *amount * unit->second < 1ms || *amount * unit->second > 24h) {
    refuse(fmt::format("\"{}\" is not a time from 1ms to 24h. Write one such as 500ms, 3s or 2m.", written));
  }
  return std::chrono::round<std::chrono::milliseconds>(*amount * unit->second);
}

std::size_t Value::choice(const std::vector<std::string_view>& words) const {
  const auto found = std::ranges::find(words, lower_case(text()));
  if (found == words.end()) {
    refuse(fmt::format("unknown value \"{}\". Did you mean \"{}\"? The values are: {}.", text(),
                       nearest_word(text(), words), fmt::join(words, ", ")));
  }
  return static_cast<std::size_t>(found - words.begin());
}

std::filesystem::path Value::path_from(std::string_view text) const {
  if (text.starts_with("~/")) {
    refuse("~ is not expanded, as the daemon and the hook may run as different users. Write the whole path.");
  }
  if (text.find('\\') != std::string_view::npos) {
    refuse("this path has a backslash. Divide its parts with /.");
  }
  const std::filesystem::path path = (std::filesystem::absolute(m_file).parent_path() / text).lexically_normal();
  return path.has_filename() ? path : path.parent_path();
}

// libcurl's URL parser does not serve: Git also takes "user@host:path" and "helper::address".
void Value::check_url(std::string_view url) const {
  const std::size_t scheme_end = url.find("://");
  const std::string scheme = scheme_end == std::string_view::npos ? "ssh" : lower_case(url.substr(0, scheme_end));
  const std::string_view rest = scheme_end == std::string_view::npos ? url : url.substr(scheme_end + 3);
  const std::string_view authority = rest.substr(0, rest.find('/'));
  const std::size_t at = authority.rfind('@');
  if (at != std::string_view::npos && (scheme != "ssh" || authority.find(':') < at)) {
    refuse(
        "this URL holds a user or a password, which would reach logs. Remove it, and set forge.token or a Git "
        "credential helper.");
  }
  const auto schemes = {"https", "http", "ssh", "git", "file"};
  if (std::ranges::find(schemes, scheme) == schemes.end() || url.starts_with('-') ||
      url.substr(url.find(':')).starts_with("::")) {
    refuse("this is no URL that is fetched. Start it with https://, http://, ssh://, git:// or file://.");
  }
}

std::string Value::web_address() const {
  std::string url = text();
  url.erase(url.find_last_not_of('/') + 1);
  if (!url.starts_with("https://") && !url.starts_with("http://")) {
    refuse("this is no web address. Write one such as https://git.example.org.");
  }
  check_url(url);
  return url;
}

Secret Value::secret() const {
  // No message repeats what is written here: it may be the secret itself.
  const std::string form = is_mapping() && m_node.size() == 1 ? m_node.begin()->first.Scalar() : "";
  if (form == "file") {
    return Secret::in_file(at(form).path());
  }
  if (form != "env") {
    refuse("a secret is never written into the course file. Write {file: PATH} or {env: VARIABLE}.");
  }
  return Secret::in_variable(at(form).text());
}

}  // namespace twinprint::loader
