#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <yaml-cpp/yaml.h>

#include "config/secret.hpp"
#include "core/util/error.hpp"

namespace twinprint::loader {

/// A mistake whose message already says where it is.
class CourseFileError : public Error {
 public:
  using Error::Error;
};

class Value;

/// A key that a mapping may have. An Error from `read` is reported at the key's line.
struct Key {
  enum class Need : bool { optional, required };

  std::string_view name;
  std::function<void(const Value&)> read;
  Need need = Key::Need::optional;
};

using Keys = std::vector<Key>;

/// A value in the course file, which knows its place. Members throw CourseFileError when it is not what they read.
class Value {
 public:
  /// The whole of a file.
  static Value load(const std::filesystem::path& file);

  /// Reads a mapping, in the order of `keys`. An unknown, repeated or missing key is a mistake.
  void read(const Keys& keys) const;
  bool is_mapping() const { return m_node.IsMap(); }
  bool is_list() const { return m_node.IsSequence(); }
  /// The value under a key of a mapping, which must be there.
  Value at(std::string_view key) const;
  /// The items of a list. Anything else is a list of one, and nothing a list of none.
  std::vector<Value> items() const;

  /// Never empty.
  std::string text() const;
  std::vector<std::string> texts() const;
  bool flag() const;
  double number(double least, double most) const;
  std::uint64_t count(std::uint64_t least = 1) const;
  /// "500ms", "3s", "2m" or "1h"; a bare number counts seconds.
  std::chrono::milliseconds duration() const;
  /// The index of the text among `words`.
  std::size_t choice(const std::vector<std::string_view>& words) const;
  /// Absolute. A relative one starts at the file's folder.
  std::filesystem::path path() const { return path_from(text()); }
  std::filesystem::path path_from(std::string_view text) const;
  /// With http or https, and without a closing slash.
  std::string web_address() const;
  /// Refuses a URL that holds a credential, without repeating it.
  void check_url(std::string_view url) const;
  Secret secret() const;

  [[noreturn]] void refuse(std::string_view why) const;

 private:
  Value(const YAML::Node& node, std::filesystem::path file, int line, std::string key);
  Value child(const YAML::Node& key, const YAML::Node& node) const;
  void check_keys(const Keys& keys) const;

  YAML::Node m_node;
  std::filesystem::path m_file;
  int m_line;
  std::string m_key;  ///< With those above it: "server.listen".
};

}  // namespace twinprint::loader
