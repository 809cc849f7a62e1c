#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/lang/canonical.hpp"
#include "core/lang/document.hpp"

namespace twinprint::test {

/// Throws if the text is past a limit.
Document parsed(std::string_view language, std::string text);

/// The text of the language's file in samples/. All of them use the name `tally` and the words "large items".
std::string sample_of(std::string_view language);

/// Every language but prose.
std::vector<std::string> source_languages();
std::vector<std::string> grammar_languages();
/// Those with a grammar, but for markup and styles.
std::vector<std::string> program_languages();

std::vector<std::string> texts_of(const Document& document, const std::vector<Token>& tokens);
std::vector<std::uint32_t> spellings_of(const Document& document);
std::vector<std::uint32_t> normalised_tokens(const Document& document);

/// The canonical tokens with spaces between them.
std::string canonical_text(const Document& document);

/// Checks all that document.hpp and canonical.hpp promise, whatever the text.
void expect_well_formed(const Document& document);

}  // namespace twinprint::test
