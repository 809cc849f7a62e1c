#include "core/intake/read.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include "core/git/ref_names.hpp"
#include "core/intake/take_in.hpp"
#include "core/lang/languages.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/decode/decode.hpp"
#include "core/source/decode/decode_file.hpp"
#include "core/source/folder.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

RawTree read_folder(const std::filesystem::path& folder, const ReadOptions& options) {
  Gate gate = make_gate(options);
  walk_folder(folder, gate);
  return std::move(gate).finish();
}

RawTree read_single_file(const std::filesystem::path& file, const ReadOptions& options) {
  Gate gate = make_gate(options);
  if (is_compressed_folder(file_on_disk(file, file.filename()))) {
    gate.offer_archive(file_on_disk(file, ""));
  } else {
    gate.offer(file_on_disk(file, file.filename()));
  }
  return std::move(gate).finish();
}

constexpr std::size_t k_most_branches = 200;

bool is_remote_branch(std::string_view ref) { return ref.starts_with("refs/remotes/"); }

/// Each commit once, by the name of a local branch if it has one, in the order of their dates.
std::vector<Origin> branch_tips(const Repository& repository, const std::optional<std::string>& but_for) {
  std::vector<Origin> origins;
  std::set<std::optional<std::string>> seen{but_for};
  for (const GitRef& ref : repository.refs()) {
    if (!is_branch(ref.name) && !is_remote_branch(ref.name)) {
      continue;
    }
    Origin origin{.ref = ref.name, .commit = ref.id};
    try {
      const std::optional<std::string> commit = repository.peel_to_commit(ref.id);
      if (!commit) {
        continue;
      }
      origin.commit = *commit;
      origin.claimed = repository.claimed_date(*commit);
    } catch (const Error&) {
      origin.claimed.reset();  // Reading it names the damage, and the other branches are still read.
    }
    if (seen.insert(origin.commit).second) {
      origins.push_back(std::move(origin));
    }
  }
  std::ranges::stable_sort(origins, {}, &Origin::claimed);
  return origins;
}

/// Oldest first, and HEAD's commit last, as it is the latest version whatever other branches hold.
std::vector<Origin> commits_to_read(const Repository& repository, History history) {
  const std::optional<GitRef> head = repository.head();
  const std::optional<std::string> tip = head ? repository.peel_to_commit(head->id) : std::nullopt;
  std::vector<Origin> origins;
  if (history == History::all) {
    std::vector<std::string> tips;
    for (const GitRef& ref : repository.refs()) {
      const bool holds_work = is_branch_or_tag(ref.name) || is_remote_branch(ref.name);
      if (std::optional<std::string> commit = holds_work ? repository.peel_to_commit(ref.id) : std::nullopt) {
        tips.push_back(std::move(*commit));
      }
    }
    if (tip) {
      tips.push_back(*tip);
    }
    for (const std::string& commit : repository.history(tips)) {
      if (commit != tip) {
        origins.push_back({.commit = commit, .claimed = repository.claimed_date(commit)});
      }
    }
  } else if (history == History::branches) {
    origins = branch_tips(repository, tip);
  }
  if (tip) {
    origins.push_back({.ref = head->name, .commit = *tip, .claimed = repository.claimed_date(*tip)});
  }
  return origins;
}

/// A checkout differs from its commit in line ends if Git converts them.
bool same_but_for_line_ends(std::string_view left, std::string_view right) {
  const auto without_returns = std::views::filter([](char character) { return character != '\r'; });
  return left == right || std::ranges::equal(left | without_returns, right | without_returns);
}

/// The work tree, if it holds source that the commit does not. Checked-out submodules stay unscanned.
std::optional<RawTree> uncommitted_version(RawTree work, const RawTree& committed) {
  for (const Skipped& skipped : committed.skipped) {
    const auto lies_in_it = [&](const auto& item) { return item.path.starts_with(skipped.path + "/"); };
    if (skipped.reason == Skipped::Reason::not_held && std::erase_if(work.files, lies_in_it) > 0) {
      std::erase_if(work.skipped, lies_in_it);
      work.skipped.push_back(skipped);
    }
  }
  const auto is_old_or_a_program = [&](const RawFile& file) {
    const auto found = std::ranges::lower_bound(committed.files, file.path, {}, &RawFile::path);
    if (found != committed.files.end() && found->path == file.path) {
      return same_but_for_line_ends(found->bytes, file.bytes);
    }
    return !could_be_document(file.bytes) && is_compiled_program(file.path, decode(file.bytes).text);
  };
  // A file that is refused is news too, or else padding it and not committing it would be a quiet way out.
  const auto is_known = [&](const Skipped& skipped) {
    return !needs_attention(skipped) || std::ranges::count(committed.skipped, skipped.path, &Skipped::path) > 0;
  };
  if (std::ranges::all_of(work.files, is_old_or_a_program) && std::ranges::all_of(work.skipped, is_known)) {
    return std::nullopt;
  }
  return work;
}

