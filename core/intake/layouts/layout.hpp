#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/intake/class_folder.hpp"
#include "core/intake/layouts/name_form.hpp"
#include "core/intake/submitter.hpp"

namespace twinprint {

/// What a layout says of one file or folder. The texts are the fields of a form, and may be empty.
struct Label {
  FolderEntry entry;                  ///< Its name is a path from the Place.
  bool is_record = false;             ///< The platform wrote it, as it does a receipt.
  std::string name;                   ///< Of the student or team.
  std::string member;                 ///< Who handed in for the team.
  std::string id;                     ///< See Submitter.
  std::string number;                 ///< See Submitter.
  std::string upload;                 ///< The platform's number for the file.
  std::string attempt;                ///< A number or a time.
  std::string task;                   ///< Which of several exercises it answers, each with attempts of its own.
  std::string file;                   ///< The name that the student gave it.
  std::string shown;                  ///< The submission's name, if that is not `name` or `id`.
  std::vector<Submitter> submitters;  ///< If the platform's records tell more than the fields above.
};

/// One way in which a layout names files and folders.
struct Form {
  enum class Of { work, record };

  /// Each '/' in the expression is one folder further down, and its named groups are the fields of a Label.
  explicit Form(std::string_view expression, Of kind = Of::work);

  NameForm name;
  std::size_t depth;
  Of of;
};

/// How the files of a class are named and arranged.
struct Layout {
  /// What shows that a folder has this layout.
  enum class Sign {
    words,    ///< Its forms hold words that no other name has.
    numbers,  ///< Its forms are common, so the numbers in them must behave like the platform's.
    index,    ///< Its index is there.
  };

  /// Adds to the labels what the platform's records say. False if those cannot be read.
  using RecordReader = bool (*)(const Place& place, const Layout& layout, std::vector<Label>& labels);

  std::string name;   ///< After --layout.
  std::string title;  ///< As in "It is read as a Canvas download".
  Sign sign = Sign::words;
  std::vector<Form> forms;  ///< The first that fits holds.
  std::string index;        ///< A file of the platform's own that lies beside the submissions.
  RecordReader read_records = nullptr;
  bool team_before_name = false;  ///< A team's hand-in may be there once for each member, named "TEAM-NAME".
};

/// The name of the layout in which each entry is one submission, whatever it looks like.
inline constexpr std::string_view k_plain_layout = "plain";

std::span<const Layout> platform_layouts();

/// For people: "canvas, moodle, ..., plain".
std::string layout_names();

/// A platform's layout, or that of a pattern such as "{student}_*". Throws Error, naming what is valid.
Layout layout_named(std::string_view name_or_pattern);

}  // namespace twinprint
