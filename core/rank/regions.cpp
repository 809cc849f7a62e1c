#include "core/rank/regions.hpp"

namespace twinprint {
namespace {

const Document& document_of(const Panel& panel, VersionId version, const TokenSpan& span) {
  return panel.document(panel.roll().versions()[version].documents[span.file]);
}

}  // namespace

std::span<const Token> tokens_of(const Panel& panel, VersionId version, const TokenSpan& span) {
  return tokens_in(document_of(panel, version, span), span);
}

Region region_of(const Panel& panel, VersionId version, const TokenSpan& span) {
  const SnapshotFile& file = panel.roll().versions()[version].snapshot->files[span.file];
  const Document& document = document_of(panel, version, span);
  return {.path = file.path,
          .key = file.key,
          .first = document.position_of(document.tokens[span.first].begin),
          .last = document.position_of(document.tokens[span.end - 1].end - 1),
          .first_token = span.first,
          .end_token = span.end,
          .lines = lines_in(document, span)};
}

}  // namespace twinprint
