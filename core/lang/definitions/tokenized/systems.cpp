#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/groups.hpp"

namespace twinprint {
namespace {

/// C's, as the actions are written in it or in its like, and those of the directives.
constexpr Words k_generator_keywords =
    "if else for while do switch case default break continue return struct typedef union static const void int char "
    "double new sizeof include define option token type left right nonassoc prec start BEGIN ECHO yytext yylval "
    "grammar fragment terminal";

/// A chip is nothing but its parts, so the names of the course's chips are keywords. So are Hack's registers.
constexpr Words k_nand2tetris_keywords =
    "CHIP IN OUT PARTS BUILTIN CLOCKED Nand Not And Or Xor Mux DMux Not16 And16 Or16 Mux16 Or8Way Mux4Way16 Mux8Way16 "
    "DMux4Way DMux8Way HalfAdder FullAdder Add16 Inc16 ALU DFF Bit Register ARegister DRegister PC RAM8 RAM64 RAM512 "
    "RAM4K RAM16K Screen Keyboard A D M AD AM MD AMD JGT JEQ JGE JLT JNE JLE JMP class constructor function method "
    "field static var int char boolean void true false null this let do if else while return";

}  // namespace

std::vector<Language> systems_languages() {
  return {
      {.name = "lex",
       .title = "Lex, Flex, JFlex",
       .aliases = "flex jflex",
       .extensions = ".l .lex .flex .jflex .lpp",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords = k_generator_keywords,
                   .other_literal = lex_literal}},
      {.name = "yacc",
       .title = "Yacc, Bison, CUP, ANTLR",
       .aliases = "bison cup antlr",
       .extensions = ".y .yacc .ypp .cup .g4",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords = k_generator_keywords,
                   .other_literal = lex_literal}},
      {.name = "hdl",
       .title = "Nand2Tetris: HDL, Jack, Hack",
       .aliases = "nand2tetris jack hack",
       .extensions = ".hdl .jack",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .quotes = "\"",
                   .keywords = k_nand2tetris_keywords,
                   .has_escapes = false}},
      {.name = "objc",
       .title = "Objective-C",
       .aliases = "objective-c",
       .extensions = ".mm",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords = "import include interface implementation protocol property end self super id nil YES NO "
                               "if else for in while do switch case default break continue return struct typedef "
                               "static const void int char float double BOOL"}},
      {.name = "shader",
       .title = "GLSL, HLSL, WGSL, Metal",
       .aliases = "glsl hlsl wgsl",
       .extensions = ".glsl .vert .frag .geom .hlsl .wgsl .metal",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords = "uniform attribute varying layout in out struct const fn let var void bool int float "
                               "vec2 vec3 vec4 mat3 mat4 float2 float3 float4 if else for while break return discard"}},
      {.name = "dafny",
       .title = "Dafny",
       .extensions = ".dfy",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .name_characters = "'",
                   .keywords = "method function predicate lemma class datatype returns requires ensures invariant "
                               "decreases modifies reads assert var ghost if then else while match case return forall "
                               "exists int nat bool seq set array true false",
                   .nests_comments = true}},
      {.name = "promela",
       .title = "Promela",
       .aliases = "spin",
       .extensions = ".pml",
       .dialect = {.line_comments = "//",
                   .block_comments = "/* */",
                   .keywords =
                       "active proctype init run inline atomic chan of mtype bit bool byte int if fi do od else "
                       "break goto skip assert ltl true false"}},
  };
}

}  // namespace twinprint
