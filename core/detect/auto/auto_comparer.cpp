#include "core/detect/auto/auto_comparer.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <ranges>

#include "core/index/candidates.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

// A program with fewer operations is too small to judge. Where most of a class has fewer, the task has so few answers
// that somewhat longer ones coincide too.
constexpr double k_fewest_operations = 20;
constexpr double k_fewest_operations_in_small_task = 32;

constexpr double k_phrasing_damping = 16;

constexpr std::size_t k_sampled_students = 64;
constexpr std::size_t k_sampled_neighbours = 10;

/// A cosine that stays low where there is little to share: a few equal grams are little evidence.
double damped_share(double shared, double a, double b, double damping = 4) {
  return shared == 0 ? 0 : shared / (std::sqrt(a * b) + damping);
}

/// How much of the smaller program the larger one has. The rest of the larger one lowers it a little, and more if the
/// smaller one is short, as a short piece can be part of anything.
float contained_share(double shared, double a, double b) {
  constexpr double damping = 50;
  const auto [smaller, larger] = std::minmax(a, b);
  const double ratio = smaller / larger;
  return static_cast<float>(shared == 0 ? 0 : shared / (smaller + damping * (1 - ratio)) * std::pow(ratio, 0.1));
}

double operations_written_in(const FingerprintIndex& index, std::span<const DocumentId> documents) {
  double operations = 0;
  for (const DocumentId document : documents) {
    operations += index.profile(document).operations;
  }
  return operations;
}

double operations_written_in(const FingerprintIndex& index, VersionId version) {
  return operations_written_in(index, index.table().versions()[version].documents);
}

bool most_are_too_small(const FingerprintIndex& index) {
  std::ptrdiff_t small_over_others = 0;
  for (const Submission& submission : index.table().submissions()) {
    if (const double operations = operations_written_in(index, submission.latest); operations > 0) {
      small_over_others += operations < k_fewest_operations ? 1 : -1;
    }
  }
  return small_over_others > 0;
}

}  // namespace

AutoComparer::AutoComparer(const ClassGrams& class_grams, const ScoreConstants& constants, const ComparerInput& input)
    : m_constants(constants),
      m_index(input.index),
      m_documents(input.documents),
      m_weights(input.index, class_grams),
      m_counted_documents(input.counted),
      m_counted([this](VersionId version) { return m_counted_documents.of(version); }),
      m_weighed([this](VersionId version) { return m_weights.weigh(version, m_counted[version]); }),
      m_phrasing([this](DocumentId id) { return m_weights.weigh(id, View::phrasing); }),
      m_code([this](DocumentId id) { return own_code_of(m_documents[id]); }),
      m_task_is_small(std::async(std::launch::deferred, [this] { return most_are_too_small(m_index); })),
      m_level(std::async(std::launch::deferred,
                         [this] { return level_of(m_index.class_size(), sample(), m_constants); })) {}

Comparison AutoComparer::score(VersionId a, VersionId b) const {
  const PairMeasures pair = measure_with_files(a, b);
  return {.score = score_of(pair, m_level.get(), m_constants), .enough_rare_code = has_enough_rare_code(pair)};
}

double AutoComparer::highest_score(VersionId a, VersionId b) const {
  return score_of(measure_with_files(a, b), {.size = m_index.class_size()}, m_constants);
}

bool AutoComparer::too_small(VersionId version) const {
  const double operations = operations_in(version);
  return operations < k_fewest_operations || (operations < k_fewest_operations_in_small_task && m_task_is_small.get());
}

PairMeasures AutoComparer::measure(VersionId a, VersionId b) const {
  const WeighedCode& of_a = m_weighed[a];
  const WeighedCode& of_b = m_weighed[b];
  PerView<GramTotals> shared;
  for (const View view : k_views) {
    shared[view] = m_weights.shared(of_a[view], of_b[view]);
  }
  const auto share = [&](View view, double GramTotals::* weight, auto... damping) {
    return static_cast<float>(
        damped_share(shared[view].*weight, of_a[view].totals.*weight, of_b[view].totals.*weight, damping...));
  };
  const auto operations_per_gram = [&](VersionId version) {
    return operations_in(version) / static_cast<double>(std::max<std::size_t>(m_weighed[version][View::logic].size, 1));
  };
  const float shape = share(View::shape, &GramTotals::uncommon);
  const float wording = share(View::wording, &GramTotals::rare);
  const float layout = share(View::layout, &GramTotals::rare);
  const auto [smaller, larger] = std::minmax(of_a[View::shape].size, of_b[View::shape].size);
  // A little shared logic or a few literals already say something; the other views only when they share much.
  return {.logic = std::pow(share(View::logic, &GramTotals::rare), 0.2F),
          .shape = shape * shape * shape,
          .wording = wording * wording,
          .layout = layout * layout,
          .literals = std::pow(share(View::literals, &GramTotals::rare, 0.5), 0.25F),
          .same_logic = contained_share(shared[View::logic].uncommon, of_a[View::logic].totals.uncommon,
                                        of_b[View::logic].totals.uncommon),
          .same_phrasing = share(View::phrasing, &GramTotals::rare, k_phrasing_damping),
          .rare_tokens = static_cast<float>(shared[View::phrasing].rare),
          .uncommon_operations = static_cast<float>(shared[View::logic].uncommon *
                                                    std::min(operations_per_gram(a), operations_per_gram(b))),
          .operations = static_cast<float>(std::min(operations_in(a), operations_in(b))),
          .size_ratio = static_cast<float>(larger + 1) / static_cast<float>(smaller + 1),
          .too_small = too_small(a) || too_small(b)};
}

