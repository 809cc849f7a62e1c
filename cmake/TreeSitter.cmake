# The tree-sitter runtime and grammars, built as the static library `tree_sitter`.
include(NpmPackage)

twinprint_npm_package(runtime tree-sitter 0.25.1 07aeba8dd71630e7e72b2d4ca3bd2680c3471824100cc5ebff44e78a6ed0b6d3
                      "vendor/*" LICENSE)
add_library(tree_sitter STATIC "${runtime}/vendor/tree-sitter/lib/src/lib.c")
target_include_directories(tree_sitter SYSTEM PUBLIC "$<BUILD_INTERFACE:${runtime}/vendor/tree-sitter/lib/include>")
target_include_directories(tree_sitter PRIVATE "${runtime}/vendor/tree-sitter/lib/src")
target_compile_options(tree_sitter PRIVATE -w -O2 -g0 -DNDEBUG)
set_target_properties(tree_sitter PROPERTIES UNITY_BUILD OFF)
# The runtime has copied some headers from ICU.
set(tree_sitter_unicode_licence "${runtime}/vendor/tree-sitter/lib/src/unicode/LICENSE")

# Adds the grammars whose parser.c lies in the given folders of a package (default: src). UNOPTIMISED is for huge
# tables, which take far longer to compile with optimisation.
function(twinprint_grammar package version sha256)
  cmake_parse_arguments(grammar UNOPTIMISED "" "" ${ARGN})
  set(folders ${grammar_UNPARSED_ARGUMENTS})
  if(NOT folders)
    set(folders src)
  endif()
  list(TRANSFORM folders APPEND "/*.c" OUTPUT_VARIABLE patterns)
  twinprint_npm_package(root ${package} ${version} ${sha256} ${patterns} "*.h" "LICENSE*")
  foreach(folder IN LISTS folders)
    file(GLOB sources "${root}/${folder}/parser.c" "${root}/${folder}/scanner.c")
    target_sources(tree_sitter PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES INCLUDE_DIRECTORIES "${root}/${folder}")
    if(grammar_UNOPTIMISED)
      set_source_files_properties("${root}/${folder}/parser.c" PROPERTIES COMPILE_OPTIONS -O0)
    endif()
    # The scanners' array macros break the aliasing rules.
    set_source_files_properties("${root}/${folder}/scanner.c" PROPERTIES COMPILE_OPTIONS -fno-strict-aliasing)
    # These get wrappers in core/lang/definitions.
    if(package MATCHES "^tree-sitter-(python|ruby)$")
      set(name ${CMAKE_MATCH_1})
      set_source_files_properties("${root}/${folder}/scanner.c" PROPERTIES
        COMPILE_DEFINITIONS tree_sitter_${name}_external_scanner_serialize=unguarded_${name}_scanner_serialize)
    endif()
  endforeach()
endfunction()

twinprint_grammar(tree-sitter-c 0.24.1 8e9ecd7687665d2fa1b3c07fbd1f4380b7d285850d6954629e2156e1b757451e)
twinprint_grammar(tree-sitter-c-sharp 0.24.0 8077a5ccc21f071ee92444dce678bd9a1f2908e5d4c4bd3d63f395c5316f81fe)
twinprint_grammar(tree-sitter-cpp 0.23.4 615d152f70e7a6bed8f15a93c3c0c264c40dc71c1b6a1445646fff9439e776bc)
twinprint_grammar(tree-sitter-go 0.25.0 f7265544d6b297797dc3675c02b76fb182c177ce29fda10ac1f36e9ab33fd90e)
twinprint_grammar(tree-sitter-haskell 0.23.1 9e4d54fd3c0a781b712feab91d7ecf1c335c90777f29b991df83f9464ba11d73)
twinprint_grammar(tree-sitter-java 0.23.5 6b6c1b62605f9d8bb80efd2ebe5951a87b182faafa3eeb67c460a667818551b6)
twinprint_grammar(tree-sitter-javascript 0.25.0 6214ce23d03aba525ba8edd6ca7caf365c969f2c2dbfc353e376ca54507ffb92)
twinprint_grammar(tree-sitter-python 0.25.0 63b76b3fa8181fd79eaad4abcdb21e2babcb504dbfc7710a89934fa456d26096)
twinprint_grammar(tree-sitter-rust 0.24.0 4248da0b9ea40fec13ef010822e7b92a9d1ebdf74f6f2733539b1dbbb086c5bb)
twinprint_grammar(tree-sitter-swift 0.7.1 abd89284f1b0f1375ba5efaa9ddf99ad4b16ac91fc7751ef10c5f013cca06f8c)
twinprint_grammar(tree-sitter-typescript 0.23.2 0fdf63c35930a75885145d75ee63cb879da2d49db9bfe454bd8e60b08ba778a1
                  typescript/src tsx/src)
twinprint_grammar(@tree-sitter-grammars/tree-sitter-kotlin 1.1.0
                  28916be3fdb0487dbd4fd0ea62281f969f15cab2bf13132ceb18d2fb167aa697)
twinprint_grammar(tree-sitter-bash 0.25.1 d4b2819508ea97cb8953fff7e304a610d443007bd395c8f03a15de9a8ae4a6f9 UNOPTIMISED)
twinprint_grammar(tree-sitter-css 0.25.0 612587252f82487d6d0376287bb8f435e5ad5ce3e2ca75fc0fe4727fae050c9e)
twinprint_grammar(tree-sitter-html 0.23.2 6b024fc38fce2b4807d0ac35023487da682a15cd986ba2ee9d6c25feff9392ed)
twinprint_grammar(tree-sitter-julia 0.23.1 b0d621076a49afceef10465c1a4acffd775cfc4668e2718ab1ed73532e287f10 UNOPTIMISED)
twinprint_grammar(@tree-sitter-grammars/tree-sitter-lua 0.4.1
                  5029b9b0bfa1d73db8ae288347da5e012316ecc544c1b8f06349c9c1dd247c89)
twinprint_grammar(tree-sitter-ocaml 0.24.2 81d70d0ad83227ebc06e08e6b73f49296b807f4a2a7606a6d8b058a8ac654a63
                  grammars/ocaml/src UNOPTIMISED)
twinprint_grammar(tree-sitter-php 0.24.2 fdd22530d3845540ba74a1199d3f67204a608c99994bb423645d3f0cfdaead94
                  php/src UNOPTIMISED)
twinprint_grammar(tree-sitter-ruby 0.23.1 1f0f0c100e31ddf650962ebb1f1fb8420bdbabccd49582f6e731ea7478db639d UNOPTIMISED)
twinprint_grammar(tree-sitter-scala 0.24.0 af83daf86c49a880bc931f1c6e1ae5b099fb48ee51d6d41f18edb5837e1ef61d UNOPTIMISED)
