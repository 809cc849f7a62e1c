#include "daemon/net/unix_address.hpp"

#include <string>

#include <fcntl.h>

#include "core/util/error.hpp"

namespace twinprint {

UnixAddress::UnixAddress(const std::filesystem::path& path) {
  std::string name = path;
  if (name.size() >= sizeof m_address.sun_path) {
    m_folder = Descriptor(::open(path.parent_path().c_str(), O_PATH | O_CLOEXEC));
    name = fmt::format("/proc/self/fd/{}/{}", m_folder.get(), path.filename().string());
  }
  if (name.size() >= sizeof m_address.sun_path) {
    throw Error("the file name of the socket {} is too long. Set a shorter one as `socket`.", path.string());
  }
  name.copy(m_address.sun_path, name.size());
}

}  // namespace twinprint
