#include "core/check/regrouping.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace twinprint {
namespace {

constexpr const char* k_regrouped_topic = "regrouped archives";
constexpr const char* k_is_regrouped = "yes";

}  // namespace

void follow_regrouping(std::vector<Entry>& entries, const std::function<Author(const Entry&)>& author_of,
                       const Store& store) {
  std::set<std::string> stored;
  for (const Author& author : store.pushes().authors()) {
    if (author.standing == Standing::archive) {
      stored.insert(author.name);
    }
  }
  const auto stored_name = [&](const std::string& name) { return author_of({.name = name}).name; };
  std::map<std::string, std::size_t> owners;
  for (const Entry& entry : entries) {
    std::ranges::for_each(entry.top_names, [&](const std::string& name) { ++owners[name]; });
  }
  std::map<std::string, bool> is_regrouped;
  for (const auto& [name, count] : owners) {
    is_regrouped[stored_name(name)] = true;
  }
  for (Entry& entry : entries) {
    if (entry.top_names.size() == 1) {
      const std::string& top_name = *entry.top_names.begin();
      entry.name = owners[top_name] == 1 && stored.contains(stored_name(top_name)) ? top_name : entry.name;
    }
    is_regrouped[stored_name(entry.name)] = false;
  }
  State state = store.state(k_regrouped_topic);
  std::vector<StateEntry> changes;
  for (const auto& [name, now] : is_regrouped) {
    if (stored.contains(name) && now != (state.get(name) == k_is_regrouped)) {
      changes.push_back({.key = name, .value = now ? k_is_regrouped : "no", .student = name});
    }
  }
  if (!changes.empty()) {
    state.put(changes);
  }
}

void drop_regrouped(std::vector<Version>& versions, const Store& store) {
  const auto is_archived = [](const Version& version) { return version.author.standing == Standing::archive; };
  if (std::ranges::none_of(versions, is_archived)) {
    return;
  }
  std::set<std::string> regrouped;
  for (const StateEntry& entry : store.state(k_regrouped_topic).all()) {
    if (entry.value == k_is_regrouped) {
      regrouped.insert(entry.key);
    }
  }
  std::erase_if(versions, [&](const Version& version) {
    return is_archived(version) && regrouped.contains(version.author.name);
  });
}

}  // namespace twinprint
