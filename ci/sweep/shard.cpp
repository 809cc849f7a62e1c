#include "ci/sweep/shard.hpp"

#include <algorithm>
#include <vector>

#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// The least name among the assignments that `compare_with` joins to this one, directly or through others.
std::string_view first_of_group(const Course& course, const Assignment& assignment) {
  const auto lists = [](const Assignment& one, const Assignment& other) {
    return std::ranges::find(one.compare_with, other.name) != one.compare_with.end();
  };
  std::vector<const Assignment*> group{&assignment};
  for (std::size_t index = 0; index < group.size(); ++index) {
    for (const Assignment& other : course.assignments) {
      if ((lists(*group[index], other) || lists(other, *group[index])) &&
          std::ranges::find(group, &other) == group.end()) {
        group.push_back(&other);
      }
    }
  }
  return std::ranges::min(group, {}, &Assignment::name)->name;
}

/// A hash that counts up with the name's last number, so that hw1, hw2, hw3 and so on are dealt out in turn.
std::uint64_t shard_key(std::string_view name) {
  constexpr std::string_view digits = "0123456789";
  const std::size_t end = name.find_last_of(digits) + 1;
  const std::size_t start = name.substr(0, end).find_last_not_of(digits) + 1;
  const std::uint64_t hash = hash_append(hash_bytes(name.substr(0, start)), hash_bytes(name.substr(end)));
  return static_cast<std::uint32_t>(hash) + whole_text_as<std::uint64_t>(name.substr(start, end - start)).value_or(0);
}

}  // namespace

Shard Shard::parse(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto number = [](std::string_view digits) { return whole_text_as<std::uint64_t>(digits).value_or(0); };
  const Shard shard{.number = number(text.substr(0, slash)),
                    .count = slash == std::string_view::npos ? 0 : number(text.substr(slash + 1))};
  if (shard.number < 1 || shard.number > shard.count) {
    throw Error("\"{}\" is no shard. Write I/N, with I from 1 to N, such as 2/8.", text);
  }
  return shard;
}

bool Shard::holds(const Course& course, const Assignment& assignment) const {
  return shard_key(first_of_group(course, assignment)) % count + 1 == number;
}

}  // namespace twinprint
