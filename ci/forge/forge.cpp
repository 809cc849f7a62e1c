#include "ci/forge/forge.hpp"

#include <algorithm>

#include <boost/algorithm/string/predicate.hpp>
#include <fmt/core.h>

#include "ci/forge/rest_forge.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

bool is_github_com(const ForgeSettings& settings) { return boost::iequals(settings.url, "https://github.com"); }

bool is_name_segment(std::string_view segment) {
  const auto allowed = [](char letter) {
    return is_ascii_letter_or_digit(letter) || std::string_view("-_.+").find(letter) != std::string_view::npos;
  };
  return std::ranges::all_of(segment, allowed) && !segment.empty() && segment != "." && segment != "..";
}

}  // namespace

std::unique_ptr<Forge> make_forge(const ForgeSettings& settings, const ForgeOptions& options) {
  if (settings.kind == ForgeKind::github) {
    return make_github(settings, options);
  }
  return settings.kind == ForgeKind::gitlab ? make_gitlab(settings, options) : make_gitea(settings, options);
}

std::string clone_url(const ForgeSettings& settings, std::string_view repository) {
  return fmt::format("{}/{}/{}.git", settings.url, settings.owner, repository);
}

std::string api_url(const ForgeSettings& settings) {
  if (!settings.api_url.empty()) {
    return settings.api_url;
  }
  if (settings.kind == ForgeKind::github) {
    return is_github_com(settings) ? "https://api.github.com" : settings.url + "/api/v3";
  }
  return settings.url + (settings.kind == ForgeKind::gitlab ? "/api/v4" : "/api/v1");
}

std::string oidc_issuer(const ForgeSettings& settings) {
  if (settings.oidc && !settings.oidc->issuer.empty()) {
    return settings.oidc->issuer;
  }
  return is_github_com(settings) ? "https://token.actions.githubusercontent.com" : settings.url + "/_services/token";
}

std::optional<std::string> name_under_owner(const ForgeSettings& settings, std::string_view full_name) {
  if (!boost::istarts_with(full_name, settings.owner + "/")) {
    return std::nullopt;
  }
  const std::string_view name = full_name.substr(settings.owner.size() + 1);
  for (std::size_t begin = 0; begin <= name.size();) {
    const std::size_t end = std::min(name.find('/', begin), name.size());
    if (!is_name_segment(name.substr(begin, end - begin))) {
      return std::nullopt;
    }
    begin = end + 1;
  }
  return std::string(name);
}

}  // namespace twinprint
