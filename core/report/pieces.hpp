#pragma once

namespace twinprint {

/// Calls `visit(token, is_comment)` for the tokens and comments of a document, in the order of its text.
void for_each_piece(auto& document, const auto& visit) {
  auto token = document.tokens.begin();
  auto comment = document.comments.begin();
  while (token != document.tokens.end() || comment != document.comments.end()) {
    const bool is_comment =
        token == document.tokens.end() || (comment != document.comments.end() && comment->begin < token->begin);
    visit(is_comment ? *comment++ : *token++, is_comment);
  }
}

}  // namespace twinprint
