#include "core/report/formats/file_marks.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <ranges>
#include <tuple>

#include <fmt/core.h>

#include "core/model/queries.hpp"
#include "core/report/wording.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

std::string_view identical_remark(const Finding& finding, const Match& match) {
  if (finding.identical) {
    return "; all compared files are identical";
  }
  const bool same_file = std::ranges::count(finding.identical_files, IdenticalFile{match.a.path, match.b.path}) > 0;
  return same_file ? "; the files are identical" : "";
}

class MarkList {
 public:
  explicit MarkList(const WriteOptions& options) : m_locate(options.locate ? options.locate : submission_path) {}

  /// The strongest match comes first, as some formats show only a few.
  void add(const Finding& finding) {
    // Made in the order of the files, in which fingerprints count.
    std::vector<std::vector<FileMark>> by_match;
    for (const Match& match : finding.matches) {
      const Fragment a{finding.a.name, match.a};
      const Fragment b{finding.b.name, match.b};
      const std::string detail =
          fmt::format("{}{}; the pair scores {}{}", match_text(match), identical_remark(finding, match),
                      score_text(finding.score), finding.flagged ? "" : " and is not flagged");
      std::vector<FileMark>& marks = by_match.emplace_back();
      for (const auto& [side, here, there] : {std::tuple(&finding.a, &a, &b), std::tuple(&finding.b, &b, &a)}) {
        if (side->standing == Standing::student) {
          marks.push_back(make_mark(k_similar_code_rule, finding.flagged, *here, *there,
                                    side->superseded
                                        ? fmt::format("{}; these lines are those of {}", detail, superseded_text(*side))
                                        : detail));
        }
      }
    }
    for (const std::size_t index : strongest_first(finding)) {
      std::ranges::move(by_match[index], std::back_inserter(m_marks));
    }
  }

  void add(const CloneGroup& group) {
    const std::string detail = fmt::format("{}; in {} places", group_text(group), group.fragments.size());
    for (std::size_t i = 0; i < group.fragments.size(); ++i) {
      m_marks.push_back(
          make_mark(k_repeated_code_rule, true, group.fragments[i], group.fragments[i == 0 ? 1 : 0], detail));
    }
  }

  std::vector<FileMark> finish() && { return std::move(m_marks); }

 private:
  FileMark make_mark(const MarkRule& rule, bool warning, const Fragment& here, const Fragment& there,
                     const std::string& detail) {
    FileMark mark{.rule = rule, .warning = warning, .place = place_of(here), .counterpart = place_of(there)};
    const Region& own = here.region;
    mark.message = fmt::format("{} to {}:{} ({}).",
                               own.first.cell == 0 ? "Similar" : "At " + lines_text(own.first, own.last) + ", similar",
                               mark.counterpart.file, lines_text(there.region.first, there.region.last), detail);
    const std::uint64_t files =
        hash_append(hash_append(hash_bytes(rule.id), hash_bytes(mark.place.file)), hash_bytes(mark.counterpart.file));
    mark.fingerprint = fmt::format("{:016x}", hash_append(files, m_occurrences[files]++));
    return mark;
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
