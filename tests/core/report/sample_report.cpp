#include "tests/core/report/sample_report.hpp"

#include <algorithm>
#include <sstream>

#include "core/lang/parser/parse.hpp"

namespace twinprint::test {

SampleReport::SampleReport() : report{.title = "hw1", .threshold = 0.6} { report.library = m_library; }

FindingSide SampleReport::submit(const std::string& name, const std::string& path, const std::string& code) {
  const DocumentKey key{ContentId::of(code), "c"};
  m_library->add(key, code, std::make_shared<const Document>(std::get<Document>(parse({.text = code}, "c"))));
  report.submissions.push_back({.name = name, .files = 1, .versions = 1});
  return {.name = name, .files = {{path, key}}, .share = 0.75};
}

Region SampleReport::whole_file(const FindingSide& side) const {
  const SnapshotFile& file = side.files.front();
  const auto document = m_library->document(file.key);
  const Position first = document->position_of(document->tokens.front().begin);
  const Position last = document->position_of(document->tokens.back().end - 1);
  return {.path = file.path,
          .key = file.key,
          .first = first,
          .last = last,
          .end_token = static_cast<std::uint32_t>(document->tokens.size()),
          .lines = last.line - first.line + 1};
}

Finding& SampleReport::pair(const FindingSide& a, const FindingSide& b, double score) {
  const Region region = whole_file(a);
  const Match match{
      .a = region, .b = whole_file(b), .detector = "auto", .type = CloneType::renamed, .tokens = region.end_token};
  for (SubmissionSummary& submission : report.submissions) {
    if (submission.name == a.name || submission.name == b.name) {
      submission.best_score = std::max(submission.best_score, score);
    }
  }
  ++report.flagged_pairs;
  return report.findings.emplace_back(Finding{
      .a = a, .b = b, .score = score, .flagged = true, .detector = "auto", .explained = true, .matches = {match}});
}

std::string SampleReport::written(Format format, const WriteOptions& options) const {
  std::ostringstream out;
  write_report(out, report, format, options);
  return out.str();
}

SampleReport small_class() {
  SampleReport sample;
  FindingSide alice = sample.submit("alice", "sum.c", "int sum(int a, int b) {\n\treturn a + b;\n}\n");
  const FindingSide bob = sample.submit("bob", "src/add.c", "// mine\nint add(int x, int y) {\n  return x + y;\n}\n");
  sample.submit("carol", "sum.c", "int one(void) { return 1; }\n");
  alice.nearest_unflagged = Neighbour{.name = "carol", .score = 0.25};
  Finding& finding = sample.pair(alice, bob, 0.875);
  finding.disguises = {Disguise::renamed};
  finding.matches.front().first = Precedence::a;
  sample.report.clusters = {{.members = {"alice", "bob"}, .best_score = 0.875}};
  return sample;
}

}  // namespace twinprint::test
