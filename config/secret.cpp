#include "config/secret.hpp"

#include <cstdlib>
#include <utility>

#include "config/text.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {

Secret Secret::in_file(std::filesystem::path path) {
  Secret secret;
  secret.m_file = std::move(path);
  return secret;
}

Secret Secret::in_variable(std::string name) {
  Secret secret;
  secret.m_variable = std::move(name);
  return secret;
}

std::string Secret::reveal() const {
  std::string text;
  if (!m_file.empty()) {
    text = decode(read_file(m_file)).text;
  } else if (const char* value = std::getenv(m_variable.c_str())) {
    text = value;
  }
  const std::string_view secret = trim_spaces(text);
  if (secret.empty()) {
    throw Error("{} holds no secret. Put it there, or name another place in the course file.", place());
  }
  return std::string(secret);
}

std::string Secret::place() const {
  return m_file.empty() ? "the environment variable " + m_variable : "the file " + m_file.string();
}

}  // namespace twinprint
