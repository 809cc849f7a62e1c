#include "core/util/error.hpp"

#include <string_view>

#include "checks.hpp"

bool promised::is_error(const std::exception& exception) { return dynamic_cast<const Error*>(&exception) != nullptr; }

void promised::use_error() {
  EXPECT(std::string_view(Error("plain").what()) == "plain");
  try {
    throw Error("{} of {}", 1, "two");
  } catch (const std::runtime_error& error) {
    EXPECT(std::string_view(error.what()) == "1 of two");
  }
}
