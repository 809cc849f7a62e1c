#include <array>

#include <fmt/core.h>

#include "tests/e2e/scan/scan_fixture.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

/// What real tools and libraries leave in a project.
struct ToolOutput {
  const char* name;
  const char* script;  ///< Runs in the project, beside grades.py. $NPM is the checkout's node_modules.
  int own_files = 1;   ///< With those that the script writes as a student would.
};

void PrintTo(const ToolOutput& output, std::ostream* out) { *out << output.name; }

constexpr auto k_tool_outputs = std::to_array<ToolOutput>({
    {"Venv", "python3 -m venv --without-pip env && python3 -m venv --without-pip ."},
    {"Django",
     R"(django-admin startproject site1 . && python3 manage.py startapp polls
        sed -i "s/^INSTALLED_APPS = \[/&'polls',/" site1/settings.py
        printf 'class Poll(models.Model):\n    text = models.TextField()\n' >>polls/models.py
        python3 manage.py makemigrations && find . -name __init__.py -delete)",
     2},
    {"Vite",
     R"(for kind in react react-ts vue vanilla; do node "$NPM/create-vite/index.js" $kind --template $kind; done
        seq 20 | sed 's/.*/const step& = (count) => count + &/' >>react/src/App.jsx)",
     2},
    {"Playwright", R"(cp "$NPM"/create-playwright/assets/{example.spec,playwright.config}.?s .)"},
    {"Coverage",
     R"(echo 'console.log(1)' >own.js && "$NPM/.bin/c8" --reporter html --reports-dir report node own.js
        echo 'print(1)' >own.py && python3 -m coverage run own.py && python3 -m coverage html -d pages)",
     3},
    {"Doxygen", R"(printf 'GENERATE_LATEX=NO\nGENERATE_TREEVIEW=YES\nEXTRACT_ALL=YES\nHAVE_DOT=NO\n' | doxygen -)"},
    {"Libraries",
     R"(cp /usr/share/javascript/jquery/jquery.js a.js && cp /usr/share/javascript/underscore/underscore.js b.js
        cp /usr/include/doctest/doctest.h c.h && cp /usr/include/uthash.h d.h && mkdir src
        cp /usr/include/stb/stb_{image,ds,perlin}.h /usr/include/gtest/gtest.h src)"},
});

class BorrowedTools : public Scan, public testing::WithParamInterface<ToolOutput> {};

INSTANTIATE_TEST_SUITE_P(Scan, BorrowedTools, testing::ValuesIn(k_tool_outputs), testing::PrintToStringParamName());

TEST_P(BorrowedTools, AreLeftOutOfFoldersZipsAndCommits) {
  write({{"class/folder/grades.py", grades}});
  const ProcessResult made = shell(fmt::format(
      "set -e; PATH=/usr/bin:$PATH NPM='{}'; cd class/folder\n{}\nzip -qry ../zip.zip .; cp -a . ../../work",
      source_path("node_modules").string(), GetParam().script));
  ASSERT_EQ(made.exit_code, 0) << made.err;
  commit_files(root / "work", {});
  git(root / "work", {"add", "--force", "."});
  git(root / "work", {"commit", "--quiet", "--allow-empty", "--message", "Add what is ignored"});
  git(root.path(), {"clone", "--quiet", "--bare", "work", "class/git"});

  const boost::json::value plain = report({"class"});
  const boost::json::value whole = report({"class", "--include", "*"});
  ASSERT_EQ(plain.at("submissions").as_array().size(), 3);
  for (std::size_t index = 0; index < 3; ++index) {
    EXPECT_EQ(plain.at("submissions").at(index).at("files"), GetParam().own_files) << plain.at("skipped");
    EXPECT_GT(whole.at("submissions").at(index).at("files").as_int64(), GetParam().own_files);
  }
}

}  // namespace
}  // namespace twinprint::test
