#include "core/util/version.hpp"

namespace twinprint {

std::string_view version() { return TWINPRINT_VERSION; }

}  // namespace twinprint
