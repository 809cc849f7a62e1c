#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace twinprint::test {

std::string replace_all(std::string text, std::string_view from, std::string_view to);
std::string repeated(std::string_view text, std::size_t count);

}  // namespace twinprint::test
