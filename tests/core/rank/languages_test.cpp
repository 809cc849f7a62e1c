// Copies are flagged and honest work is not, in the languages for which there is no labelled data.

#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/core/rank/classroom.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

/// How a language writes things, as formats. Own names start with `my`.
struct Idiom {
  std::string extension;
  std::string comment;
  std::string function;    ///< Number and body.
  std::string assignment;  ///< Variable and value.
  std::string branch;      ///< Two values and the body.
  std::string variable = "my{}";
  std::string opening;
};

void PrintTo(const Idiom& idiom, std::ostream* out) { *out << idiom.extension; }

const Idiom k_script_idiom{"js", "// note", "function myf{}(my0, my1, my2) {{\n{}return [my0, my1, my2];\n}}\n",
                           "{} = {};\n", "if ({} < {}) {{\n{}}}\n"};

std::vector<Idiom> idioms() {
  return {
      {"php", "# note", "function myf{}($my0, $my1, $my2) {{\n{}return [$my0, $my1, $my2];\n}}\n", "{} = {};\n",
       "if ({} < {}) {{\n{}}}\n", "$my{}", "<?php\n"},
      {"rb", "# note", "def myf{}(my0, my1, my2)\n{}[my0, my1, my2]\nend\n", "{} = {}\n", "if {} < {}\n{}end\n"},
      {"scala", "// note", "def myf{}() = {{\nvar my0, my1, my2 = read()\n{}(my0, my1, my2)\n}}\n", "{} = {}\n",
       "if ({} < {}) {{\n{}}}\n"},
      {"ml", "(* note *)", "let myf{} my0 my1 my2 =\n{}(my0, my1, my2)\n", "let {} = {} in\n",
       "if {} < {} then begin\n{}print my0 end;\n"},
      {"sh", "# note", "myf{}() {{\n{}echo $my0 $my1 $my2\n}}\n", "{}=$(( {} ))\n", "if (( {} < {} )); then\n{}fi\n"},
      {"lua", "-- note", "function myf{}(my0, my1, my2)\n{}return my0, my1, my2\nend\n", "{} = {}\n",
       "if {} < {} then\n{}end\n"},
      {"jl", "# note", "function myf{}(my0, my1, my2)\n{}return my0, my1, my2\nend\n", "{} = {}\n",
       "if {} < {}\n{}end\n"},
  };
}

class ProgramInIdiom {
 public:
  ProgramInIdiom(const Idiom& idiom, unsigned seed) : m_idiom(idiom), m_random(seed) {}

  std::string text() {
    std::string text = m_idiom.opening;
    for (int function = 0; function < 4; ++function) {
      text += fmt::format(fmt::runtime(m_idiom.function), function, statements(6));
    }
    return text;
  }

 private:
  std::string variable() { return fmt::format(fmt::runtime(m_idiom.variable), m_random() % 3); }

  std::string value(int depth) {
    if (depth == 0 || m_random() % 4 == 0) {
      return m_random() % 3 == 0 ? std::to_string(m_random() % 100) : variable();
    }
    const std::string left = value(depth - 1);
    const char sign = "+-*/"[m_random() % 4];
    return fmt::format("({} {} {})", left, sign, value(depth - 1));
  }

  std::string statements(int count) {
    std::string text;
    for (; count > 0; --count) {
      const std::string first = variable();
      const std::string second = value(2);
      text += m_random() % 3 == 0 ? fmt::format(fmt::runtime(m_idiom.branch), first, second, statements(1))
                                  : fmt::format(fmt::runtime(m_idiom.assignment), first, second);
    }
    return text;
  }

  const Idiom& m_idiom;
  std::mt19937 m_random;
};

std::string disguised(const std::string& program, const Idiom& idiom) {
  return replace_all(replace_all(program, "my", "other_"), "\n", " " + idiom.comment + "\n\n    ");
}

void add_honest_programs(Classroom& room, const Idiom& idiom) {
  for (unsigned student = 0; student < 8; ++student) {
    room.hand_in({fmt::format("s{}", student)}, {{"a." + idiom.extension, ProgramInIdiom(idiom, student).text()}});
  }
}

