#include "core/report/formats/file_marks.hpp"

#include <map>
#include <ranges>

#include <fmt/core.h>

#include "core/model/queries.hpp"
#include "core/report/wording.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

class MarkList {
 public:
  explicit MarkList(const WriteOptions& options) : m_locate(options.locate ? options.locate : submission_path) {}

  void add(const Finding& finding) {
    for (const Match& match : finding.matches) {
      const Fragment a{finding.a.name, match.a};
      const Fragment b{finding.b.name, match.b};
      const std::string detail = fmt::format("{}; the pair scores {}", match_text(match), score_text(finding.score));
      add_side(finding.a, finding.flagged, a, b, detail);
      add_side(finding.b, finding.flagged, b, a, detail);
    }
  }

  void add(const CloneGroup& group) {
    const std::string detail = fmt::format("{}; in {} places", group_text(group), group.fragments.size());
    for (std::size_t i = 0; i < group.fragments.size(); ++i) {
      add_mark(k_repeated_code_rule, true, group.fragments[i], group.fragments[i == 0 ? 1 : 0], detail);
    }
  }

  std::vector<FileMark> finish() && { return std::move(m_marks); }

 private:
  void add_side(const FindingSide& side, bool flagged, const Fragment& here, const Fragment& there,
                const std::string& detail) {
    if (side.standing == Standing::student) {
      add_mark(
          k_similar_code_rule, flagged, here, there,
          side.superseded ? detail + "; these lines are those of " + std::string(superseded_version(side)) : detail);
    }
  }

  void add_mark(const MarkRule& rule, bool warning, const Fragment& here, const Fragment& there,
                const std::string& detail) {
    FileMark mark{.rule = rule, .warning = warning, .place = place_of(here), .counterpart = place_of(there)};
    const Region& own = here.region;
    mark.message = fmt::format("{} to {}:{} ({}).",
                               own.first.cell == 0 ? "Similar" : "At " + lines_text(own.first, own.last) + ", similar",
                               mark.counterpart.file, lines_text(there.region.first, there.region.last), detail);
    const std::uint64_t files =
        hash_append(hash_append(hash_bytes(rule.id), hash_bytes(mark.place.file)), hash_bytes(mark.counterpart.file));
    mark.fingerprint = fmt::format("{:016x}", hash_append(files, m_occurrences[files]++));
    m_marks.push_back(std::move(mark));
  }

  MarkedPlace place_of(const Fragment& fragment) const {
    constexpr Position start{.line = 1, .column = 1};
    const Region& region = fragment.region;
    const bool notebook = region.first.cell != 0;
    std::string file = m_locate(fragment.submission, region.path);
    while (file.starts_with("./")) {
      file.erase(0, 2);
    }
    return {std::move(file), notebook ? start : region.first, notebook ? start : region.last};
  }

  decltype(WriteOptions::locate) m_locate;
  std::map<std::uint64_t, std::uint64_t> m_occurrences;
  std::vector<FileMark> m_marks;
};

}  // namespace

std::vector<FileMark> file_marks(const Report& report, const WriteOptions& options) {
  MarkList marks(options);
  for (const Finding& finding : report.findings) {
    if (!is_cleared(finding.review)) {
      marks.add(finding);
    }
  }
  if (options.within) {
    for (const CloneGroup& group : report.groups | std::views::filter(lies_within_one)) {
      marks.add(group);
    }
  }
  return std::move(marks).finish();
}

}  // namespace twinprint
