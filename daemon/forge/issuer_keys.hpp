#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "config/forge_settings.hpp"
#include "core/util/clock.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// The token issuer's public keys, cached. They are fetched again after an hour, and when a token names an unknown
/// one, but never twice within `key_refetch_seconds`, whatever callers send. Thread-safe.
class IssuerKeys {
 public:
  struct Lookup {
    enum class Result : std::uint8_t {
      found,
      unknown,      ///< The issuer has no such key.
      unavailable,  ///< The issuer cannot be asked.
      needs_fetch,  ///< Only from cached().
    };

    Result result = Result::unknown;
    std::string pem;
  };

  /// Never waits.
  Lookup cached(const ForgeSettings& forge, const std::string& key_id, Timestamp time);

  /// Waits for the issuer if need be, for some seconds at most.
  Lookup find(const ForgeSettings& forge, const std::string& key_id, Timestamp time);

 private:
  struct KeySet {
    std::string issuer;
    std::map<std::string, std::string> pems;  ///< By key id.
    Timestamp fetched;
    Timestamp asked;  ///< Later than `fetched` if the last fetch failed.
  };

  Lookup look_up(const ForgeSettings& forge, const std::string& key_id, Timestamp time, bool may_fetch);
  void fetch(const ForgeSettings& forge, Timestamp time);

  Mutex m_fetching;  ///< Held during a fetch, so that callers wait for one. Taken before m_mutex.
  Mutex m_mutex;
  KeySet m_keys TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
