#include "core/source/borrowed/known_names.hpp"

#include <array>
#include <span>

#include "core/source/borrowed/name_list.hpp"

namespace twinprint {
namespace {

struct NameRule {
  std::string_view what;
  std::string_view names;  ///< In lower case, as is_listed() takes them.
};

constexpr auto k_folders_anywhere = std::to_array<NameRule>({
    {"dependencies",
     "node_modules bower_components jspm_packages site-packages dist-packages __pypackages__ *.dist-info *.egg-info "
     ".eggs venv .venv .yarn .pnpm-store .mvn vcpkg_installed .pub-cache stm32*_hal_driver standard*assets"},
    {"build output",
     "__pycache__ cmakefiles cmake-build-* *_autogen .gradle .build .cxx .externalnativebuild .next .nuxt .svelte-kit "
     ".angular .parcel-cache .docusaurus .expo .dart_tool .pio .tox .nox .stack-work dist-newstyle deriveddata "
     "autom4te.cache zig-cache .zig-cache"},
    {"a test tool's output", "htmlcov lcov-report .nyc_output playwright-report .pytest_cache .mypy_cache"},
});

constexpr auto k_folders_outside_source = std::to_array<NameRule>({
    {"dependencies", "vendor third_party third-party thirdparty 3rdparty 3rd_party 3rd-party pods cmsis"},
    {"build output", "build _build dist out obj target"},
});

constexpr auto k_file_names = std::to_array<NameRule>({
    {"a dependency", "*.jar gradlew gradlew.bat mvnw mvnw.cmd .pnp.cjs .pnp.loader.mjs"},
    {"minified", "*.min.js *.min.mjs *.min.css *.bundle.js"},
    {"generated",
     "*.pb.go *.pb.cc *.pb.h *_pb2.py *_pb2_grpc.py *.designer.cs *.g.cs *.g.i.cs *.assemblyinfo.cs *.g.dart "
     "*.designer.vb *.assemblyinfo.vb *.freezed.dart *.tab.c *.tab.h lex.yy.c cmakeccompilerid.c "
     "cmakecxxcompilerid.cpp"},
});

std::optional<Borrowing> first_rule_for(std::span<const NameRule> rules, std::string_view lower_name) {
  for (const NameRule& rule : rules) {
    if (is_listed(rule.names, lower_name)) {
      return Borrowing{.what = std::string(rule.what), .why = "going by its name"};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Borrowing> borrowed_by_folder_name(std::string_view lower_name, bool under_source_root) {
  const std::optional<Borrowing> found = first_rule_for(k_folders_anywhere, lower_name);
  return found || under_source_root ? found : first_rule_for(k_folders_outside_source, lower_name);
}

std::optional<Borrowing> borrowed_by_file_name(std::string_view lower_name) {
  return first_rule_for(k_file_names, lower_name);
}

}  // namespace twinprint
