#pragma once

#include <filesystem>
#include <string>

namespace twinprint {

/// Says where a secret is kept: in a file or an environment variable. It never holds the value, so a Course can be
/// copied, compared and logged freely, and a command that needs no secret runs without it.
class Secret {
 public:
  static Secret in_file(std::filesystem::path path);
  static Secret in_variable(std::string name);

  /// Reads the value now, without the white space around it. Throws Error when it is unset, unreadable or empty.
  std::string reveal() const;

  /// For messages: "the file /etc/twinprint/token" or "the environment variable TOKEN".
  std::string place() const;
  const std::filesystem::path& file() const { return m_file; }
  const std::string& variable() const { return m_variable; }

  bool operator==(const Secret&) const = default;

 private:
  std::filesystem::path m_file;
  std::string m_variable;
};

}  // namespace twinprint
