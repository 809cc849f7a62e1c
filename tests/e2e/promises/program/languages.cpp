#include <algorithm>

#include "checks.hpp"
#include "core/intake/take_in.hpp"

void promised::use_languages() {
  EXPECT(starts_with_fields(&LanguageInfo::name, &LanguageInfo::title, &LanguageInfo::extensions,
                            &LanguageInfo::has_grammar));
  const std::span<const LanguageInfo> all = languages();
  const auto cpp = std::ranges::find(all, "cpp", &LanguageInfo::name);
  EXPECT(cpp != all.end() && cpp->title == "C++" && cpp->has_grammar);
  EXPECT(std::ranges::count(cpp->extensions, ".cpp") == 1);

  EXPECT(find_language("C++") == "cpp" && !find_language("no such language"));
  EXPECT(checked_language("js") == "javascript" && asked_language("C") == "c" && asked_language("").empty());
  EXPECT_ERROR(checked_language("no such language"));
  EXPECT(could_be_source("a.c") && !could_be_source("a.png") && could_be_source("a.txt", "c"));
  EXPECT(language_needs_text("a.h") && !language_needs_text("a.java", "java"));

  Neighbours neighbours;
  neighbours.add("a.cpp");
  EXPECT(neighbours.has_cpp() && !neighbours.has_c());
  EXPECT(choose_language("a.py", "") == "python" && choose_language("a.h", "int x;", neighbours) == "cpp");
  EXPECT(choose_language("a.txt", "int x;", {}, "c") == "c");
}
