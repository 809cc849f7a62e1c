#include "tests/support/text.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace twinprint::test {

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  boost::replace_all(text, from, to);
  return text;
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  result.reserve(text.size() * count);
  while (count-- > 0) {
    result += text;
  }
  return result;
}

}  // namespace twinprint::test