/// One file that was copied whole is as much a copy as a whole program, whatever stands beside it.
PairMeasures AutoComparer::measure_with_files(VersionId a, VersionId b) const {
  PairMeasures pair = measure(a, b);
  // With less in common, no two files can reach the bar.
  if (m_counted[a].size() + m_counted[b].size() <= 2 || pair.rare_tokens < 4 * k_phrasing_damping) {
    return pair;
  }
  const auto is_judged = [&](DocumentId id) {
    return m_index.profile(id).operations >= k_fewest_operations && m_counted_documents.is_own(id);
  };
  std::vector<const WeighedView*> files_of_b;
  for (const DocumentId id : m_counted[b] | std::views::filter(is_judged)) {
    files_of_b.push_back(&m_phrasing[id]);
  }
  for (const DocumentId id : m_counted[a] | std::views::filter(is_judged)) {
    const WeighedView& file = m_phrasing[id];
    for (const WeighedView* other : files_of_b) {
      const double share =
          damped_share(m_weights.shared(file, *other).rare, file.totals.rare, other->totals.rare, k_phrasing_damping);
      pair.same_phrasing = std::max(pair.same_phrasing, static_cast<float>(share));
    }
  }
  return pair;
}

ClassSample AutoComparer::sample() const {
  const std::vector<Submission>& submissions = m_index.table().submissions();
  const std::vector<SubmissionId> students = sampled_students();
  ClassSample sample(students.size());
  parallel_for(students.size(), [&](std::size_t i) {
    const VersionId latest = submissions[students[i]].latest;
    for (const SubmissionId other :
         nearest_submissions(m_index, students[i], m_index.hashes_of(m_counted[latest]), k_sampled_neighbours)) {
      sample[i].push_back(measure(latest, submissions[other].latest));
    }
  });
  return sample;
}

std::vector<SubmissionId> AutoComparer::sampled_students() const {
  const SubmissionTable& table = m_index.table();
  const double fewest_operations = m_task_is_small.get() ? 1 : k_fewest_operations;
  // One student for each content, or many copies of one text could fill the sample.
  std::map<std::uint64_t, SubmissionId> by_content;
  for (SubmissionId id = 0; id < table.submissions().size(); ++id) {
    const Submission& submission = table.submissions()[id];
    if (submission.standing != Standing::student ||
        operations_written_in(m_index, submission.latest) < fewest_operations) {
      continue;
    }
    SubmissionId& chosen = by_content.emplace(table.versions()[submission.latest].digest, id).first->second;
    chosen = table.sorts_before(id, chosen) ? id : chosen;
    if (by_content.size() > k_sampled_students) {
      by_content.erase(std::prev(by_content.end()));
    }
  }
  std::vector<SubmissionId> students(by_content.size());
  std::ranges::transform(by_content, students.begin(), [](const auto& entry) { return entry.second; });
  return students;
}

/// Repeated and dead code count for little, as they add no grams of logic.
double AutoComparer::operations_in(VersionId version) const {
  constexpr double fewest_grams_per_operation = 2;
  return std::min(operations_written_in(m_index, m_counted[version]),
                  static_cast<double>(m_weighed[version][View::logic].size) / fewest_grams_per_operation);
}

std::vector<AlignedFile> AutoComparer::files_of(VersionId version) const {
  const std::vector<DocumentId>& ids = m_index.table().versions()[version].documents;
  std::vector<AlignedFile> files(ids.size());
  parallel_for(ids.size(), [&](std::size_t i) { files[i] = {&m_documents[ids[i]].document(), &m_code[ids[i]]}; });
  return files;
}

}  // namespace twinprint
