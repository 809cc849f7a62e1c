#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/groups.hpp"

namespace twinprint {

std::vector<Language> functional_languages() {
  return {
      {.name = "erlang",
       .title = "Erlang",
       .extensions = ".erl .hrl .escript",
       .interpreters = "escript",
       .dialect = {.line_comments = "%",
                   .keywords = "module export import record define fun case of if when receive after try catch begin "
                               "end and andalso or orelse not div rem true false spawn self",
                   .other_literal = erlang_literal}},
      {.name = "elixir",
       .title = "Elixir",
       .extensions = ".ex .exs",
       .interpreters = "elixir",
       .dialect = {.line_comments = "#",
                   .name_characters = "?!",
                   .keywords = "defmodule def defp defstruct defmacro do end fn case cond if else unless for with when "
                               "receive after try rescue raise import alias use and or not in true false nil",
                   .other_comment = elixir_comment,
                   .other_literal = triple_quoted_literal}},
      {.name = "elm",
       .title = "Elm, PureScript, Idris, Agda",
       .aliases = "purescript idris agda",
       .extensions = ".elm .purs .idr .agda",
       .dialect = {.line_comments = "-- |||",
                   .block_comments = "{- -}",
                   .quotes = "\"",
                   .name_characters = "'",
                   .keywords = "module import open exposing as type alias data record class instance where let in case "
                               "of with if then else do forall",
                   .nests_comments = true,
                   .other_literal = character_literal}},
      {.name = "coq",
       .title = "Coq",
       .aliases = "rocq",
       .extensions = ".coq",
       .dialect = {.block_comments = "(* *)",
                   .quotes = "\"",
                   .name_characters = "'",
                   .keywords = "Require Import Definition Fixpoint Inductive Theorem Lemma Example Proof Qed Admitted "
                               "forall exists fun let in match with end if then else as intro intros induction "
                               "destruct simpl rewrite apply reflexivity unfold split inversion assumption auto",
                   .has_escapes = false,
                   .nests_comments = true}},
      {.name = "lean",
       .title = "Lean",
       .extensions = ".lean",
       .dialect = {.line_comments = "--",
                   .block_comments = "/- -/",
                   .quotes = "\"",
                   .name_characters = "'",
                   .keywords = "import open namespace end def theorem lemma example inductive structure instance where "
                               "fun let have show from by match with if then else do intro exact apply rw simp cases "
                               "induction rfl sorry",
                   .nests_comments = true,
                   .other_literal = character_literal}},
      {.name = "wolfram",
       .title = "Wolfram Language",
       .aliases = "mathematica",
       .extensions = ".wl .wls",
       .interpreters = "wolframscript",
       .dialect = {.block_comments = "(* *)",
                   .quotes = "\"",
                   .keywords = "Module Block With Function If Which Do For While Table Map Select Sum Return Print",
                   .nests_comments = true}},
  };
}

}  // namespace twinprint
