#include "core/index/starter_code.hpp"

#include <algorithm>
#include <array>

#include "core/fingerprint/fingerprint.hpp"
#include "core/index/profile.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

struct StarterRun {
  std::size_t length;
  bool blind_to_names;
};

// Short runs must be spelled as in the starter, or everyday idioms in a student's own code would be set aside.
constexpr std::array k_starter_runs{StarterRun{StarterCode::k_shortest_run, false}, StarterRun{20, true}};
constexpr std::size_t k_canonical_run = 20;

// Fewer tokens than this between two stretches of starter code are an edit to it, not work of one's own.
constexpr std::ptrdiff_t k_shortest_own_stretch = 4;

std::vector<std::uint64_t> run_hashes(const Document& document, StarterRun run) {
  std::vector<std::uint32_t> codes(document.tokens.size());
  std::ranges::transform(document.tokens, codes.begin(),
                         [&](const Token& token) { return run.blind_to_names ? token.normalised() : token.spelling; });
  return kgram_hashes(codes, run.length);
}

/// Runs of the canonical form find starter code whose loops or declarations were rewritten.
std::vector<std::uint64_t> canonical_run_hashes(const CanonicalForm& form) {
  std::vector<std::uint32_t> codes(form.tokens.size());
  // Complemented, so that they are never taken for a run of written tokens.
  std::ranges::transform(form.tokens, codes.begin(), [](const CanonicalToken& token) {
    return ~Token{.spelling = token.spelling, .kind = token.kind}.normalised();
  });
  return kgram_hashes(codes, k_canonical_run);
}

void absorb_small_edits(std::vector<TokenMark>& marks) {
  for (auto own = std::ranges::find(marks, TokenMark::own); own != marks.end();) {
    const auto end = std::find(own, marks.end(), TokenMark::starter);
    if (end - own < k_shortest_own_stretch && end - own < std::ssize(marks)) {
      std::fill(own, end, TokenMark::starter);
    }
    own = std::find(end, marks.end(), TokenMark::own);
  }
}

}  // namespace

bool StarterCode::add(const Document& document) {
  const std::size_t known = m_hashes.size();
  const auto insert = [this](std::uint64_t hash) { m_digest += m_hashes.insert(hash).second ? hash : 0; };
  for (const StarterRun run : k_starter_runs) {
    std::ranges::for_each(run_hashes(document, run), insert);
  }
  std::ranges::for_each(canonical_run_hashes(canonical_form(document)), insert);
  for (const LongText& text : long_texts(document)) {
    insert(mix_bits(text.hash));
  }
  return m_hashes.size() > known;
}

bool StarterCode::has_text(std::uint32_t hash) const { return m_hashes.contains(mix_bits(hash)); }

std::vector<TokenMark> StarterCode::mark(const Document& document, const CanonicalForm& form) const {
  std::vector marks(document.tokens.size(), TokenMark::own);
  for (const StarterRun run : k_starter_runs) {
    const std::vector<std::uint64_t> hashes = run_hashes(document, run);
    for (std::size_t first = 0; first < hashes.size(); ++first) {
      if (m_hashes.contains(hashes[first])) {
        std::fill_n(&marks[first], run.length, TokenMark::starter);
      }
    }
  }
  const std::vector<std::uint64_t> hashes = canonical_run_hashes(form);
  for (std::size_t first = 0; first < hashes.size(); ++first) {
    if (m_hashes.contains(hashes[first])) {
      for (const CanonicalToken& token : std::span(form.tokens).subspan(first, k_canonical_run)) {
        marks[token.origin] = TokenMark::starter;
      }
    }
  }
  absorb_small_edits(marks);
  return marks;
}

MarkedDocument::MarkedDocument(const Document& document, const StarterCode& starter)
    : m_document(&document),
      m_canonical(std::async(std::launch::deferred, [&document] { return canonical_form(document); })),
      m_marks(starter.empty() ? std::vector(document.tokens.size(), TokenMark::own)
                              : starter.mark(document, canonical())) {}

}  // namespace twinprint
