#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/groups.hpp"

namespace twinprint {
namespace {

constexpr Words k_fortran_keywords =
    "program module use implicit none contains subroutine function call end if then else elseif endif do enddo while "
    "select case exit cycle return stop continue goto integer real double precision logical character dimension "
    "parameter common data intent allocate print read write format eq ne lt le gt ge and or not";

constexpr Words k_basic_keywords =
    "imports module class structure inherits sub function property end dim const redim as new public private friend "
    "shared byval byref handles if then else elseif select case for each in to step next do loop while wend until with "
    "exit return try catch finally throw call set get let goto gosub and andalso or orelse not xor mod is me true "
    "false nothing integer long single double decimal string boolean char print input";

constexpr Words k_ada_keywords =
    "with use package body procedure function task protected entry accept select is begin end declare return type "
    "subtype record array of range access constant new private generic in out if then elsif else case when others for "
    "while loop reverse exit raise exception null and or xor not mod rem abs delay";

constexpr Words k_cobol_keywords =
    "identification environment data procedure division section program-id working-storage pic picture value occurs "
    "move to add subtract from multiply divide by into giving compute if else end-if evaluate when end-evaluate "
    "perform until varying times end-perform display accept open close read write call using stop run and or not";

}  // namespace

std::vector<Language> classic_languages() {
  return {
      {.name = "fortran",
       .title = "Fortran",
       .extensions = ".f90 .f95 .f03 .f08 .f18",
       .dialect = {.line_comments = "!", .keywords = k_fortran_keywords, .ignores_case = true, .has_escapes = false}},
      {.name = "fortran77",
       .title = "Fortran in fixed form",
       .aliases = "f77",
       .extensions = ".f .for .ftn .f77",
       .dialect = {.line_comments = "!",
                   .keywords = k_fortran_keywords,
                   .ignores_case = true,
                   .has_escapes = false,
                   .other_comment = fixed_fortran_comment}},
      {.name = "vb",
       .title = "Visual Basic, VBA, BASIC",
       .aliases = "visualbasic vb.net vbnet vba vbscript basic",
       .extensions = ".vb .vbs .vba .bas",
       .dialect = {.line_comments = "' ‘ ’",
                   .quotes = "\"",
                   .keywords = k_basic_keywords,
                   .ignores_case = true,
                   .has_escapes = false,
                   .other_comment = basic_comment}},
      {.name = "ada",
       .title = "Ada",
       .extensions = ".adb .ads .ada",
       .dialect = {.line_comments = "--",
                   .keywords = k_ada_keywords,
                   .ignores_case = true,
                   .has_escapes = false,
                   .has_primes = true}},
      {.name = "cobol",
       .title = "COBOL",
       .extensions = ".cob .cbl .cpy",
       .dialect = {.line_comments = "*>",
                   .name_characters = "-",
                   .keywords = k_cobol_keywords,
                   .ignores_case = true,
                   .has_escapes = false,
                   .other_comment = cobol_comment}},
      {.name = "smalltalk",
       .title = "Smalltalk",
       .aliases = "pharo",
       .extensions = ".st",
       .dialect = {.block_comments = "\" \"",
                   .quotes = "'",
                   .keywords = "self super true false nil new ifTrue ifFalse whileTrue timesRepeat do to at put",
                   .has_escapes = false,
                   .other_literal = smalltalk_literal}},
      {.name = "sas",
       .title = "SAS",
       .extensions = ".sas",
       .dialect = {.block_comments = "/* */",
                   .keywords = "data proc run quit set merge by where if then else do to end input output keep drop "
                               "var class model tables macro mend and or not",
                   .ignores_case = true,
                   .has_escapes = false,
                   .other_comment = sas_comment}},
  };
}

}  // namespace twinprint
