#include "core/report/writer.hpp"

#include <algorithm>
#include <sstream>

#include "checks.hpp"

namespace promised {

Report make_own_report();  // From own_report.cpp.

namespace {

struct KnownFormat {
  Format format;
  std::string_view name;
  std::string_view holds;
};

constexpr KnownFormat k_formats[]{{Format::table, "table", "second"},
                                  {Format::csv, "csv", "first,second,0.750000,1,auto,confirmed"},
                                  {Format::json, "json", "\"format_version\""},
                                  {Format::sarif, "sarif", "similar-code"},
                                  {Format::html, "html", "</html>"},
                                  {Format::github, "github", "::warning"},
                                  {Format::codequality, "codequality", "check_name"},
                                  {Format::markdown, "markdown", "second"},
                                  {Format::listing, "listing", "total"}};

bool writes(std::string_view text, const Report& report, Format format, const WriteOptions& options) {
  std::ostringstream out;
  write_report(out, report, format, options);
  return out.str().find(text) != std::string::npos;
}

void write_each_format(const Report& report) {
  const std::vector<std::string> names = format_names();
  for (const auto& [format, name, holds] : k_formats) {
    EXPECT(name_of(format) == name && parse_format(name) == format && std::ranges::count(names, name) == 1);
    std::ostringstream out;
    write_report(out, report, format);
    expect(out.str().find(holds) != std::string::npos, std::string(holds).c_str(), __FILE__, __LINE__);
  }
  EXPECT_ERROR(parse_format("no such format"));
  EXPECT(file_extension(Format::html) == ".html");
  EXPECT(findings_to_explain(Format::csv) < findings_to_explain(Format::json));
}

void write_a_case(const Report& report) {
  const PairLookup lookup = [&](std::string_view a, std::string_view b) {
    return a == "first" && b == "second" ? std::optional(report.findings[0]) : std::nullopt;
  };
  WriteOptions options{
      .terminal = {.colour = false, .width = 100},
      .anonymise = false,
      .people_of = [](std::string_view /*submission*/) { return std::vector<std::string>{"Hand"}; },
      .within = true,
      .case_of = {"first", "second"},
      .compare = lookup,
      .locate = [](std::string_view /*submission*/, std::string_view path) { return "here/" + std::string(path); }};
  EXPECT(writes("here/a.c", report, Format::sarif, options) && !writes("third", report, Format::json, options));
  options.anonymise = true;
  EXPECT(!writes("second", report, Format::csv, options));

  EXPECT(narrow_to_case(report, {"first"}).submissions.size() == 2);
  Report unlisted = report;
  unlisted.findings.clear();
  EXPECT(narrow_to_case(unlisted, {"first", "second"}, lookup).findings.size() == 1);
  EXPECT_ERROR(narrow_to_case(report, {"nobody"}));
}

void lay_out_text() {
  EXPECT(columns_of("a\u6f22") == 3 && padded("a", 3) == "a  ");
  EXPECT(wrapped("abcd", 2) == std::vector<std::string_view>{"ab", "cd"});
  for (const Emphasis emphasis : {Emphasis::strong, Emphasis::faint, Emphasis::warning}) {
    EXPECT(emphasised("a", emphasis, Terminal{}) == "a" && emphasised("a", emphasis, {true, 80}).starts_with("\x1b["));
  }
}

}  // namespace

void use_writer() {
  EXPECT(starts_with_fields(&Terminal::colour, &Terminal::width));
  EXPECT(starts_with_fields(&WriteOptions::terminal, &WriteOptions::anonymise, &WriteOptions::people_of,
                            &WriteOptions::within, &WriteOptions::case_of, &WriteOptions::compare,
                            &WriteOptions::locate));
  const Report report = make_own_report();
  write_each_format(report);
  write_a_case(report);
  lay_out_text();
}

}  // namespace promised
