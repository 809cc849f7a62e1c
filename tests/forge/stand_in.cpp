#include "tests/forge/stand_in.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <sstream>

#include <boost/json/serialize.hpp>
#include <gtest/gtest.h>

#include "ci/forge/http_client.hpp"
#include "core/util/error.hpp"
#include "core/web/json_fields.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

constexpr std::chrono::minutes k_control_deadline(2);

}  // namespace

StandIn::StandIn(ForgeKind kind) : m_kind(kind) {
  // The machine's proxy would lead away from loopback.
  ::setenv("no_proxy", "*", 1);
  const std::filesystem::path scripts = source_path("tests/forge/standins");
  if (!std::filesystem::exists(scripts / "node_modules")) {
    throw Error("the stand-ins' packages are missing. Run ./dev test, or npm ci in {}.", scripts.string());
  }
  write_file(m_folder / "token", k_forge_token);
  m_server.emplace(Command{.arguments = {"node", scripts / "server.js", kind_name(), folder(), k_forge_owner},
                           .input = k_forge_token});
  wait_until("the stand-in starts", [&] { return m_server->err().ends_with('\n'); });
  if (!m_server->err().starts_with("http://127.0.0.1:")) {
    throw Error("the stand-in did not start: {}", m_server->err());
  }
  std::istringstream(m_server->err()) >> m_url >> m_elsewhere;
}

StandIn::~StandIn() {
  EXPECT_NO_THROW(EXPECT_EQ(boost::json::serialize(seen("violations")), "[]"));
  EXPECT_NO_THROW(EXPECT_EQ(boost::json::serialize(seen("elsewhere")), "[]"));
}

std::string StandIn::kind_name() const {
  return std::array{"github", "gitlab", "gitea"}.at(static_cast<std::size_t>(m_kind));
}

boost::json::value StandIn::control(const std::string& action, const boost::json::object& body) const {
  const HttpReply reply = HttpClient({}, k_control_deadline)
                              .send({.method = "POST",
                                     .url = m_url + "/_control/" + action,
                                     .headers = {"Content-Type: application/json"},
                                     .body = boost::json::serialize(body)});
  if (!reply.succeeded()) {
    throw Error("the stand-in failed at {}: {}", action, reply.body);
  }
  return parse_or_null(reply.body);
}

boost::json::array StandIn::seen(const std::string& list) const { return control("seen").at(list).as_array(); }

std::size_t StandIn::requests_with(const std::string& text) const {
  return std::ranges::count_if(seen("requests"), [&](const boost::json::value& request) {
    return text_at(request, "/line").find(text) != std::string::npos;
  });
}

ForgeSettings StandIn::settings() const {
  return {.kind = m_kind,
          .url = m_url,
          .owner = k_forge_owner,
          .token = Secret::in_file(m_folder / "token"),
          .limits = {.request_seconds = 120, .write_gap_milliseconds = 0, .retry_seconds = 0}};
}

ForgeSettings StandIn::app_settings() const {
  const boost::json::value app = control("app");
  write_file(m_folder / "app.pem", text_at(app, "/key"));
  ForgeSettings as_app = settings();
  as_app.token.reset();
  as_app.app = GitHubApp{.id = text_at(app, "/id"), .key = Secret::in_file(m_folder / "app.pem")};
  return as_app;
}

std::unique_ptr<Forge> StandIn::client(const ForgeSettings& settings, std::chrono::milliseconds patience) const {
  return make_forge(settings, {.store = m_folder / "pace", .patience = patience});
}

std::filesystem::path StandIn::repository(const std::string& name) const {
  std::filesystem::path path = folder() / k_forge_owner / (name + ".git");
  if (!std::filesystem::exists(path)) {
    git(folder(), {"init", "--quiet", "--bare", "--initial-branch=main", path});
    git(path, {"config", "uploadpack.allowAnySHA1InWant", "true"});
  }
  return path;
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

}  // namespace twinprint::test
