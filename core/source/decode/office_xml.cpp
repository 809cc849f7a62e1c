#include "core/source/decode/office_xml.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <new>

#include <expat.h>

#include "core/util/c_handle.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Elements whose text is not the body's, or is there twice.
constexpr auto k_xml_asides = std::to_array<std::string_view>(
    {"Fallback", "moveFrom", "oMath", "tabs", "annotation", "note", "tracked-changes", "desc", "title", "binary-data"});

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

std::string_view attribute_named(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (local_name(attributes[0]) == name) {
      return attributes[1];
    }
  }
  return {};
}

class OfficeText {
 public:
  explicit OfficeText(OfficeFormat format) : m_format(format) {}

  void open(std::string_view name, const char** attributes) {
    ++m_depth;
    if (m_asides > 0 || std::ranges::count(k_xml_asides, name) > 0) {
      ++m_asides;
    } else if (holds_text(name)) {
      ++m_holders;
    } else if (name == "pStyle") {
      m_is_code = attribute_named(attributes, "val") == "code";
    } else if (name == "tab") {
      add("\t");
    } else if (name == "br" || name == "cr" || name == "line-break") {
      add("\n");
    } else if (name == "noBreakHyphen") {
      add("-");
    } else if (name == "s") {
      constexpr std::size_t most_spaces = 120;
      add(std::string(std::min(whole_text_as<std::size_t>(attribute_named(attributes, "c")).value_or(1), most_spaces),
                      ' '));
    }
  }

  void close(std::string_view name) {
    --m_depth;
    if (m_asides > 0) {
      --m_asides;
      return;
    }
    m_holders -= holds_text(name) ? 1 : 0;
    if (name == "p" || name == "h") {
      add("\n");
      m_is_code = false;
    }
  }

  void characters(std::string_view text) {
    if (m_asides == 0 && m_holders > 0) {
      add(text);
    }
  }

  /// Expat keeps a record of each open element.
  bool is_too_deep() const { return m_depth > k_deepest; }

  std::string text() && { return std::move(m_text); }

 private:
  static constexpr std::size_t k_deepest = 1000;

  bool holds_text(std::string_view name) const {
    return m_format == OfficeFormat::open_document ? name == "p" || name == "h" : name == "t";
  }

  void add(std::string_view text) {
    if (m_is_code || m_format != OfficeFormat::live_script) {
      m_text += text;
    }
  }

  OfficeFormat m_format;
  std::string m_text;
  // How many elements are open: in all, from the outermost aside on, and of those that hold text.
  std::size_t m_depth = 0;
  std::size_t m_asides = 0;
  std::size_t m_holders = 0;
  bool m_is_code = false;
};

void stop_expat(void* parser) { XML_StopParser(static_cast<XML_Parser>(parser), XML_FALSE); }

/// No exception may pass through Expat.
template <typename Step>
void on_event(void* parser, Step step) try {
  auto& reader = *static_cast<OfficeText*>(XML_GetUserData(static_cast<XML_Parser>(parser)));
  step(reader);
  if (reader.is_too_deep()) {
    stop_expat(parser);
  }
} catch (const std::bad_alloc&) {
  stop_expat(parser);
}

}  // namespace

std::optional<std::string> text_of_office_xml(std::string_view xml, OfficeFormat format) {
  const CHandle<XML_ParserStruct, XML_ParserFree> parser(XML_ParserCreate(nullptr));
  if (!parser) {
    throw std::bad_alloc();
  }
  OfficeText reader(format);
  XML_SetUserData(parser.get(), &reader);
  XML_UseParserAsHandlerArg(parser.get());
  XML_SetElementHandler(
      parser.get(),
      [](void* self, const char* name, const char** attributes) {
        on_event(self, [&](OfficeText& text) { text.open(local_name(name), attributes); });
      },
      [](void* self, const char* name) { on_event(self, [&](OfficeText& text) { text.close(local_name(name)); }); });
  XML_SetCharacterDataHandler(parser.get(), [](void* self, const char* data, int size) {
    on_event(self, [&](OfficeText& text) { text.characters({data, static_cast<std::size_t>(size)}); });
  });
  // No office suite writes a document type, and its entities could blow the text up.
  XML_SetStartDoctypeDeclHandler(parser.get(), [](void* self, const char* /*name*/, const char* /*system_id*/,
                                                  const char* /*public_id*/, int /*subset*/) { stop_expat(self); });
  if (xml.size() > INT_MAX ||
      XML_Parse(parser.get(), xml.data(), static_cast<int>(xml.size()), XML_TRUE) != XML_STATUS_OK) {
    return std::nullopt;
  }
  return std::move(reader).text();
}

}  // namespace twinprint
