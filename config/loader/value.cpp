#include "config/loader/value.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "config/text.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/file.hpp"

namespace twinprint::loader {
namespace {

/// What usually lies behind a syntax error on this line.
std::string_view syntax_remedy(std::string_view text, int line) {
  for (; line > 0 && text.find('\n') != std::string_view::npos; --line) {
    text.remove_prefix(text.find('\n') + 1);
  }
  text = text.substr(0, text.find('\n'));
  if (text.find('\t') != std::string_view::npos) {
    return "Indent with spaces, not tabs.";
  }
  if (text.find_first_of("{*") != std::string_view::npos) {
    return "Put quotes around a value that holds { or *.";
  }
  return "Check the indentation, colons and quotes at and above that line.";
}

}  // namespace

Value::Value(const YAML::Node& node, std::filesystem::path file, int line, std::string key)
    : m_node(node), m_file(std::move(file)), m_line(line), m_key(std::move(key)) {}

Value Value::load(const std::filesystem::path& file) {
  std::error_code failure;
  if (!std::filesystem::exists(file, failure) && !failure) {
    throw CourseFileError("there is no course file {}. Name it with --config, or write one with `twinprint init`.",
                          file.string());
  }
  // Text that was pasted from a web page is indented with no-break spaces.
  const std::string text = boost::replace_all_copy(decode(read_file(file)).text, "\u00a0", " ");
  try {
    const std::vector<YAML::Node> documents = YAML::LoadAll(text);
    if (documents.size() > 1 && !documents[1].IsNull()) {
      Value(documents[1], file, documents[1].Mark().line + 1, "")
          .refuse("a second document starts here. Remove the --- above it.");
    }
    return {documents.empty() ? YAML::Node() : documents[0], file, 1, ""};
  } catch (const YAML::Exception& error) {
    throw CourseFileError("{}:{}: this is not valid YAML ({}). {}", file.string(), error.mark.line + 1, error.msg,
                          syntax_remedy(text, error.mark.line));
  }
}

Value Value::child(const YAML::Node& key, const YAML::Node& node) const {
  return {node, m_file, key.Mark().line + 1, m_key.empty() ? key.Scalar() : m_key + "." + key.Scalar()};
}

void Value::check_keys(const Keys& keys) const {
  std::vector<std::string_view> names;
  names.reserve(keys.size());
  for (const Key& key : keys) {
    names.push_back(key.name);
  }
  if (!is_mapping() && !m_node.IsNull()) {
    refuse(fmt::format("this must be a mapping, with lines such as \"{}: ...\".", names.front()));
  }
  std::map<std::string, int> lines;
  for (const auto& entry : m_node) {
    const std::string& name = entry.first.Scalar();
    const Value value = child(entry.first, entry.second);
    if (std::ranges::find(names, name) == names.end()) {
      value.refuse(fmt::format("unknown key. Did you mean \"{}\"? The keys here are: {}.", nearest_word(name, names),
                               fmt::join(names, ", ")));
    }
    if (const auto [first, is_new] = lines.try_emplace(name, value.m_line); !is_new) {
      value.refuse(fmt::format("this key is on line {} too. Keep one of them.", first->second));
    }
  }
}

void Value::read(const Keys& keys) const {
  check_keys(keys);
  for (const Key& key : keys) {
    if (key.need == Key::Need::optional && !(is_mapping() && m_node[std::string(key.name)])) {
      continue;
    }
    const Value value = at(key.name);
    try {
      key.read(value);
    } catch (const CourseFileError&) {
      throw;
    } catch (const Error& error) {
      value.refuse(error.what());
    }
  }
}

Value Value::at(std::string_view key) const {
  for (const auto& entry : m_node) {
    if (entry.first.Scalar() == key) {
      return child(entry.first, entry.second);
    }
  }
  refuse(fmt::format("the key \"{}\" is missing. Add it.", key));
}

std::vector<Value> Value::items() const {
  if (!is_list() && !m_node.IsNull()) {
    return {*this};
  }
  std::vector<Value> values;
  for (const YAML::Node& item : m_node) {
    values.push_back({item, m_file, item.IsNull() ? m_line : item.Mark().line + 1, m_key});
  }
  return values;
}

void Value::refuse(std::string_view why) const {
  throw CourseFileError("{}:{}: {}{}{}", m_file.string(), m_line, m_key, m_key.empty() ? "" : ": ", why);
}

}  // namespace twinprint::loader
