#pragma once

#include <cstddef>
#include <string_view>

namespace twinprint {

// Comments and literals that a Dialect's lists cannot describe. Each is a Dialect::Form.

std::size_t assembly_comment(std::string_view text, std::size_t at);
std::size_t basic_comment(std::string_view text, std::size_t at);
std::size_t cobol_comment(std::string_view text, std::size_t at);
std::size_t elixir_comment(std::string_view text, std::size_t at);
std::size_t fixed_fortran_comment(std::string_view text, std::size_t at);
std::size_t lisp_comment(std::string_view text, std::size_t at);
std::size_t matlab_comment(std::string_view text, std::size_t at);
std::size_t perl_comment(std::string_view text, std::size_t at);
std::size_t sas_comment(std::string_view text, std::size_t at);
std::size_t sql_comment(std::string_view text, std::size_t at);
std::size_t tcl_comment(std::string_view text, std::size_t at);

// These hold a comment's opener or a quote that is none, such as Erlang's `$%`.

std::size_t erlang_literal(std::string_view text, std::size_t at);
std::size_t lex_literal(std::string_view text, std::size_t at);
std::size_t lisp_literal(std::string_view text, std::size_t at);
std::size_t perl_literal(std::string_view text, std::size_t at);
std::size_t prolog_literal(std::string_view text, std::size_t at);
std::size_t smalltalk_literal(std::string_view text, std::size_t at);

/// One character between single quotes, where a lone `'` means something else.
std::size_t character_literal(std::string_view text, std::size_t at);

/// A string between three quotes of one kind.
std::size_t triple_quoted_literal(std::string_view text, std::size_t at);

}  // namespace twinprint
