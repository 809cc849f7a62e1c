// A report that is made by hand, with every field of its types.
#include "checks.hpp"
#include "core/report/writer.hpp"

namespace promised {
namespace {

constexpr std::string_view k_own_code = "total\n";

static_assert(ascend(TokenMark::own, TokenMark::starter, TokenMark::common));
static_assert(ascend(CloneType::exact, CloneType::renamed, CloneType::gapped, CloneType::semantic));
static_assert(static_cast<int>(CloneType::exact) == 1 && static_cast<int>(CloneType::semantic) == 4);
static_assert(ascend(Precedence::unknown, Precedence::a, Precedence::b));
static_assert(ascend(Disguise::renamed, Disguise::reordered, Disguise::padded));
static_assert(ascend(RareText::Kind::comment, RareText::Kind::literal));
static_assert(ascend(Review::State::open, Review::State::confirmed, Review::State::dismissed, Review::State::allowed,
                     Review::State::reopened));

Party own_party(const std::string& name, const Region& region) {
  return {.name = name,
          .standing = Standing::student,
          .files = {{region.path, region.key}},
          .origin = {},
          .superseded = false,
          .share = 0.75,
          .timeline = {{.origin = {}, .share = 1}},
          .set_aside = {{.region = region, .mark = TokenMark::common}},
          .nearest_unflagged = Neighbour{.name = "third", .standing = Standing::student, .score = 0.125}};
}

Finding own_finding(const Region& region) {
  return {.a = own_party("first", region),
          .b = own_party("second", region),
          .score = 0.75,
          .flagged = true,
          .detector = "auto",
          .metrics = {{.name = "figure", .value = 1}},
          .review = {.state = Review::State::confirmed, .note = "Read", .reviewer = "staff", .time = now()},
          .explained = true,
          .matches = {{.a = region,
                       .b = region,
                       .detector = "auto",
                       .type = CloneType::exact,
                       .similarity = 1,
                       .tokens = 1,
                       .other_holders = 0,
                       .first = Precedence::a}},
          .disguises = {Disguise::padded},
          .rare_texts = {{.kind = RareText::Kind::literal, .text = "42", .other_holders = 0}},
          .matched_code = {1}};
}

SubmissionSummary own_summary(const std::string& name, double score) {
  return {
      .name = name, .standing = Standing::student, .files = 1, .versions = 1, .best_score = score, .too_small = false};
}

}  // namespace

Report make_own_report() {
  const Region region{.path = "a.c",
                      .key = {ContentId::of(k_own_code), "c"},
                      .first = {0, 1, 1},
                      .last = {0, 1, 5},
                      .first_token = 0,
                      .end_token = 1,
                      .lines = 1};
  const std::shared_ptr<Library> library = make_memory_library();
  library->add(region.key, k_own_code,
               std::make_shared<Document>(Document{.language = "c",
                                                   .source = {std::string(k_own_code)},
                                                   .line_starts = find_line_starts(k_own_code),
                                                   .tokens = {{0, 5, spelling_of("total"), TokenKind::name}},
                                                   .comments = {},
                                                   .nodes = {}}));
  return {.title = "By hand",
          .settings = {},
          .threshold = 0.5,
          .submissions = {own_summary("first", 0.75), own_summary("second", 0.75), own_summary("third", 0.125)},
          .findings = {own_finding(region)},
          .clusters = {{.members = {"first", "second"}, .best_score = 0.75}},
          .groups = {{.detector = "auto",
                      .type = CloneType::exact,
                      .tokens = 1,
                      .lines = 1,
                      .similarity = 1,
                      .fragments = {{.submission = "first", .region = region, .score = 1}, {"second", region, 1}}}},
          .skipped = {{.submission = "third", .skipped = {"b.c", Skipped::Reason::empty, "it is empty"}}},
          .notes = {"A note."},
          .compared_pairs = 3,
          .flagged_pairs = 1,
          .score_histogram = std::array<std::uint32_t, 20>{0, 0, 1},
          .library = library};
}

void use_own_report() {
  EXPECT(starts_with_fields(&Metric::name, &Metric::value));
  EXPECT(starts_with_fields(&Region::path, &Region::key, &Region::first, &Region::last, &Region::first_token,
                            &Region::end_token, &Region::lines));
  EXPECT(starts_with_fields(&Match::a, &Match::b, &Match::detector, &Match::type, &Match::similarity, &Match::tokens,
                            &Match::other_holders, &Match::first));
  EXPECT(starts_with_fields(&TimelineStep::origin, &TimelineStep::share));
  EXPECT(starts_with_fields(&SetAside::region, &SetAside::mark));
  EXPECT(starts_with_fields(&Neighbour::name, &Neighbour::standing, &Neighbour::score));
  EXPECT(starts_with_fields(&Party::name, &Party::standing, &Party::files, &Party::origin, &Party::superseded,
                            &Party::share, &Party::timeline, &Party::set_aside, &Party::nearest_unflagged));
  EXPECT(starts_with_fields(&RareText::kind, &RareText::text, &RareText::other_holders));
  EXPECT(starts_with_fields(&Review::state, &Review::note, &Review::reviewer, &Review::time));
  EXPECT(starts_with_fields(&Finding::a, &Finding::b, &Finding::score, &Finding::flagged, &Finding::detector,
                            &Finding::metrics, &Finding::review, &Finding::explained, &Finding::matches,
                            &Finding::disguises, &Finding::rare_texts, &Finding::matched_code));
  EXPECT(starts_with_fields(&SubmissionSummary::name, &SubmissionSummary::standing, &SubmissionSummary::files,
                            &SubmissionSummary::versions, &SubmissionSummary::best_score,
                            &SubmissionSummary::too_small));
  EXPECT(starts_with_fields(&SkippedItem::submission, &SkippedItem::skipped));
  EXPECT(starts_with_fields(&Cluster::members, &Cluster::best_score));
  EXPECT(starts_with_fields(&Fragment::submission, &Fragment::region, &Fragment::score));
  EXPECT(starts_with_fields(&CloneGroup::detector, &CloneGroup::type, &CloneGroup::tokens, &CloneGroup::lines,
                            &CloneGroup::similarity, &CloneGroup::fragments));
  EXPECT(starts_with_fields(&Report::title, &Report::settings, &Report::threshold, &Report::submissions,
                            &Report::findings, &Report::clusters, &Report::groups, &Report::skipped, &Report::notes,
                            &Report::compared_pairs, &Report::flagged_pairs, &Report::score_histogram,
                            &Report::library));

  const Finding finding = make_own_report().findings.at(0);
  EXPECT(finding.matches.at(0).a == finding.matches.at(0).b && finding.metrics.at(0) == Metric{"figure", 1});
}

}  // namespace promised
