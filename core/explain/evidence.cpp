#include "core/explain/evidence.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <set>

#include "core/fingerprint/fingerprint.hpp"
#include "core/lang/canonical.hpp"
#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

const Document& document_of(const PairScorer& scorer, VersionId version, const TokenSpan& span) {
  return scorer.document(scorer.table().versions()[version].documents[span.file]);
}

/// At least a few, and a quarter, of the names in one side's matched code are not in the other's.
bool looks_renamed(const PairScorer& scorer, const ScoredPair& pair, std::span<const TokenMatch> matches) {
  const auto names_in = [&](VersionId version, TokenSpan TokenMatch::* side) {
    std::vector<std::uint32_t> names;
    for (const TokenMatch& match : matches) {
      for (const Token& token : tokens_of(scorer, version, match.*side)) {
        if (token.kind == TokenKind::name && !match.weak) {
          names.push_back(token.spelling);
        }
      }
    }
    sort_unique(names);
    return names;
  };
  const std::vector<std::uint32_t> of_a = names_in(pair.a, &TokenMatch::a);
  const std::vector<std::uint32_t> of_b = names_in(pair.b, &TokenMatch::b);
  std::vector<std::uint32_t> kept;
  std::ranges::set_intersection(of_a, of_b, std::back_inserter(kept));
  const std::size_t names = std::min(of_a.size(), of_b.size());
  return names - kept.size() >= std::max<std::size_t>(2, names / 4);
}

/// Within a pair of files, two sizeable matches come in opposite orders.
bool looks_reordered(std::span<const TokenMatch> matches) {
  constexpr std::uint32_t sizeable = 24;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::map<std::uint32_t, std::uint32_t>> starts_by_files;
  for (const TokenMatch& match : matches) {
    if (match.a.size() >= sizeable) {
      starts_by_files[{match.a.file, match.b.file}].emplace(match.a.first, match.b.first);
    }
  }
  return std::ranges::any_of(starts_by_files, [](const auto& files) {
    return !std::ranges::is_sorted(files.second, {}, [](const auto& starts) { return starts.second; });
  });
}

/// The part of a version's tokens that can have no effect.
double dead_share(const PairScorer& scorer, VersionId version) {
  const std::vector<DocumentId>& ids = scorer.table().versions()[version].documents;
  std::atomic<std::size_t> dead = 0;
  std::atomic<std::size_t> all = 1;
  parallel_for(ids.size(), [&](std::size_t i) {
    const CanonicalForm& form = scorer.canonical(ids[i]);
    dead += form.dead_tokens + std::ranges::count(form.tokens, true, &CanonicalToken::unused);
    all += scorer.document(ids[i]).tokens.size();
  });
  return static_cast<double>(dead) / static_cast<double>(all);
}

/// Dismissals store these hashes. With other values, what each of them covers must be worked out again at every use.
std::vector<std::uint64_t> code_hashes(std::span<const Token> tokens) {
  constexpr std::size_t gram = 12;
  std::vector<std::uint32_t> codes(tokens.size());
  std::ranges::transform(tokens, codes.begin(), &Token::normalised);
  return kgram_hashes(codes, gram);
}

}  // namespace

std::span<const Token> tokens_of(const PairScorer& scorer, VersionId version, const TokenSpan& span) {
  return tokens_in(document_of(scorer, version, span), span);
}

Region region_of(const PairScorer& scorer, VersionId version, const TokenSpan& span) {
  const SnapshotFile& file = scorer.table().versions()[version].snapshot->files[span.file];
  const Document& document = document_of(scorer, version, span);
  return {.path = file.path,
          .key = file.key,
          .first = document.position_of(document.tokens[span.first].begin),
          .last = document.position_of(document.tokens[span.end - 1].end - 1),
          .first_token = span.first,
          .end_token = span.end,
          .lines = lines_in(document, span)};
}

std::vector<Disguise> find_disguises(const PairScorer& scorer, const ScoredPair& pair,
                                     std::span<const TokenMatch> matches) {
  constexpr double padding_share = 0.1;
  std::vector<Disguise> disguises;
  if (looks_renamed(scorer, pair, matches)) {
    disguises.push_back(Disguise::renamed);
  }
  if (looks_reordered(matches)) {
    disguises.push_back(Disguise::reordered);
  }
  if (!matches.empty() && std::abs(dead_share(scorer, pair.a) - dead_share(scorer, pair.b)) >= padding_share) {
    disguises.push_back(Disguise::padded);
  }
  return disguises;
}

bool are_identical(const SubmissionTable& table, VersionId a, VersionId b) {
  const auto contents_of = [&](VersionId version) {
    std::vector<ContentId> contents;
    for (const SnapshotFile& file : table.versions()[version].snapshot->files) {
      contents.push_back(file.key.content);
    }
    std::ranges::sort(contents);
    return contents;
  };
  const std::size_t files = table.versions()[a].documents.size();
  return files > 0 && files == table.versions()[b].documents.size() && contents_of(a) == contents_of(b);
}

std::vector<IdenticalFile> find_identical_files(const PairScorer& scorer, const ScoredPair& pair) {
  std::map<ContentId, std::set<std::string_view>> paths_of_b;
  for (const SnapshotFile& file : scorer.table().versions()[pair.b].snapshot->files) {
    paths_of_b[file.key.content].insert(file.path);
  }
  const IndexedVersion& a = scorer.table().versions()[pair.a];
  std::vector<IdenticalFile> identical;
  for (std::size_t i = 0; i < a.documents.size(); ++i) {
    const SnapshotFile& file = a.snapshot->files[i];
    const auto paths = paths_of_b.find(file.key.content);
    if (paths != paths_of_b.end() &&
        std::ranges::count(scorer.comparer(pair.detector).marks(a.documents[i]), TokenMark::own) > 0) {
      identical.push_back(
          {file.path, paths->second.contains(file.path) ? file.path : std::string(*paths->second.begin())});
    }
  }
  return identical;
}

std::vector<std::uint64_t> hash_matched_code(const PairScorer& scorer, const ScoredPair& pair,
                                             std::span<const TokenMatch> matches) {
  constexpr std::size_t window = 4;
  std::vector<std::uint64_t> chosen;
  const auto add = [&](std::span<const Token> tokens) {
    const std::vector<std::uint64_t> hashes = code_hashes(tokens);
    for (const std::uint32_t place : winnow(hashes, window)) {
      chosen.push_back(hashes[place]);
    }
  };
  for (const TokenMatch& match : matches) {
    add(tokens_of(scorer, pair.a, match.a));
    add(tokens_of(scorer, pair.b, match.b));
  }
  sort_unique(chosen);
  return chosen;
}

std::vector<std::uint64_t> hash_all_code(const Document& document) { return code_hashes(document.tokens); }

}  // namespace twinprint
