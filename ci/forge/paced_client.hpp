#pragma once

#include "ci/forge/forge.hpp"
#include "ci/forge/http_client.hpp"
#include "ci/forge/pace.hpp"
#include "core/util/file.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// Sends one request at a time and at the forge's pace, in step with every other thread and process that works on
/// the same store. Thread-safe.
class PacedClient {
 public:
  PacedClient(const ForgeSettings& settings, ForgeOptions options);

  /// Waits for the request's turn and gives the reply, unless that says to slow down: then it waits and sends again.
  /// Throws ForgeError: `limited` when the turn does not come within the patience, or `unavailable`.
  HttpReply send(const HttpRequest& request, RequestCost cost);

 private:
  HttpReply send_and_note(const HttpRequest& request, RequestCost cost, Pace& pace, const Descriptor& file);

  ForgeLimits m_limits;
  ForgeOptions m_options;
  Mutex m_mutex;
  HttpClient m_http TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
