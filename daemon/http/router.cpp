#include "daemon/http/router.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/util/text.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {
namespace {

std::optional<Fields> match_path(std::string_view pattern, std::string_view path) {
  if (std::ranges::count(pattern, '/') != std::ranges::count(path, '/')) {
    return std::nullopt;
  }
  Fields parameters;
  while (!pattern.empty() || !path.empty()) {
    const std::string_view wanted = take_until(pattern, '/');
    const std::string_view segment = take_until(path, '/');
    if (wanted.starts_with('{') && !segment.empty()) {
      parameters.emplace(wanted.substr(1, wanted.size() - 2), url_unescape(segment));
    } else if (wanted != segment) {
      return std::nullopt;
    }
  }
  return parameters;
}

}  // namespace

void Router::add(Route route) {
  if (!route.guard) {
    throw std::logic_error("the route " + route.pattern + " has no guard");
  }
  m_routes.push_back(std::move(route));
}

const Route* Router::find(Request& request) const {
  for (const Route& route : m_routes) {
    if (route.method != request.method) {
      continue;
    }
    if (std::optional<Fields> parameters = match_path(route.pattern, request.path)) {
      request.parameters = std::move(*parameters);
      return &route;
    }
  }
  return nullptr;
}

}  // namespace twinprint
