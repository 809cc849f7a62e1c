#pragma once

#include <string_view>

namespace twinprint {

/// Whether the text, outside its comments and strings, has something that C lacks.
bool looks_like_cpp(std::string_view text);

// Each tells a language from the one that usually has the same extension.
bool looks_like_prolog(std::string_view text);        ///< Not Perl, nor a Qt project.
bool looks_like_objective_c(std::string_view text);   ///< Not MATLAB.
bool looks_like_coq(std::string_view text);           ///< Not Verilog.
bool looks_like_hack(std::string_view text);          ///< Not another assembly language.
bool looks_like_lisp(std::string_view text);          ///< Not lex.
bool looks_like_free_fortran(std::string_view text);  ///< Not Fortran in fixed form.

/// The program that a `#!` line names, without folder or version: "python" for `#!/usr/bin/env python3.12`.
/// Empty if there is no such line.
std::string_view interpreter_of(std::string_view text);

}  // namespace twinprint
