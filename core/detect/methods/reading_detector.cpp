#include "core/detect/methods/reading_detector.hpp"

#include <utility>

#include <fmt/core.h>

namespace twinprint {

ReadingDetector::ReadingDetector(Traits traits) : m_traits(std::move(traits)) {}

std::string ReadingDetector::scheme() const {
  return fmt::format("{} k={} w={}", m_traits.reading, m_traits.winnowing.k, m_traits.winnowing.w);
}

std::vector<Fingerprint> ReadingDetector::fingerprint(const Document& document) const {
  return winnowed_fingerprints(m_traits.read(document), m_traits.winnowing);
}

}  // namespace twinprint
