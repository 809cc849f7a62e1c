#include "core/util/version.hpp"

#include "checks.hpp"

void promised::use_version() {
  const std::string_view release = version();
  EXPECT(release.find('.') != std::string_view::npos && release.front() >= '0' && release.front() <= '9');
}
