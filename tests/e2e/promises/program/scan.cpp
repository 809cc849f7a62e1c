#include "core/intake/scan.hpp"

#include <algorithm>
#include <atomic>

#include "checks.hpp"

namespace promised {
namespace {

void check_scanned_party(const Party& party, const Report& report) {
  EXPECT(party.standing == Standing::student && !party.superseded && party.origin == Origin{});
  EXPECT(party.share > 0 && party.share <= 1);
  EXPECT(party.files.size() == 1 && party.files[0].path == "calc.c" && party.files[0].key.language == "c");
  EXPECT(!report.library->document(party.files[0].key)->tokens.empty());
  EXPECT(std::ranges::count(party.set_aside, TokenMark::starter, &SetAside::mark) > 0);
}

void check_scanned_pair(const Finding& finding, const Report& report) {
  EXPECT(finding.a.name == "s02" && finding.b.name == "s06" && finding.flagged && finding.explained);
  EXPECT(finding.score >= report.threshold.value() && finding.score <= 1 && finding.detector == "auto");
  EXPECT(finding.review.state == Review::State::open);
  EXPECT(std::ranges::count(finding.disguises, Disguise::renamed) == 1);
  EXPECT(!finding.matched_code.empty() && std::ranges::is_sorted(finding.matched_code));
  check_scanned_party(finding.a, report);
  check_scanned_party(finding.b, report);

  const Match& match = finding.matches.at(0);
  EXPECT(match.tokens > 0 && match.similarity > 0 && match.first == Precedence::unknown);
  EXPECT(match.a.path == "calc.c" && match.a.first < match.a.last && match.a.first_token < match.a.end_token);
  const std::shared_ptr<const Document> document = report.library->document(match.a.key);
  EXPECT(document->position_of(document->tokens.at(match.a.first_token).begin) == match.a.first);
}

void scan_the_class() {
  std::atomic<bool> heard = false;
  const ProgressListener listener = [&](const char* /*stage*/, std::size_t, std::size_t) { heard = true; };
  const ScanRequest request{.submissions = "course/answers",
                            .single = false,
                            .starters = {"course/starter"},
                            .archives = {},
                            .read = {},
                            .settings = {},
                            .report = {.progress = listener}};
  ScanResult result;
  with_threads(2, [&] { result = scan(request); });
  const Report& report = result.report;
  EXPECT(heard && report.settings == request.settings);
  EXPECT(report.findings.size() == 1 && report.flagged_pairs == 1 && report.compared_pairs >= 1);
  check_scanned_pair(report.findings[0], report);
  EXPECT(report.clusters.size() == 1 && report.clusters[0].members == std::vector<std::string>{"s02", "s06"});
  EXPECT(!report.groups.empty() && report.groups[0].fragments.size() >= 2);

  EXPECT(report.submissions.size() == 6);
  const SubmissionSummary& copy = report.submissions[5];
  EXPECT(copy.name == "s06" && copy.files == 1 && copy.versions == 1 && !copy.too_small);
  EXPECT(copy.best_score == report.findings[0].score);

  EXPECT(!result.cohort->compare("s01", "s03").value().flagged);
  EXPECT(result.locations.find(std::string_view("s02"))->second == "course/answers/s02");
  EXPECT(result.locate("s02", "calc.c") == "course/answers/s02/calc.c");
}

void scan_one_against_an_archive() {
  const ScanResult result = scan({.submissions = "course/answers/s06",
                                  .single = true,
                                  .starters = {"course/starter"},
                                  .archives = {"course/answers/s02"},
                                  .report = {.min_score = 0}});
  const Finding& finding = result.report.findings.at(0);
  EXPECT(finding.a.name == "s06" && finding.b.standing == Standing::archive);
  EXPECT(finding.matches.at(0).first == Precedence::b);
}

}  // namespace

void use_scan() {
  EXPECT(starts_with_fields(&ScanRequest::submissions, &ScanRequest::single, &ScanRequest::starters,
                            &ScanRequest::archives, &ScanRequest::read, &ScanRequest::settings, &ScanRequest::report));
  EXPECT(starts_with_fields(&ScanResult::report, &ScanResult::cohort, &ScanResult::locations));
  scan_the_class();
  scan_one_against_an_archive();
  EXPECT_ERROR(scan({.submissions = "absent"}));
}

}  // namespace promised
