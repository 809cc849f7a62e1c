#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/parameters.hpp"
#include "core/detect/reading.hpp"
#include "core/detect/side_text.hpp"

namespace twinprint {

inline constexpr double k_percent = 100;

/// A row of the catalog.
struct CatalogEntry {
  DetectorInfo info;
  /// Takes a checked value for every parameter.
  std::unique_ptr<const Detector> (*make)(const Parameters& parameters) = nullptr;
};

CatalogEntry winnow_method();
CatalogEntry ngram_method();
CatalogEntry syntax_method();
CatalogEntry runs_method();
CatalogEntry clones_method();
CatalogEntry tiling_method();
CatalogEntry semantic_method();

template <typename Made>
std::unique_ptr<const Detector> make_method(const Parameters& parameters) {
  return std::make_unique<Made>(parameters);
}

std::uint32_t whole_parameter(const Parameters& parameters, const std::string& name);
/// As a share from 0 to 1.
double percent_parameter(const Parameters& parameters, const std::string& name);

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
