#include "core/lang/canonical.hpp"

#include "core/lang/rewrite/analysis.hpp"
#include "core/lang/rewrite/output.hpp"
#include "core/lang/rewrite/writer.hpp"

namespace twinprint {
namespace {

/// Without a tree nothing can be rewritten, and each line counts as a statement.
CanonicalForm form_of_lines(const Document& document) {
  rewrite::Output output(document);
  output.copy(0, static_cast<std::uint32_t>(document.tokens.size()));
  CanonicalForm form{.tokens = std::move(output.tokens())};
  auto next_line = document.line_starts.begin();
  for (CanonicalToken& token : form.tokens) {
    while (next_line != document.line_starts.end() && *next_line <= document.tokens[token.origin].begin) {
      token.starts_statement = true;
      ++next_line;
    }
  }
  return form;
}

}  // namespace

CanonicalForm canonical_form(const Document& document) {
  if (document.nodes.empty()) {
    return form_of_lines(document);
  }
  const rewrite::Analysis analysis(document);
  CanonicalForm form{.tokens = rewrite::Writer(analysis).write()};
  const std::vector<bool> unused = rewrite::find_unused(analysis);
  for (CanonicalToken& token : form.tokens) {
    token.external = token.kind == TokenKind::name && analysis.names.external[token.origin];
    token.unused = unused[analysis.syntax.owner(token.origin)];
  }
  for (std::uint32_t token = 0; token < document.tokens.size(); ++token) {
    if (analysis.is_dead(analysis.syntax.owner(token)) && !rewrite::is_filler(document.tokens[token])) {
      ++form.dead_tokens;
    }
  }
  return form;
}

}  // namespace twinprint
