#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

enum class OfficeFormat {
  word,
  open_document,
  live_script,  ///< Word's XML, in which only the paragraphs of the style "code" count.
};

/// The body of a document's main XML part, with a line for each paragraph. None if the XML is not sound.
std::optional<std::string> text_of_office_xml(std::string_view xml, OfficeFormat format);

}  // namespace twinprint
