#include "ci/forge/rest_forge.hpp"

#include <set>
#include <utility>

#include "core/report/student_text.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/web/encodings.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {

RestForge::RestForge(const ForgeSettings& settings, const ForgeOptions& options, ForgeDialect dialect,
                     const TokenSource& token)
    : m_settings(settings), m_dialect(std::move(dialect)), m_token(token), m_api(settings, options, token) {}

std::vector<std::string> RestForge::repositories() {
  // One that is made meanwhile can push another from one page onto the next.
  std::set<std::string> names;
  for (const boost::json::value& repository : m_api.query_pages(m_dialect.listing)) {
    const std::string full_name = text_at(repository, m_dialect.name_at);
    auto name = name_under_owner(m_settings, full_name);
    if (!name) {
      throw Error(
          "the forge lists \"{}\" among the repositories of {}. Set forge.owner to the path as the forge has it.",
          printable(full_name), m_settings.owner);
    }
    names.insert(std::move(*name));
  }
  return {names.begin(), names.end()};
}

std::map<std::string, std::string> RestForge::git_environment() {
  // After a redirect Git would send the header on to the new host.
  std::vector<std::pair<std::string, std::string>> config{{"followRedirects", "false"}};
  if (m_settings.token || m_settings.app) {
    config.emplace_back("extraHeader", "Authorization: Basic " + base64(m_dialect.git_user + ":" + m_token("")));
  }
  std::map<std::string, std::string> environment{
      {"GIT_TERMINAL_PROMPT", "0"}, {"GIT_TRACE_REDACT", "1"}, {"GIT_CONFIG_COUNT", std::to_string(config.size())}};
  for (std::size_t index = 0; index < config.size(); ++index) {
    environment[fmt::format("GIT_CONFIG_KEY_{}", index)] =
        fmt::format("http.{}/.{}", m_settings.url, config[index].first);
    environment[fmt::format("GIT_CONFIG_VALUE_{}", index)] = config[index].second;
  }
  if (!m_settings.ca_file.empty()) {
    environment["GIT_SSL_CAINFO"] = m_settings.ca_file.string();
  }
  return environment;
}

std::string RestForge::check_access() {
  return fmt::format("repositories that can be seen under {}/{}: {}", m_settings.url, m_settings.owner,
                     repositories().size());
}

std::string RestForge::repository_path(const CommitStatus& status) const {
  return fmt::format("/repos/{}/{}", url_escape(m_settings.owner), url_escape(status.repository));
}

void RestForge::post(const CommitStatus& status) {
  m_api.write("POST", repository_path(status) + "/statuses/" + url_escape(status.commit),
              {{"state", status.view.verdict() == Verdict::refused ? "failure" : "success"},
               {"context", status.name(m_settings)},
               {"description", student_headline(status.view)}});
}

}  // namespace twinprint
