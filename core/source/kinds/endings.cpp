#include "core/source/kinds/endings.hpp"

#include <array>
#include <unordered_map>
#include <utility>

#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_endings_by_kind = std::to_array<std::pair<EndingKind, std::string_view>>({
    {EndingKind::data,
     ".json .jsonl .geojson .xml .yml .yaml .toml .ini .cfg .conf .config .properties .csv .tsv .lock .log .in .iml "
     ".plist .resx .sln .csproj .vbproj .vcxproj .filters .user .rproj .cbp .depend .layout .ctxt .bluej .mf .map .sum "
     ".svg .png .jpg .jpeg .gif .bmp .ico .webp .heic .tif .tiff .ppm .pgm .psd .eps .mp3 .mp4 .wav .ogg .mov .avi "
     ".webm .ttf .otf .woff .woff2 .eot .db .sqlite .sqlite3 .parquet .npy .npz .pkl .pickle .pt .pth .h5 .keras .mat "
     ".rds .rda .rdata .ser .pdb"},
    {EndingKind::any_data, ".bin .dat .out"},
    {EndingKind::program,
     ".class .o .a .so .dll .dylib .exe .elf .pyc .pyo .wasm .beam .hi .cmo .cmi .cmx .gch .war .ear .aar .apk .whl "
     ".egg .nupkg"},
    {EndingKind::word_processor, ".doc .docx .docm .odt .rtf"},
    {EndingKind::live_script, ".mlx .mlapp"},
    {EndingKind::closed,
     ".pdf .ppt .pptx .odp .key .xls .xlsx .xlsm .ods .numbers .pages .odg .vsdx .epub .xps .slx .sb2 .sb3 .aia .ggb"},
});

EndingKind kind_of_ending(std::string_view ending) {
  static const auto kinds = [] {
    std::unordered_map<std::string_view, EndingKind> map;
    for (const auto& [kind, endings] : k_endings_by_kind) {
      for (const std::string_view one : split_at(endings, ' ')) {
        map.emplace(one, kind);
      }
    }
    return map;
  }();
  const auto found = kinds.find(ending);
  return found == kinds.end() ? EndingKind::other : found->second;
}

}  // namespace

std::string ending_of(std::string_view path) {
  const std::string_view name = base_name(path);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? std::string() : lower_case(name.substr(dot));
}

EndingKind ending_kind(std::string_view path) {
  const std::string ending = ending_of(path);
  if (!is_stream_ending(ending)) {
    return kind_of_ending(ending);
  }
  const EndingKind inner = kind_of_ending(ending_of(path.substr(0, path.size() - ending.size())));
  return inner == EndingKind::data || inner == EndingKind::any_data ? EndingKind::data : EndingKind::other;
}

bool is_stream_ending(std::string_view ending) {
  return ending == ".gz" || ending == ".bz2" || ending == ".xz" || ending == ".zst";
}

}  // namespace twinprint
