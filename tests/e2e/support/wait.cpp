#include "tests/e2e/support/wait.hpp"

#include <algorithm>
#include <chrono>
#include <thread>

#include "core/util/error.hpp"

namespace twinprint::test {

void wait_until(const std::string& what, const std::function<bool()>& condition) {
  using std::chrono::milliseconds;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(100);
  for (milliseconds pause(1); !condition(); pause = std::min(pause * 2, milliseconds(50))) {
    if (std::chrono::steady_clock::now() > deadline) {
      throw Error("gave up waiting until {}", what);
    }
    std::this_thread::sleep_for(pause);
  }
}

}  // namespace twinprint::test
