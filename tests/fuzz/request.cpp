#include "core/web/encodings.hpp"
#include "daemon/http/message.hpp"
#include "daemon/http/router.hpp"
#include "daemon/push/notice.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {

/// Takes the input as a request's path, its query and a hook's notice. Boost.Beast parses HTTP itself.
void fuzz_request(std::string_view input) try {
  promise(url_unescape(url_escape(input)) == input);
  parse_form(input);

  Router router;
  router.add({.method = "GET", .pattern = "/v1/{name}/report", .guard = [](const Request&) { return std::nullopt; }});
  Request request{.method = "GET", .path = std::string(input)};
  promise(router.find(request) == nullptr || request.parameters.contains("name"));

  const Timestamp claimed = parse_notice(input).time;
  promise(claimed <= now());
} catch (const BadNotice&) {
  return;
}

}  // namespace twinprint
