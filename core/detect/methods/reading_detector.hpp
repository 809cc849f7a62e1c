#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/parameters.hpp"
#include "core/detect/reading.hpp"
#include "core/detect/side_text.hpp"

namespace twinprint {

/// A detector that reads documents in one way, and whose fingerprints are winnowed from that reading.
class ReadingDetector : public Detector {
 public:
  struct Traits {
    std::string reading;  ///< Names the reader and its version. Change it whenever the reader changes.
    Reader read;
    Winnowing winnowing;
    std::optional<double> flag_threshold;
  };

  explicit ReadingDetector(Traits traits);

  std::string scheme() const override;
  std::vector<Fingerprint> fingerprint(const Document& document) const override;
  std::optional<double> flag_threshold() const override { return m_traits.flag_threshold; }

 protected:
  SideText text_of(Side files) const { return {files, m_traits.read}; }
  Winnowing winnowing() const { return m_traits.winnowing; }

 private:
  Traits m_traits;
};

}  // namespace twinprint
