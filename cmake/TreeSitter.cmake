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

# Adds the grammars whose parser.c lies in the given folders of a package (default: src).
function(twinprint_grammar package version sha256)
  set(folders ${ARGN})
  if(NOT folders)
    set(folders src)
  endif()
  twinprint_npm_package(root ${package} ${version} ${sha256} "*.c" "*.h" LICENSE)
  foreach(folder IN LISTS folders)
    file(GLOB sources "${root}/${folder}/parser.c" "${root}/${folder}/scanner.c")
    target_sources(tree_sitter PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES INCLUDE_DIRECTORIES "${root}/${folder}")
    # The scanners' array macros break the aliasing rules. One function gets a wrapper in definitions/python.cpp.
    set_source_files_properties("${root}/${folder}/scanner.c" PROPERTIES COMPILE_OPTIONS -fno-strict-aliasing
      COMPILE_DEFINITIONS tree_sitter_python_external_scanner_serialize=unguarded_python_scanner_serialize)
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
