#pragma once

#include <cstdint>
#include <string>

#include "core/util/clock.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// A request to a forge that did not succeed.
class ForgeError : public Error {
 public:
  enum class Cause : std::uint8_t {
    refused,      ///< The forge objects to this request; others may work.
    denied,       ///< The credentials are missing or wrong, so that no request will work.
    unavailable,  ///< No reply, or a server's error. The request may have taken effect all the same.
    limited,      ///< Nothing may be sent before retry_at(). The request took no effect.
  };

  ForgeError(Cause cause, const std::string& message, Timestamp retry_at = {})
      : Error("{}", message), m_cause(cause), m_retry_at(retry_at) {}

  Cause cause() const { return m_cause; }
  Timestamp retry_at() const { return m_retry_at; }

 private:
  Cause m_cause;
  Timestamp m_retry_at;
};

}  // namespace twinprint
