#pragma once

#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/report/name_filter.hpp"
#include "core/report/writer.hpp"

namespace twinprint {

/// Gives each submission of a class an alias, and rewrites reports on that class with them. Lines and tokens keep
/// their numbers, so regions stay true. Not thread-safe.
class Anonymiser {
 public:
  Anonymiser(const Report& whole_class, const decltype(WriteOptions::people_of)& people_of);

  Report anonymised(Report report);
  /// A lookup that takes aliases and gives anonymised findings. It must not outlive this object.
  PairLookup through_aliases(PairLookup compare);

 private:
  struct Identity {
    std::string alias;
    std::set<std::string> words;
  };

  std::string alias_of(const std::string& name) const;
  std::string path_of(const std::string& owner, std::string_view path) const;
  void note_paired_names(const Finding& finding);
  NameFilter identifiers_in(const DocumentKey& key) const;
  void rewrite(Finding& finding);
  void rewrite(FindingSide& side);
  void rewrite_borrowed_code(Report& report) const;
  void rewrite(std::vector<Holder>& holders) const;

  std::map<std::string, Identity, std::less<>> m_identities;
  std::map<std::string, std::string, std::less<>> m_names_by_alias;
  NameFilter m_filter;
  std::map<DocumentKey, std::set<std::string>> m_paired_names;  ///< Both sides of every pair that shows the file.
  std::shared_ptr<const Library> m_originals;
  std::shared_ptr<Library> m_rewritten = make_memory_library();
};

}  // namespace twinprint
