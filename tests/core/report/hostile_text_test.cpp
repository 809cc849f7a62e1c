#include <sstream>

#include <boost/json/parse.hpp>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/report/escape.hpp"
#include "core/util/printable.hpp"
#include "tests/core/report/sample_report.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr std::string_view k_hostile = "=</script><img src=x>\"|`\x1b[2J\n::error ::##[error]\xff";

SampleReport hostile_class() {
  const std::string text(k_hostile);
  const std::string code = "int a = 1; /* " + valid_utf8(text) + " */ int b;\n";
  SampleReport sample;
  Finding& finding = sample.pair(sample.submit(text, text, code), sample.submit("::error ::b", "b.c", code), 1);
  finding.review = {.state = Review::State::confirmed, .note = text, .reviewer = text};
  finding.rare_texts = {{.text = text}};
  finding.a.origin = {.ref = text, .commit = text};
  finding.a.superseded = true;
  sample.report.title = text;
  sample.report.notes = {text};
  sample.report.clusters = {{.members = {text, "::error ::b", "c"}}};
  sample.report.skipped = {{text, {text, Skipped::Reason::unreadable, text}}};
  sample.report.groups = {{.fragments = {{text, finding.matches[0].a}, {text, finding.matches[0].a}}}};
  return sample;
}

TEST(HostileText, ReachesNoTerminalAndIsValidUtf8InEveryFormat) {
  for (const std::string& name : format_names()) {
    const std::string text = hostile_class().written(parse_format(name), {.within = true});
    EXPECT_TRUE(text.find('\x1b') == std::string::npos) << name;
    EXPECT_TRUE(valid_utf8(text) == text) << name;
    EXPECT_TRUE(text.find("\n::error") == std::string::npos) << name;
  }
}

TEST(HostileText, IsNoCommandInACiLog) {
  for (const Format format : {Format::table, Format::listing, Format::github, Format::markdown}) {
    std::istringstream lines(hostile_class().written(format, {.within = true}));
    for (std::string line; lines >> std::ws && std::getline(lines, line);) {
      EXPECT_THAT(line, Not(HasSubstr("##[")));
      EXPECT_FALSE(line.starts_with("::error")) << line;
    }
  }
}

TEST(HostileText, OpensNoElement) {
  for (const Format format : {Format::html, Format::markdown}) {
    EXPECT_TRUE(hostile_class().written(format, {.within = true}).find("<img") == std::string::npos) << name_of(format);
  }
}

TEST(HostileText, ComesBackFromJson) {
  EXPECT_EQ(boost::json::parse(hostile_class().written(Format::json)).at_pointer("/findings/0/a/name").as_string(),
            valid_utf8(k_hostile));
}

TEST(HostileText, IsNoFormula) {
  EXPECT_THAT(hostile_class().written(Format::csv), HasSubstr("\n\"'=</script><img src=x>\"\"|"));
  EXPECT_EQ(csv_text("+1"), "'+1");
  EXPECT_EQ(csv_text("-1"), "'-1");
  EXPECT_EQ(csv_text("  @SUM(A1)"), "'  @SUM(A1)");
  EXPECT_EQ(csv_text("\t=1"), "\\x09=1");
  EXPECT_EQ(csv_text("a;=1"), "\"a;=1\"");
  EXPECT_EQ(csv_text("anne-marie"), "anne-marie");
}

TEST(HostileText, IsNoMarkdown) {
  EXPECT_EQ(markdown_code("__init__.py"), "`__init__.py`");
  EXPECT_EQ(markdown_code("a|`b`"), "a&#124;&#96;b&#96;");
  EXPECT_EQ(markdown_text("[a](b) @c"), "&#91;a&#93;(b) &#64;c");
}

TEST(HostileText, IsNoLinkOrPlaceholderInSarif) {
  SampleReport sample = small_class();
  sample.report.findings.front().matches.front().b.path = "[a](1)\\{0} ü.c";
  const boost::json::value log = boost::json::parse(sample.written(Format::sarif));
  const boost::json::value& result = log.at_pointer("/runs/0/results/0");
  EXPECT_THAT(result.at_pointer("/message/text").as_string().c_str(), HasSubstr(R"(bob/\[a\](1)\\{{0}} ü.c:2-4)"));
  EXPECT_EQ(result.at_pointer("/relatedLocations/0/physicalLocation/artifactLocation/uri"),
            "bob/%5Ba%5D%281%29%5C%7B0%7D%20%C3%BC.c");
}

TEST(HostileText, StaysInsideAWorkflowCommand) {
  EXPECT_EQ(workflow_line(
                {.level = "warning", .title = "T", .message = "5%\n", .file = "a,b::c%0A", .line = 1, .end_line = 2}),
            "::warning file=a%2Cb%3A%3Ac%250A,line=1,endLine=2,title=T::5%25\\x0a\n");
}

}  // namespace
}  // namespace twinprint::test
