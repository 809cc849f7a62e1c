#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/groups.hpp"

namespace twinprint {

std::vector<Language> scripting_languages() {
  return {
      {.name = "perl",
       .title = "Perl",
       .extensions = ".pl .pm",
       .interpreters = "perl",
       .dialect = {.line_comments = "#",
                   .keywords = "use require package sub my our local if elsif else unless for foreach while until do "
                               "last next return die print printf open close push pop shift keys split join map grep "
                               "and or not eq ne lt gt",
                   .other_comment = perl_comment,
                   .other_literal = perl_literal}},
      {.name = "powershell",
       .title = "PowerShell",
       .aliases = "pwsh",
       .extensions = ".ps1 .psm1",
       .interpreters = "pwsh",
       .dialect = {.line_comments = "#",
                   .block_comments = "<# #>",
                   .keywords =
                       "function param class if elseif else switch for foreach in while do until break continue "
                       "return try catch finally throw eq ne lt le gt ge and or not true false null",
                   .ignores_case = true,
                   .has_escapes = false}},
      {.name = "tcl",
       .title = "Tcl",
       .extensions = ".tcl",
       .interpreters = "tclsh wish",
       .dialect = {.quotes = "\"",
                   .keywords = "proc set incr expr if elseif else switch for foreach while break continue return puts "
                               "global list lindex lappend catch",
                   .other_comment = tcl_comment}},
      {.name = "gdscript",
       .title = "GDScript",
       .extensions = ".gd",
       .dialect = {.line_comments = "#",
                   .block_comments = R"(""" """)",
                   .keywords = "extends class class_name func var const enum signal if elif else match for in while "
                               "break continue pass return await self and or not true false null"}},
      {.name = "dart",
       .title = "Dart",
       .extensions = ".dart",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords = "import class extends with implements enum var final const late static void int double "
                               "bool if else switch case default for in while do break continue return async await try "
                               "catch finally throw new this super required true false null",
                   .nests_comments = true,
                   .other_literal = triple_quoted_literal}},
      {.name = "nim",
       .title = "Nim",
       .extensions = ".nim",
       .dialect = {.line_comments = "#",
                   .block_comments = "##[ ]## #[ ]#",
                   .keywords = "import proc func method type object var let const if elif else case of when for in "
                               "while break continue return result discard try except raise and or not div mod true "
                               "false nil",
                   .has_primes = true,
                   .nests_comments = true,
                   .other_literal = triple_quoted_literal}},
  };
}

}  // namespace twinprint
