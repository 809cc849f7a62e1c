#include "core/detect/methods/method.hpp"

#include <utility>

#include <fmt/core.h>

namespace twinprint {

std::uint32_t whole_parameter(const Parameters& parameters, const std::string& name) {
  return static_cast<std::uint32_t>(parameters.at(name));
}

double percent_parameter(const Parameters& parameters, const std::string& name) {
  return parameters.at(name) / k_percent;
}

ReadingDetector::ReadingDetector(Traits traits) : m_traits(std::move(traits)) {}

std::string ReadingDetector::scheme() const {
  return fmt::format("{} k={} w={}", m_traits.reading, m_traits.winnowing.k, m_traits.winnowing.w);
}

std::vector<Fingerprint> ReadingDetector::fingerprint(const Document& document) const {
  return winnowed_fingerprints(m_traits.read(document), m_traits.winnowing);
}

}  // namespace twinprint
