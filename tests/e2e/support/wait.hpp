#pragma once

#include <functional>
#include <string>

namespace twinprint::test {

/// Throws, naming `what`, if the condition has not held after a time that suits an overloaded machine.
void wait_until(const std::string& what, const std::function<bool()>& condition);

}  // namespace twinprint::test
