#include "core/rank/profile.hpp"

#include "core/util/record.hpp"

namespace twinprint {

std::string encode_profile(const Profile& profile) {
  RecordWriter writer;
  writer.sequence(profile.fingerprints);
  writer.sequence(profile.texts);
  writer.sequence(profile.canonical);
  writer.sequence(profile.written);
  writer.sequence(profile.character_grams);
  return std::move(writer).finish();
}

Profile decode_profile(std::string_view record) {
  RecordReader reader(record);
  return {.fingerprints = reader.sequence<std::vector<Fingerprint>>(),
          .texts = reader.sequence<std::vector<std::uint32_t>>(),
          .canonical = reader.sequence<std::vector<std::uint32_t>>(),
          .written = reader.sequence<std::vector<std::uint32_t>>(),
          .character_grams = reader.sequence<std::vector<std::uint32_t>>()};
}

}  // namespace twinprint
