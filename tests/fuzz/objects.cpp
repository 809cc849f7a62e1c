#include <algorithm>

#include "core/git/repository.hpp"
#include "core/source/gate.hpp"
#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {
namespace {

/// Appends an object under its true id, which a fuzzer could never guess, and returns that id's bytes.
std::string send_object(std::string& stream, std::string_view type, std::string_view content) {
  const std::string header = fmt::format("{} {}", type, content.size());
  std::string id = digest(DigestKind::sha1, {header, std::string_view("\0", 1), content});
  stream += fmt::format("{} {}\n{}\n", to_hex(id), header, content);
  return id;
}

void read_sent(const std::string& stream, const std::string& id) try {
  const Repository repository = Repository::from_sent_objects(stream);
  if (const std::optional<std::string> commit = repository.peel_to_commit(id)) {
    repository.claimed_date(*commit);
    repository.history(std::vector{*commit});
    const ReadOptions options{.include = {"vendor/**/a*"}, .exclude = {"/test"}};
    Gate gate(options, [](std::string_view /*path*/) { return true; });
    repository.walk(*commit, gate);
    const RawTree tree = std::move(gate).finish();
    promise(std::ranges::adjacent_find(tree.files, std::ranges::greater_equal(), &RawFile::path) == tree.files.end());
  }
} catch (const Error&) {
  return;
}

}  // namespace

/// Takes the input as a stream, a commit, a tag, a tree and an archive in a tree.
void fuzz_objects(std::string_view input) {
  read_sent(std::string(input), std::string(input.substr(0, input.find(' '))));
  std::string stream;
  const std::string blob = send_object(stream, "blob", input);
  const std::string subtree = send_object(stream, "tree", input);
  const std::string root =
      send_object(stream, "tree", fmt::format("100644 a.zip{0}{1}40000 b{0}{2}", '\0', blob, subtree));
  const std::string commit = send_object(stream, "commit", fmt::format("tree {}\n{}", to_hex(root), input));
  const std::string tag = send_object(stream, "tag", input);
  read_sent(stream, to_hex(commit));
  read_sent(stream, to_hex(tag));
}

}  // namespace twinprint
