#include "core/intake/take_in.hpp"

#include <fstream>
#include <sstream>

#include "checks.hpp"

namespace promised {
namespace {

/// Overrides what release 0.1 asks for and no more, so a later virtual function needs a default.
class OwnLibrary final : public Library {
 public:
  bool contains(const DocumentKey& key) const override {
    const std::scoped_lock lock(m_mutex);
    return m_documents.contains(key);
  }

  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override {
    EXPECT(key.content == ContentId::of(bytes));
    const std::scoped_lock lock(m_mutex);
    m_documents.emplace(key, std::move(document));
  }

  std::shared_ptr<const Document> document(const DocumentKey& key) const override {
    const std::scoped_lock lock(m_mutex);
    return m_documents.at(key);
  }

  std::string derived(const DocumentKey& key, std::string_view /*scheme*/,
                      const std::function<std::string(const Document&)>& derive) override {
    return derive(*document(key));
  }

 private:
  mutable std::mutex m_mutex;
  std::map<DocumentKey, std::shared_ptr<const Document>> m_documents;
};

void take_into(Library& library) {
  const std::string code = "int twice(int x) { return 2 * x; }\n";
  const RawTree tree{.files = {{.path = "a.c", .bytes = code}, {.path = "b.c", .bytes = std::string(64, '\0')}},
                     .skipped = {},
                     .lacks_objects = false};
  const DocumentKey key{.content = ContentId::of(code), .language = "c"};
  EXPECT(!library.contains(key));

  const Snapshot snapshot = take_in(tree, ReadOptions{}, library);
  EXPECT(snapshot.files == std::vector<SnapshotFile>{{.path = "a.c", .key = key}});
  EXPECT(snapshot.skipped.size() == 1 && snapshot.skipped[0].path == "b.c" && snapshot.origin == Origin{});
  EXPECT(library.contains(key) && library.document(key)->source.text == code);
  EXPECT(library.derived(key, "language", [](const Document& document) { return document.language; }) == "c");
  EXPECT_ERROR(take_in(tree, {.language = "no such language"}, library));

  const ReadOptions options;
  Intake intake(options, library);
  EXPECT(intake.take_in(tree).files == snapshot.files);

  EXPECT(std::get<Document>(remake_document(code, key)) == *library.document(key));
  EXPECT(std::get<Skipped>(remake_document(code, key, {.syntax_depth = 1})).reason == Skipped::Reason::over_limit);
}

void use_snapshot_types() {
  static_assert(ascend(Fate::landed, Fate::pending, Fate::refused, Fate::overwritten));
  static_assert(ascend(Standing::student, Standing::archive, Standing::starter));
  EXPECT(starts_with_fields(&ContentId::bytes));
  EXPECT(starts_with_fields(&DocumentKey::content, &DocumentKey::language));
  EXPECT(starts_with_fields(&SnapshotFile::path, &SnapshotFile::key));
  EXPECT(starts_with_fields(&Origin::push, &Origin::ref, &Origin::commit, &Origin::received, &Origin::claimed,
                            &Origin::fate, &Origin::seen));
  EXPECT(starts_with_fields(&Snapshot::files, &Snapshot::skipped, &Snapshot::origin));
  EXPECT(starts_with_fields(&Author::name, &Author::standing, &Author::people));
  EXPECT(starts_with_fields(&HandIn::author, &HandIn::snapshot));

  const ContentId id = ContentId::of("abc");
  const std::array<std::uint8_t, 32>& bytes = id.bytes;
  EXPECT(id.hex() == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" && bytes[0] == 0xba);
  EXPECT(ContentId{} < id);
}

}  // namespace

std::shared_ptr<Library> make_own_library() { return std::make_shared<OwnLibrary>(); }

std::shared_ptr<const Snapshot> take_in_example(const std::string& folder, const Origin& origin, Library& library) {
  std::ostringstream code;
  code << std::ifstream("course/" + folder + "/calc.c").rdbuf();
  const Snapshot read = take_in({.files = {{"calc.c", code.str()}}}, {}, library);
  return std::make_shared<const Snapshot>(Snapshot{.files = read.files, .skipped = read.skipped, .origin = origin});
}

void use_take_in() {
  use_snapshot_types();
  take_into(*make_memory_library());
  take_into(*make_own_library());
  EXPECT(!is_compiled_program("calc.c", "int x;"));
}

}  // namespace promised
