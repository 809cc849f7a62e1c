#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/finding.hpp"

namespace twinprint {

/// How much a student is told about a match.
enum class Disclose : std::uint8_t { none, verdict, lines };
/// What a match does to a push.
enum class Policy : std::uint8_t { record, warn, reject };
constexpr double k_default_reject_threshold = 0.8;
/// `clear` means that there is nothing to tell, which under `record` or `none` says nothing about the code.
enum class Verdict : std::uint8_t { clear, similar, refused };

std::string_view name_of(Disclose disclose);
std::string_view name_of(Policy policy);
std::string_view name_of(Verdict verdict);

/// The verdict on code that is similar to earlier work. A refusal is told whatever `disclose` says.
Verdict verdict_on_match(Policy policy, Disclose disclose, bool past_reject_threshold);

/// Lines of one of the student's own files.
struct OwnLines {
  std::string path;
  std::uint32_t cell = 0;  ///< In a notebook the cell within which `first` counts; else 0.
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  std::uint32_t last_cell = 0;  ///< The same for `last`.

  /// The lines to annotate. A forge cannot point into a notebook, which is therefore marked on its line 1.
  std::uint32_t annotated_first() const { return cell == 0 ? first : 1; }
  std::uint32_t annotated_last() const { return cell == 0 ? last : 1; }

  auto operator<=>(const OwnLines&) const = default;
};

/// All that a student may learn from a check. It has no room for another's name, path or code, for a count of
/// classmates or for a score, and student-facing writers get nothing else.
class StudentView {
 public:
  /// A clear view.
  StudentView() = default;

  /// What to tell a student whose `own` regions are similar to earlier work; with none, the view is clear.
  static StudentView of(std::span<const Region> own, Policy policy, Disclose disclose, bool past_reject_threshold);

  /// Makes it the view of both checks: the graver verdict, and the lines of each.
  void add(const StudentView& other);

  /// `{"verdict":"similar","lines":[{"path":"a.c","first":3,"last":9}]}`, and `cell` and `last_cell` for a notebook.
  std::string to_json() const;
  /// Throws Error for anything that to_json() would not write. Unknown keys are ignored.
  static StudentView from_json(std::string_view json);

  Verdict verdict() const { return m_verdict; }
  /// Ascending, with overlapping and touching ranges merged. Empty unless lines are disclosed.
  const std::vector<OwnLines>& lines() const { return m_lines; }

  bool operator==(const StudentView&) const = default;

 private:
  Verdict m_verdict = Verdict::clear;
  std::vector<OwnLines> m_lines;
};

}  // namespace twinprint
