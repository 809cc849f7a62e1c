#include <set>
#include <sstream>

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <yaml-cpp/yaml.h>

#include "core/util/file.hpp"
#include "tests/config/course_folder.hpp"

// The loader names what is valid when it refuses a key or a value. These tests hold the schema and the manual to that.
namespace twinprint::test {
namespace {

using Names = std::set<std::string>;
using KeyPath = std::vector<std::string>;

/// JSON is YAML.
YAML::Node schema_root() { return YAML::LoadFile(source_path("config/course.schema.json")); }

/// Follows references, and steps into a list of mappings.
YAML::Node definition_of(const YAML::Node& schema) {
  if (schema["$ref"]) {
    return definition_of(
        schema_root()["definitions"][std::filesystem::path(schema["$ref"].Scalar()).filename().string()]);
  }
  return schema["items"] && schema["items"]["$ref"] ? definition_of(schema["items"]) : schema;
}

/// A course that is whole, but for `value` at `path`.
std::string course_with(const KeyPath& path, const std::string& value) {
  const YAML::Node course = YAML::Load(R"({course: c, assignments: {name: a, repos: "{student}"},
                                           forge: {kind: github, url: "http://127.0.0.1:1", owner: o}})");
  YAML::Node place = course;
  for (const std::string& key : path) {
    if (place[key].IsScalar()) {
      place.remove(key);
    }
    place.reset(place[key]);
  }
  place = YAML::Load(value);
  return YAML::Dump(path.empty() ? place : course);
}

/// The list that ends the loader's complaint about that course.
Names loader_lists(const KeyPath& path, const std::string& value) {
  const std::string message = CourseFolder().mistake_in(course_with(path, value));
  const std::string_view marker = " are: ";
  const std::size_t start = message.find(marker);
  if (start == std::string::npos) {
    return {};
  }
  const std::string list = message.substr(start + marker.size());
  const auto names = YAML::Load("[" + list.substr(0, list.size() - 1) + "]").as<std::vector<std::string>>();
  return {names.begin(), names.end()};
}

Names schema_enum(const YAML::Node& schema) {
  const auto names = schema["enum"].as<std::vector<std::string>>(std::vector<std::string>());
  return {names.begin(), names.end()};
}

/// Compares one level and all below it, and gathers the keys' dotted names.
void expect_same_keys(const YAML::Node& schema, const KeyPath& path, Names& dotted) {
  Names keys;
  for (const auto& property : schema["properties"]) {
    keys.insert(property.first.Scalar());
    KeyPath below = path;
    below.push_back(property.first.Scalar());
    dotted.insert(fmt::to_string(fmt::join(below, ".")));
    expect_same_keys(definition_of(property.second), below, dotted);
  }
  EXPECT_EQ(loader_lists(path, "{no_such_key: 1}"), keys) << fmt::to_string(fmt::join(path, "."));
  if (schema["enum"]) {
    EXPECT_EQ(loader_lists(path, "no_such_value"), schema_enum(schema));
  }
}

/// The keys in the first column of the tables that are headed "Key".
Names documented_keys() {
  std::istringstream page(read_file(source_path("docs/course-file.md")));
  Names keys;
  bool in_table = false;
  for (std::string line; std::getline(page, line);) {
    in_table = line.starts_with("| Key |") || (in_table && line.starts_with('|'));
    std::istringstream cell(in_table ? line.substr(0, line.find('|', 1)) : "");
    for (std::string gap, key; std::getline(cell, gap, '`') && std::getline(cell, key, '`');) {
      keys.insert(key);
    }
  }
  return keys;
}

TEST(Schema, AndTheManualHaveTheLoadersKeys) {
  Names keys;
  expect_same_keys(schema_root(), {}, keys);
  EXPECT_EQ(loader_lists({"detector"}, "no_such_value"), schema_enum(schema_root()["definitions"]["detector_name"]));

  // The manual gives once what the top level and an assignment share.
  const std::string prefix = "assignments.";
  Names distinct;
  std::ranges::copy_if(keys, std::inserter(distinct, distinct.end()), [&](const std::string& key) {
    return !key.starts_with(prefix) || !keys.contains(key.substr(prefix.size()));
  });
  EXPECT_THAT(documented_keys(), testing::ContainerEq(distinct));
}

}  // namespace
}  // namespace twinprint::test
