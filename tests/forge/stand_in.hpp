#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <boost/json/value.hpp>

#include "ci/forge/forge.hpp"
#include "core/util/file.hpp"
#include "core/util/process.hpp"

namespace twinprint::test {

constexpr const char* k_forge_owner = "cs101";
constexpr const char* k_forge_token = "plain-token-4f1c9e";

/// A forge, with a token issuer, on loopback; standins/server.js describes it. When it ends, it fails the test if
/// a client broke the forge's contract or manners.
class StandIn {
 public:
  explicit StandIn(ForgeKind kind);
  StandIn(const StandIn&) = delete;
  StandIn& operator=(const StandIn&) = delete;
  ~StandIn();

  const std::string& url() const { return m_url; }
  /// A second host, to which no credential may go.
  const std::string& elsewhere() const { return m_elsewhere; }
  const std::filesystem::path& folder() const { return m_folder.path(); }
  std::string kind_name() const;

  boost::json::value control(const std::string& action, const boost::json::object& body = {}) const;
  /// One of the lists of `seen` in standins/world.js.
  boost::json::array seen(const std::string& list) const;
  /// How many requests had this text in their "METHOD /path?query".
  std::size_t requests_with(const std::string& text) const;

  /// With a plain token, and with no pause between writes or before a retry.
  ForgeSettings settings() const;
  /// The same as a GitHub App.
  ForgeSettings app_settings() const;
  std::unique_ptr<Forge> client(const ForgeSettings& settings,
                                std::chrono::milliseconds patience = std::chrono::minutes(2)) const;

  /// Makes the bare repository, unless it is there, and gives its path.
  std::filesystem::path repository(const std::string& name) const;

 private:
  ForgeKind m_kind;
  TempDir m_folder;
  std::optional<Process> m_server;
  std::string m_url;
  std::string m_elsewhere;
};

/// The text of the Error that `action` throws; empty if it throws none.
std::string error_of(const std::function<void()>& action);

}  // namespace twinprint::test
