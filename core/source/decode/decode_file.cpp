#include "core/source/decode/decode_file.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/source/compressed_folder.hpp"
#include "core/source/decode/decode.hpp"
#include "core/source/decode/notebook.hpp"
#include "core/source/decode/office_xml.hpp"
#include "core/source/decode/rtf.hpp"
#include "core/source/kinds/first_bytes.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_most_xml_bytes = 16U << 20U;
/// Keeps many small files from costing far more than the limits on their sizes allow for.
constexpr std::size_t k_most_xml_per_byte = 128;

/// What word processors make of the keys that were pressed.
constexpr auto k_typed_forms = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"“", "\""},
    {"”", "\""},
    {"„", "\""},
    {"‘", "'"},
    {"’", "'"},
    {"‚", "'"},
    {"–", "-"},
    {"—", "--"},
    {"−", "-"},
    {"‑", "-"},
    {"…", "..."},
    {"→", "->"},
    {"←", "<-"},
    {"\u00A0", " "},
    {"\u2028", "\n"},
});

DecodedFile as_typed(std::string_view text) {
  std::string typed;
  while (!text.empty()) {
    const auto starts_text = [&](const auto& form) { return text.starts_with(form.first); };
    const auto* const form =
        is_ascii_byte(text[0]) ? k_typed_forms.end() : std::ranges::find_if(k_typed_forms, starts_text);
    typed += form == k_typed_forms.end() ? text.substr(0, 1) : form->second;
    text.remove_prefix(form == k_typed_forms.end() ? 1 : form->first.size());
  }
  return {.source = {.text = tidy_text(std::move(typed))}, .form = DecodedFile::Form::word_processor};
}

std::optional<OfficeFormat> format_with_main_part(std::string_view path) {
  if (path == "word/document.xml" || path == "word/document2.xml") {
    return OfficeFormat::word;
  }
  if (path == "matlab/document.xml") {
    return OfficeFormat::live_script;
  }
  return path == "content.xml" ? std::optional(OfficeFormat::open_document) : std::nullopt;
}

std::optional<DecodedFile> read_office_package(std::string_view bytes) try {
  CompressedFolderReader reader(bytes);
  while (const std::optional<CompressedEntry> entry = reader.next()) {
    const std::optional<OfficeFormat> format = format_with_main_part(entry->path);
    if (!format) {
      continue;
    }
    const std::size_t most = std::min(k_most_xml_bytes, k_most_xml_per_byte * bytes.size());
    const std::string_view xml = reader.read(most);
    // Sheets and slides have a content.xml too.
    const bool is_text = format != OfficeFormat::open_document || xml.find("<office:text") != std::string_view::npos;
    std::optional<std::string> text = is_text && xml.size() <= most ? text_of_office_xml(xml, *format) : std::nullopt;
    if (text && format == OfficeFormat::live_script) {
      return DecodedFile{.source = {.text = tidy_text(std::move(*text))}, .form = DecodedFile::Form::live_script};
    }
    return text ? std::optional(as_typed(*text)) : std::nullopt;
  }
  return std::nullopt;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace

DecodedFile decode_file(std::string_view bytes) {
  if (starts_rtf(bytes)) {
    return as_typed(text_of_rtf(bytes));
  }
  if (std::optional<DecodedFile> document = starts_zip(bytes) ? read_office_package(bytes) : std::nullopt) {
    return std::move(*document);
  }
  SourceText source = decode(bytes);
  if (std::optional<Notebook> notebook = read_notebook(source.text)) {
    return {.source = std::move(notebook->code),
            .form = DecodedFile::Form::notebook,
            .kernel = std::move(notebook->language)};
  }
  return {.source = std::move(source)};
}

bool could_be_document(std::string_view bytes) { return starts_rtf(bytes) || starts_zip(bytes); }

}  // namespace twinprint
