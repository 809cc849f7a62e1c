#include <algorithm>

#include "core/lang/definitions/definitions.hpp"
#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/groups.hpp"

namespace twinprint {
namespace {

// In assembly the instructions are the keywords. Registers and labels are names, as they are what a copy changes.
constexpr Words k_instructions =
    "mov movb movw movl movq movzx movsx lea leal leaq push pushl pushq pop popl popq xchg add addl addq adc sub subl "
    "subq sbb inc incl incq dec decl decq neg mul imul imull imulq div idiv idivl idivq and andl andq or orl orq xor "
    "xorl xorq not shl shr sal sar rol ror cmp cmpb cmpl cmpq test testl testq jmp je jne jz jnz jg jge jl jle ja jae "
    "jb jbe jc jnc js jns loop call ret leave int syscall nop hlt db dw dd dq equ proc endp addi addiu addu subu andi "
    "ori xori nor mult multu divu rem mfhi mflo sll srl sra slli srli srai slt slti sltu lui auipc li la move mv lw lh "
    "lb lbu ld sw sh sb sd beq bne blt ble bgt bge beqz bnez blez bgez bltz bgtz j jal jalr jr ecall adds subs rsb orr "
    "eor bic mvn lsl lsr asr cmn tst ldr ldrb str strb ldp stp ldm stm adr bl blx cbz cbnz svc ldi sti st br brz brn "
    "brp jsr trap halt word byte ascii asciiz space text data globl global section";

constexpr Words k_sql_keywords =
    "select from where group by having order asc desc limit offset distinct all as join inner left right full outer "
    "cross natural on using union intersect except with recursive insert into values update set delete create alter "
    "drop table view index trigger procedure function returns return begin end declare if then else case when while "
    "loop for and or not in exists between like is null any some count sum avg min max over partition primary foreign "
    "key references unique check default constraint cascade int integer char varchar text date decimal numeric";

constexpr Words k_lisp_keywords =
    "define defun defn def defmacro defvar define-struct struct lambda fn let let* letrec if cond else case when "
    "unless and or not begin progn do loop recur set! setq setf quote match car cdr cons list first rest append map "
    "filter null? empty? eq? equal? nil";

constexpr Words k_hardware_keywords =
    "module endmodule input output inout wire reg logic assign always always_ff always_comb initial begin end if else "
    "case endcase default for while posedge negedge parameter localparam generate endgenerate function endfunction "
    "task endtask casex casez repeat forever integer genvar always_latch typedef enum struct interface endinterface";

constexpr Words k_usual_keywords =
    "if else elif elsif elseif unless then end for foreach while until do switch case when match default break "
    "continue return yield function def fn fun sub class struct trait object module interface extends new this self "
    "var val let my local const static public private void int try catch finally throw raise import use and or not in "
    "true false null nil";

}  // namespace

std::vector<Language> languages_without_grammar() {
  std::vector<Language> list = {
      {.name = "assembly",
       .title = "Assembly",
       .aliases = "asm mips riscv",
       .extensions = ".asm .s .nasm .mips",
       .dialect = {.line_comments = "; # // @",
                   .block_comments = "/* */",
                   .keywords = k_instructions,
                   .ignores_case = true,
                   .has_immediates = true,
                   .other_comment = assembly_comment}},
      {.name = "sql",
       .title = "SQL",
       .extensions = ".sql .ddl .dml .pls .psql .pgsql .plsql",
       .dialect = {.line_comments = "--",
                   .block_comments = "/* */",
                   .quotes = "'",
                   .keywords = k_sql_keywords,
                   .ignores_case = true,
                   .has_escapes = false,
                   .nests_comments = true,
                   .name_quotes = "\"`",
                   .other_comment = sql_comment}},
      {.name = "r",
       .title = "R",
       .extensions = ".r .rmd .qmd .rnw .snw",
       .interpreters = "Rscript",
       .dialect = {.line_comments = "#",
                   .name_characters = ".",
                   .keywords = "if else repeat while function for in next break return TRUE FALSE NULL NA Inf NaN",
                   .name_quotes = "`"}},
      {.name = "matlab",
       .title = "MATLAB, Octave",
       .aliases = "octave",
       .extensions = ".m .mlx .mlapp",
       .interpreters = "octave",
       .dialect = {.line_comments = "% # ...",
                   .keywords = "function end if elseif else for parfor while switch case otherwise break continue "
                               "return try catch global persistent classdef properties methods true false",
                   .has_escapes = false,
                   .has_primes = true,
                   .other_comment = matlab_comment}},
      {.name = "lisp",
       .title = "Lisp, Scheme, Racket, Clojure",
       .aliases = "scheme racket clojure",
       .extensions = ".lisp .lsp .cl .scm .ss .rkt .clj .cljs .cljc .el .pddl .clp",
       .interpreters = "racket guile sbcl",
       .dialect = {.line_comments = ";",
                   .block_comments = "#| |#",
                   .quotes = "\"",
                   .name_characters = "-?!*<>=/+",
                   .keywords = k_lisp_keywords,
                   .ignores_case = true,
                   .nests_comments = true,
                   .other_comment = lisp_comment,
                   .other_literal = lisp_literal}},
      {.name = "sml",
       .title = "Standard ML, F#",
       .aliases = "f# fsharp",
       .extensions = ".sml .fs .fsx",
       .dialect =
           {.line_comments = "//",
            .block_comments = "(* *)",
            .quotes = "\"",
            .name_characters = "'",
            .keywords =
                "let rec in and fun fn function val match case with of when as if then else begin end type datatype "
                "module struct sig open exception raise try for to while do done mutable ref true false",
            .nests_comments = true}},
      {.name = "prolog",
       .title = "Prolog",
       .extensions = ".prolog .plg",
       .interpreters = "swipl",
       .dialect = {.line_comments = "%",
                   .block_comments = "/* */",
                   .keywords = "is not mod true fail findall bagof setof assert retract",
                   .other_literal = prolog_literal}},
      {.name = "pascal",
       .title = "Pascal",
       .aliases = "delphi",
       .extensions = ".pas .dpr .lpr .pp",
       .dialect =
           {.line_comments = "//",
            .block_comments = "{ } (* *)",
            .quotes = "'",
            .keywords =
                "program unit uses const type var procedure function begin end if then else case of for to downto do "
                "while repeat until with array record and or not div mod nil integer real boolean char string",
            .ignores_case = true,
            .has_escapes = false}},
      {.name = "verilog",
       .title = "Verilog",
       .aliases = "systemverilog",
       .extensions = ".v .vh .sv .svh",
       .dialect = {.line_comments = "//", .block_comments = "/* */", .quotes = "\"", .keywords = k_hardware_keywords}},
      {.name = "vhdl",
       .title = "VHDL",
       .extensions = ".vhd .vhdl",
       .dialect =
           {.line_comments = "--",
            .block_comments = "/* */",
            .keywords =
                "library use entity architecture of is port map generic in out signal variable constant component "
                "process begin end if then elsif else case when others for loop while downto to and or xor not",
            .ignores_case = true,
            .has_escapes = false,
            .has_primes = true}},
      {.name = k_generic_language,
       .title = "Other source",
       .extensions = ".groovy .zig .sol .awk",
       .dialect = {.line_comments = "// #",
                   .block_comments = "/* */",
                   .keywords = k_usual_keywords,
                   .comments_start_words = true}},
      {.name = k_text_language, .title = "Prose", .aliases = "prose"},
  };
  for (const auto group : {classic_languages, functional_languages, scripting_languages, systems_languages}) {
    const std::vector<Language> more = group();
    list.insert(std::ranges::find(list, k_generic_language, &Language::name), more.begin(), more.end());
  }
  return list;
}

}  // namespace twinprint
