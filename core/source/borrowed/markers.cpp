#include "core/source/borrowed/markers.hpp"

#include <array>

#include "core/source/borrowed/name_list.hpp"
#include "core/source/names.hpp"

namespace twinprint {
namespace {

/// Names are spelled as the tools spell them, so that a student's "scripts" is not a virtual environment's "Scripts".
struct MarkerRule {
  std::string_view what;
  std::string_view marker;   ///< The end of a file's path, as folder_before() takes it.
  std::string_view claimed;  ///< Entries of the folder in which `marker` begins, or k_holder.
};

/// The folder that holds the marker, unless that is the whole submission.
constexpr std::string_view k_holder = ".";

// Tools that people run beside their own files claim only the names that they write.
constexpr auto k_marker_rules = std::to_array<MarkerRule>({
    {"a virtual environment", "pyvenv.cfg", "bin Scripts lib Lib lib64 include Include share etc"},
    {"a virtual environment", "bin Scripts/activate_this.py", "bin Scripts lib Lib lib64 include Include"},
    {"a conda environment", "conda-meta/history",
     "conda-meta bin condabin Scripts lib Lib Library libs DLLs include share etc ssl man Tools compiler_compat *-gnu"},
    {"dependencies", "composer.json go.mod Gemfile", "vendor"},
    {"dependencies", "vendor/autoload.php modules.txt", k_holder},
    {"dependencies", "Podfile Cartfile", "Pods Carthage"},
    {"dependencies", "mix.exs rebar.config", "deps _build"},
    {"dependencies", "renv.lock", "renv"},
    {"a packaged library", ".cargo-checksum.json .bower.json", k_holder},
    {"a packaged library", "packages/*/*.nupkg", k_holder},
    {"a library with a licence of its own",
     "lib libs Lib Libs libraries Libraries ext extern external externals External deps dependencies Dependencies "
     "include vendor vendors Vendor third*party Third*Party 3rd*party contrib subprojects addons Plugins/*/"
     "LICENSE LICENSE.txt LICENSE.TXT LICENSE.md LICENSE.rst LICENSE.MIT LICENSE-* LICENSE_*.txt LICENCE LICENCE.txt "
     "LICENCE.md License.txt License.md license license.txt license.md COPYING COPYING.txt UNLICENSE "
     "library.properties",
     k_holder},
    {"GoogleTest", "googletest/src/gtest-all.cc", "googletest googlemock"},
    {"GoogleTest", "gtest gmock/gtest-death-test.h gmock-actions.h", k_holder},
    {"Catch2", "catch2/catch_all.hpp", k_holder},
    {"Boost", "boost/version.hpp config.hpp", k_holder},
    {"Eigen", "Eigen/Householder", k_holder},
    {"GLM", "glm/glm.hpp", k_holder},
    {"GLFW", "GLFW/glfw3.h", k_holder},
    {"SDL", "SDL_stdinc.h", "SDL_*.h SDL.h begin_code.h close_code.h"},
    {"SFML", "SFML/Graphics.hpp", k_holder},
    {"Assimp", "assimp/Importer.hpp", k_holder},
    {"FreeType", "freetype/freetype.h", k_holder},
    {"RapidJSON", "rapidjson/rapidjson.h", k_holder},
    {"spdlog", "spdlog/spdlog.h", k_holder},
    {"fmt", "fmt/format-inl.h", k_holder},
    {"CxxTest", "cxxtest/TestSuite.h", k_holder},

    {"a tool's cache or output", "CACHEDIR.TAG", k_holder},
    {"CMake's output", "CMakeCache.txt", "_deps"},
    {"Meson's output", "meson-private/coredata.dat", "meson-private meson-info meson-logs"},
    {"build output", "pom.xml Cargo.toml build.sbt", "target"},
    {"build output", "build.gradle build.gradle.kts pubspec.yaml", "build"},
    {"build output", "package.json", "dist"},
    {"build output", "*.csproj *.fsproj *.vbproj", "obj"},
    {"Autotools' output", "configure.ac configure.in",
     "configure config.guess config.sub config.status depcomp install-sh missing compile ltmain.sh libtool test-driver "
     "ylwrap ar-lib build-aux"},
    {"Unity's own files", "ProjectSettings/ProjectVersion.txt", "Library Temp Logs Obj Build Builds"},
    {"Unity's own files", "Library/PackageCache/*/package.json", "Library"},
    {"a Unity package", "TextMesh*/*.meta", k_holder},
    {"Unity's tutorial", "TutorialInfo.meta", "TutorialInfo"},
    {"Unreal's own files", "*.uproject", "Intermediate Binaries Saved DerivedDataCache"},
    {"Flutter's platform runner", "linux windows/flutter/CMakeLists.txt", "linux windows"},
    {"Flutter's platform runner", "ios macos/Flutter/*.xcconfig", "ios macos"},

    {"Doxygen's output", "html/doxygen.css", k_holder},
    {"Doxygen's output", "doxygen.css",
     "search jquery.js dynsections.js menu.js menudata.js navtree*.js tabs.css navtree.css resize.js cookie.js "
     "clipboard.js svgpan.js "
     "darkmode_toggle.js *_dup.js *_8h.js *_8c.js *_8cpp.js *_8hpp.js *_8java.js *_8py.js hierarchy.js"},
    {"Javadoc's output", "doc javadoc javadocs JavaDoc apidocs/help-doc.html", k_holder},
    {"Javadoc's output", "help-doc.html",
     "stylesheet.css jquery-ui.overrides.css resource-files script.js search.js search-page.js *-search-index.js "
     "script-dir script-files jquery legal"},
    {"Sphinx's output", "_static/doctools.js", "_static _sources _downloads searchindex.js"},
    {"JSDoc's output", "scripts/prettify/lang-css.js", "scripts"},
    {"JSDoc's output", "styles/jsdoc-default.css", "styles"},
    {"RDoc's output", "created.rid", "css js fonts"},
    {"rustdoc's output", "static.files/rustdoc-*.css",
     "crates.js static.files search.index search.desc *.impl src-files.js search-index.js"},
    {"rustdoc's output", "doc/*/sidebar-items.js", "doc"},
    {"Dokka's output", "scripts/platform-content-handler.js", k_holder},
    {"MkDocs' output", "search/lunr.js", "search"},
    {"a rendered document's libraries", "*_files/libs/quarto-html/quarto.js", "*_files"},
    {"a rendered document's libraries", "site_libs/quarto-html navigation-1.1/*.js", "site_libs"},
    {"a rendered document's libraries", "*_files/navigation-1.1/tabsets.js", "*_files"},
    {"a coverage report", "coverage/sort-arrow-sprite.png", k_holder},
    {"a coverage report", "sort-arrow-sprite.png", "base.css prettify.css prettify.js sorter.js block-navigation.js"},
    {"a coverage report", "keybd_closed*.png", "coverage_html*.js jquery*.js style.css style_cb_*.css"},
    {"a coverage report", "gcov.css", "gcov.css"},
    {"a coverage report", "jacoco-resources/report.css", k_holder},
    {"a coverage report", "_js/nv.d3.min.js", k_holder},
    {"a coverage report", "coverage/.resultset.json", k_holder},
    {"a test report", "reports/tests/*/index.html", "reports"},
    {"a test report", "trace/sw.bundle.js", k_holder},
    {"Django's admin files", "admin/js/SelectFilter2.js", "admin"},
    {"Cypress's examples", "1-getting-started 2-advanced-examples/todo.* aliasing.*", k_holder},
});

/// With its last '/'.
std::string_view folder_of(std::string_view path) { return path.substr(0, path.size() - base_name(path).size()); }

}  // namespace

std::optional<std::string_view> Markers::note(std::string_view path) {
  std::optional<std::string_view> news;
  for (std::size_t index = 0; index < k_marker_rules.size(); ++index) {
    const MarkerRule& rule = k_marker_rules.at(index);
    const std::optional<std::string_view> start = folder_before(path, rule.marker);
    if (!start) {
      continue;
    }
    const std::string_view folder = rule.claimed == k_holder ? folder_of(path) : *start;
    const std::string_view marker = path.substr(folder.size());
    std::string& known = m_found[std::string(folder)][index];
    if (known.empty() || marker < known) {
      known = marker;
      news = news && news->size() < folder.size() ? news : folder;
    }
  }
  return news;
}

std::optional<Borrowing> Markers::claim_on(std::string_view path) const {
  if (m_found.empty()) {
    return std::nullopt;
  }
  for (const bool is_holder : {true, false}) {
    const auto found = is_holder ? m_found.find(std::string(path) + '/') : m_found.find(folder_of(path));
    if (found == m_found.end()) {
      continue;
    }
    for (const auto& [index, marker] : found->second) {
      const MarkerRule& rule = k_marker_rules.at(index);
      if (is_holder ? rule.claimed == k_holder : is_listed(rule.claimed, base_name(path))) {
        return Borrowing{.what = std::string(rule.what), .why = "going by the file " + found->first + marker};
      }
    }
  }
  return std::nullopt;
}

}  // namespace twinprint
