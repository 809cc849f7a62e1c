#include "core/rank/regions.hpp"

namespace twinprint {

std::span<const Token> tokens_of(const Panel& panel, VersionId version, const TokenSpan& span) {
  return std::span(panel.document(document_of(panel.roll(), version, span)).tokens).subspan(span.first, span.size());
}

Region region_of(const Panel& panel, VersionId version, const TokenSpan& span) {
  const SnapshotFile& file = panel.roll().versions()[version].snapshot->files[span.file];
  const Document& document = panel.document(document_of(panel.roll(), version, span));
  const std::uint32_t first_byte = document.tokens[span.first].begin;
  const std::uint32_t last_byte = document.tokens[span.end - 1].end - 1;
  return {.path = file.path,
          .key = file.key,
          .first = document.position_of(first_byte),
          .last = document.position_of(last_byte),
          .first_token = span.first,
          .end_token = span.end,
          .lines = document.line_of(last_byte) - document.line_of(first_byte) + 1};
}

}  // namespace twinprint
