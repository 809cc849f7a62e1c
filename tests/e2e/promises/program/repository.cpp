#include "checks.hpp"
#include "core/intake/read.hpp"

void promised::use_repository() {
  EXPECT(starts_with_fields(&GitRef::name, &GitRef::id));
  EXPECT(Repository::exists_at("repository") && !Repository::exists_at("course"));
  EXPECT_ERROR(Repository::open("course"));

  Repository repository = Repository::open("repository");
  const GitRef head = repository.head().value();
  EXPECT(repository.refs() == std::vector<GitRef>{{.name = "refs/heads/main", .id = head.id}});
  EXPECT(repository.contains(head.id) && repository.peel_to_commit(head.id) == head.id);
  const std::vector<std::string> commits = repository.history(std::vector{head.id});
  EXPECT(commits.size() == 2 && commits[1] == head.id);
  EXPECT(repository.is_ancestor(commits[0], head.id) && !repository.is_ancestor(head.id, commits[0]));

  const Timestamp claimed = repository.claimed_date(head.id).value();
  EXPECT(format_time(claimed) == "2026-03-01T09:30:00Z" && now() > Timestamp(std::chrono::milliseconds(0)));

  const ReadOptions options;
  const RawTree tree = read_commit(repository, head.id, options);
  EXPECT(tree.files.size() == 1 && tree.files[0].bytes == read_file("course/answers/s02/calc.c"));
  EXPECT_ERROR(read_commit(repository, std::string(40, '1'), options));

  const std::vector<std::filesystem::path> extra_objects{"repository/.git/objects"};
  repository = Repository::open("repository/.git", extra_objects);
  const Repository moved(std::move(repository));
  Gate gate = make_gate(options);
  EXPECT(moved.walk(head.id, gate));
  const RawTree walked = std::move(gate).finish();
  EXPECT(walked.files == tree.files);

  const Repository sent = Repository::from_sent_objects(read_file("objects"));
  EXPECT(read_commit(sent, head.id, options).files == tree.files && !sent.contains(commits[0]));
}
