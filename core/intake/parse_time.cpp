#include "core/intake/parse_time.hpp"

#include <algorithm>

namespace twinprint {

std::vector<double> parse_time_shares(const std::vector<RawFile>& files) {
  double all_bytes = 0;
  for (const RawFile& file : files) {
    all_bytes += static_cast<double>(file.bytes.size());
  }
  std::vector<double> shares;
  shares.reserve(files.size());
  for (const RawFile& file : files) {
    const double equally = 1 / static_cast<double>(files.size());
    const double by_size = static_cast<double>(file.bytes.size()) / std::max(all_bytes, 1.0);
    shares.push_back(std::min(1.0, k_parse_limits_per_submission * (equally + by_size) / 2));
  }
  return shares;
}

}  // namespace twinprint