class InEachIdiom : public testing::TestWithParam<Idiom> {};

TEST_P(InEachIdiom, OnlyTheDisguisedCopyIsFlagged) {
  Classroom room;
  add_honest_programs(room, GetParam());
  room.hand_in({"t"}, {{"b." + GetParam().extension, disguised(ProgramInIdiom(GetParam(), 3).text(), GetParam())}});
  EXPECT_THAT(room.flagged(), testing::ElementsAre("s3 t"));
}

INSTANTIATE_TEST_SUITE_P(Languages, InEachIdiom, testing::ValuesIn(idioms()),
                         [](const auto& row) { return row.param.extension; });

TEST(Pages, AScriptMatchesTheSameCodeInAFileOfItsOwn) {
  for (const char* path : {"index.html", "App.vue", "App.svelte", "index.php"}) {
    Classroom room;
    add_honest_programs(room, k_script_idiom);
    const std::string script = disguised(ProgramInIdiom(k_script_idiom, 3).text(), k_script_idiom);
    room.hand_in({"t"}, {{path, "<h1>Mine</h1>\n<p>Really</p>\n<script>\n" + script + "</script>\n"}});
    EXPECT_THAT(room.flagged(), testing::ElementsAre("s3 t")) << path;
    EXPECT_EQ(room.cohort().compare("s3", "t").value().matches.at(0).b.first.line, 4U) << path;
  }
}

/// The same prescribed page, filled with a student's own words.
std::string prescribed_page(unsigned seed) {
  std::string page =
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"UTF-8\">\n<meta name=\"viewport\" "
      "content=\"width=device-width, initial-scale=1.0\">\n<title>@</title>\n<link rel=\"stylesheet\" "
      "href=\"style.css\">\n</head>\n<body>\n<header><h1>@</h1>\n<nav><a href=\"index.html\">Home</a> <a "
      "href=\"@.html\">@</a></nav></header>\n<main>\n<h2>About me</h2>\n<img src=\"@.jpg\" alt=\"@\">\n<p>@</p>\n"
      "<ul><li>@</li><li>@</li><li>@</li></ul>\n<table>\n<tr><th>Course</th><th>Day</th></tr>\n"
      "<tr><td>@</td><td>@</td></tr>\n<tr><td>@</td><td>@</td></tr>\n</table>\n<form method=\"post\">\n"
      "<label for=\"@\">@</label><input type=\"text\" id=\"@\" required>\n<label>@</label><textarea name=\"@\">"
      "</textarea>\n<select><option>@</option><option>@</option></select>\n<button type=\"submit\">@</button>\n"
      "</form>\n<h2>@</h2><ol><li><b>@</b> @</li><li><em>@</em></li></ol>\n<blockquote cite=\"@\">@</blockquote>\n"
      "<figure><img src=\"@.png\"><figcaption>@</figcaption></figure>\n<dl><dt>@</dt><dd>@</dd></dl>\n"
      "</main>\n<footer><p>@</p></footer>\n</body>\n</html>\n";
  std::mt19937 random(seed);
  for (std::size_t gap = page.find('@'); gap != std::string::npos; gap = page.find('@')) {
    page.replace(gap, 1, fmt::format("w{:x}", random()));
  }
  return page;
}

TEST(Pages, APrescribedStructureIsNoCopyButTheSamePageIs) {
  for (const unsigned students : {2U, 3U, 12U}) {
    Classroom room;
    for (unsigned student = 0; student < students; ++student) {
      room.hand_in({fmt::format("s{}", student)}, {{"index.html", prescribed_page(student)}});
    }
    EXPECT_THAT(room.flagged(), testing::IsEmpty()) << students;
    room.hand_in({"t"}, {{"home.html", replace_all(prescribed_page(1), "\n", "\n  <!-- mine -->\n  ")}});
    EXPECT_THAT(room.flagged(), testing::ElementsAre("s1 t")) << students;
  }
}

}  // namespace
}  // namespace twinprint::test
