#include "tests/core/rank/classroom.hpp"

#include <algorithm>

#include "core/lang/languages.hpp"
#include "core/lang/parser/parse.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {

Version Classroom::hand_in(const Author& author, const Files& files, Fate fate) {
  ++m_pushes;
  Snapshot snapshot{.origin = {.push = m_pushes, .received = Timestamp(std::chrono::minutes(m_pushes)), .fate = fate}};
  for (const auto& [path, text] : files) {
    const DocumentKey key{ContentId::of(text), std::string(choose_language(path, text).value())};
    if (!m_library->contains(key)) {
      m_library->add(key, text, std::make_shared<Document>(std::get<Document>(parse({.text = text}, key.language))));
    }
    snapshot.files.push_back({path, key});
  }
  Version made{author, std::make_shared<Snapshot>(std::move(snapshot))};
  m_cohort.add({&made, 1});
  return made;
}

Version Classroom::hand_in(const std::string& student, const std::string& c_source) {
  return hand_in(Author{.name = student}, {{"main.c", c_source}});
}

void Classroom::add_honest(int count) {
  for (int i = 0; i < count; ++i) {
    hand_in("h" + std::to_string(i), made_program(seeds_from(10'000 + 2 * i, 2)));
  }
}

std::vector<std::string> Classroom::flagged() const {
  std::vector<std::string> pairs;
  for (const Finding& finding : m_cohort.report({.explain = 0}).findings) {
    pairs.push_back(finding.a.name + " " + finding.b.name);
  }
  std::ranges::sort(pairs);
  return pairs;
}

}  // namespace twinprint::test