struct GitVersions {
  std::optional<Repository> repository;
  std::vector<Origin> origins;
  std::optional<Skipped> trouble;
};

GitVersions find_git_versions(const std::filesystem::path& path, History history) try {
  Repository repository = Repository::open(path);
  std::vector<Origin> origins = commits_to_read(repository, history);
  std::optional<Skipped> trouble;
  if (history == History::branches && origins.size() > k_most_branches) {
    trouble = {.reason = Skipped::Reason::over_limit,
               .message = fmt::format("of its {} branches, only the {} newest were read. Delete those without work.",
                                      origins.size(), k_most_branches)};
    origins.erase(origins.begin(), origins.end() - k_most_branches);
  }
  return {.repository = std::move(repository), .origins = std::move(origins), .trouble = std::move(trouble)};
} catch (const Error& error) {
  return {.trouble = Skipped{.reason = Skipped::Reason::unreadable, .message = error.what()}};
}

RawTree read_commit_or_trouble(const Repository& repository, const Origin& origin, const ReadOptions& options) try {
  return read_commit(repository, origin.commit, options);
} catch (const Error& error) {
  return {.skipped = {{.reason = Skipped::Reason::unreadable, .message = error.what()}}};
}

void read_repository(const std::filesystem::path& path, const ReadOptions& options, History history,
                     const VersionVisitor& visit) {
  const GitVersions versions = find_git_versions(path, history);
  std::error_code ignored;
  const bool has_work_tree = std::filesystem::exists(path / ".git", ignored);
  if (versions.origins.empty()) {
    RawTree tree = has_work_tree ? read_folder(path, options) : RawTree();
    if (versions.trouble) {
      tree.skipped.push_back(*versions.trouble);
      tree.skipped.back().path = has_work_tree ? ".git" : "";
    } else if (tree.files.empty()) {
      tree.skipped.push_back({.reason = Skipped::Reason::empty,
                              .message = "the repository has no commits. Check that the work was pushed."});
    }
    visit(std::move(tree), {});
    return;
  }
  std::optional<RawTree> uncommitted;
  for (const Origin& origin : versions.origins) {
    RawTree tree = read_commit_or_trouble(*versions.repository, origin, options);
    if (has_work_tree && &origin == &versions.origins.back()) {
      uncommitted = uncommitted_version(read_folder(path, options), tree);
    }
    if (versions.trouble) {
      tree.skipped.push_back(*versions.trouble);
    }
    visit(std::move(tree), origin);
  }
  if (uncommitted) {
    visit(std::move(*uncommitted), {});
  }
}

}  // namespace

Gate make_gate(const ReadOptions& options) {
  const std::string_view asked = asked_language(options.language);
  return {options, [asked](std::string_view path) { return could_be_source(path, asked); }};
}

RawTree read_commit(const Repository& repository, std::string_view commit, const ReadOptions& options) {
  Gate gate = make_gate(options);
  const bool complete = repository.walk(commit, gate);
  RawTree tree = std::move(gate).finish();
  tree.lacks_objects = !complete;
  return tree;
}

bool names_a_folder(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (error) {
    throw Error("cannot read {}: {}. Check the path and its permissions.", path.string(), error.message());
  }
  return std::filesystem::is_directory(status);
}

void read_path(const std::filesystem::path& path, const ReadOptions& options, History history,
               const VersionVisitor& visit) {
  ReadOptions effective = options;
  if (history == History::all) {
    effective.only.clear();
  }
  if (!names_a_folder(path)) {
    visit(read_single_file(path, effective), {});
  } else if (Repository::exists_at(path)) {
    read_repository(path, effective, history, visit);
  } else {
    visit(read_folder(path, effective), {});
  }
}

}  // namespace twinprint
