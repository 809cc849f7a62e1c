#include "hook/client/transport.hpp"

#include <utility>
#include <vector>

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "hook/client/child.hpp"

namespace twinprint::client {
namespace {

constexpr std::uint64_t k_reply_bytes = 16U << 20U;
constexpr std::size_t k_status_digits = 3;
constexpr std::string_view k_accept_line = "twinprint accept\n";
constexpr std::string_view k_refuse_line = "twinprint refuse\n";

/// What lies between the first `start` and the next `end`; empty if either is missing.
std::string_view between(std::string_view text, std::string_view start, std::string_view end) {
  const std::size_t first = text.find(start);
  const std::size_t last = first == std::string_view::npos ? first : text.find(end, first + start.size());
  return last == std::string_view::npos ? "" : text.substr(first + start.size(), last - first - start.size());
}

bool connect_to(const File& connection, const std::string& path) {
  sockaddr_un address{.sun_family = AF_UNIX};
  // An address holds about 100 bytes, so a longer path is reached through its folder's descriptor.
  const bool too_long = path.size() >= sizeof address.sun_path;
  const std::size_t slash = path.rfind('/');
  const File folder(too_long ? ::open(path.substr(0, slash).c_str(), O_PATH | O_CLOEXEC) : -1);
  const std::string name = folder ? "/proc/self/fd/" + std::to_string(folder.get()) + path.substr(slash) : path;
  if (name.size() >= sizeof address.sun_path) {
    return false;
  }
  name.copy(address.sun_path, name.size());
  return ::connect(connection.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

std::optional<Reply> parse_reply(std::string_view text) {
  constexpr std::string_view k_head_end = "\r\n\r\n";
  const std::size_t head_size = text.find(k_head_end);
  if (!text.starts_with("HTTP/1.1 ") || head_size == std::string_view::npos) {
    return std::nullopt;
  }
  const std::string_view head = text.substr(0, head_size + k_head_end.size());
  const std::string_view body = text.substr(head.size());
  const std::optional<std::uint64_t> status = to_number(between(head, " ", " "));
  if (!status || to_number(between(head, "\r\nContent-Length: ", "\r\n")) != body.size()) {
    return std::nullopt;
  }
  return Reply{.status = *status, .body = std::string(body)};
}

std::optional<Reply> post_on_socket(const std::string& path, std::string_view route, std::string_view body,
                                    Deadline deadline) {
  const File connection(::socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
  if (!connection || !connect_to(connection, path)) {
    return std::nullopt;
  }
  const std::string head = "POST " + std::string(route) + " HTTP/1.1\r\nHost: twinprint\r\nConnection: close\r\n" +
                           "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n";
  if (write_all(connection.get(), head, deadline)) {
    write_all(connection.get(), body, deadline);  // If it is cut short, the reply says why.
  }
  return parse_reply(read_all(connection.get(), deadline, k_reply_bytes).value_or(""));
}

std::string read_token(const Options& options) {
  constexpr std::string_view k_padding = " \t\r\n\xEF\xBB\xBF\xFE\xFF";  // With editors' byte-order marks.
  std::string token =
      options.token_file.empty() ? variable(options.token_variable) : read_whole_file(options.token_file).value_or("");
  std::erase(token, '\0');  // Turns ASCII that was saved as UTF-16 back.
  token.erase(0, token.find_first_not_of(k_padding));
  return token.erase(token.find_last_not_of(k_padding) + 1);
}

std::optional<Reply> post_with_curl(const Options& options, std::string_view route, std::string_view body,
                                    Deadline deadline) {
  const MemoryFile headers("Authorization: Bearer " + read_token(options) +
                           "\nContent-Type: application/octet-stream\nExpect:\n");
  std::vector<std::string> arguments{
      "curl",          "--disable", "--silent",    "--globoff",    "--header", "@" + headers.path(),
      "--data-binary", "@-",        "--write-out", "%{http_code}", "--url",    options.url + std::string(route)};
  if (!options.ca_file.empty()) {
    arguments.insert(arguments.end(), {"--cacert", options.ca_file});
  }
  const std::string output = run_child(std::move(arguments), body, deadline, k_reply_bytes).value_or("");
  if (output.size() < k_status_digits) {
    return std::nullopt;
  }
  const std::size_t body_size = output.size() - k_status_digits;
  return Reply{.status = to_number(output.substr(body_size)).value_or(0), .body = output.substr(0, body_size)};
}

}  // namespace

bool Reply::succeeded() const { return refuses_push() || (status == 200 && body.starts_with(k_accept_line)); }

bool Reply::refuses_push() const { return status == 200 && body.starts_with(k_refuse_line); }

bool Reply::asks_for_objects() const { return status == 428; }

bool Reply::failed_for_good() const { return status == 400 || status == 413 || status == 422; }

std::string_view Reply::receipt() const {
  return between(std::string_view(body).substr(0, body.size() - message().size()), "\nreceipt ", "\n");
}

std::string_view Reply::message() const {
  const std::size_t head_size = body.find("\n\n");
  return head_size == std::string::npos ? "" : std::string_view(body).substr(head_size + 2);
}

std::optional<Reply> post(const Options& options, std::string_view route, std::string_view body, Deadline deadline) {
  return options.remote() ? post_with_curl(options, route, body, deadline)
                          : post_on_socket(options.socket, route, body, deadline);
}

}  // namespace twinprint::client
