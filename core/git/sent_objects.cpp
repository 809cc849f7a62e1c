#include <map>

#include "core/git/object_source.hpp"
#include "core/git/objects.hpp"
#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Each object is a line "ID TYPE SIZE", the content and a line feed; an absent one is the line "ID missing".
class SentObjects final : public ObjectSource {
 public:
  explicit SentObjects(std::string stream) : m_stream(std::move(stream)) {
    for (std::string_view rest = m_stream; !rest.empty();) {
      rest.remove_prefix(take_object(rest));
    }
  }
  SentObjects(const SentObjects&) = delete;
  SentObjects& operator=(const SentObjects&) = delete;
  ~SentObjects() override = default;

  std::optional<ObjectHeader> header(std::string_view id) const override {
    const auto found = m_objects.find(id);
    if (found == m_objects.end()) {
      return std::nullopt;
    }
    return ObjectHeader{.type = found->second.type, .size = found->second.content.size()};
  }

  std::string content(std::string_view id) const override { return std::string(m_objects.at(id).content); }

 private:
  struct Object {
    ObjectType type;
    std::string_view content;
  };

  [[noreturn]] void refuse(std::string_view rest, std::string_view fault) const {
    throw Error("the objects that were sent are not sound: {} at byte {}. Send the output of `git cat-file --batch`.",
                fault, m_stream.size() - rest.size());
  }

  /// Takes the object that `rest` begins with, and gives its length in the stream.
  std::size_t take_object(std::string_view rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const std::string_view id = line.substr(0, line.find(' '));
    if (line.size() == rest.size() || id.size() == line.size() || !is_object_id(id)) {
      refuse(rest, "no object header");
    }
    const std::string_view type_and_size = line.substr(id.size() + 1);
    if (type_and_size == "missing") {
      return line.size() + 1;
    }
    std::string_view fields = type_and_size;
    const std::optional<ObjectType> type = object_type_named(take_until(fields, ' '));
    const std::optional<std::size_t> size = whole_text_as<std::size_t>(fields);
    if (!type || !size) {
      refuse(rest, "a bad object header");
    }
    const std::string_view after_line = rest.substr(line.size() + 1);
    if (*size >= after_line.size() || after_line[*size] != '\n') {
      refuse(rest, "an object that is cut short");
    }
    const std::string_view content = after_line.substr(0, *size);
    const DigestKind kind = id.size() == k_sha1_digits ? DigestKind::sha1 : DigestKind::sha256;
    if (to_hex(digest(kind, {type_and_size, std::string_view("\0", 1), content})) != id) {
      refuse(rest, "an object that does not match its id");
    }
    m_objects.emplace(id, Object{.type = *type, .content = content});
    return line.size() + 1 + *size + 1;
  }

  std::string m_stream;
  std::map<std::string_view, Object> m_objects;  ///< Views into the stream.
};

}  // namespace

std::unique_ptr<ObjectSource> objects_in_stream(std::string stream) {
  return std::make_unique<SentObjects>(std::move(stream));
}

}  // namespace twinprint
