#include "daemon/net/session.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <limits>
#include <sstream>
#include <type_traits>
#include <utility>

#include <boost/asio/post.hpp>
#include <boost/asio/ssl/stream.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/basic_stream.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/read.hpp>
#include <boost/beast/http/string_body.hpp>
#include <boost/beast/http/write.hpp>
#include <fmt/core.h>

#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

namespace asio = boost::asio;
namespace beast = boost::beast;
namespace http = beast::http;

using PlainStream = beast::basic_stream<AnyProtocol>;
using TlsStream = asio::ssl::stream<PlainStream>;
using Completion = std::function<void(beast::error_code, std::size_t)>;

constexpr std::uint32_t k_header_bytes = 16U << 10U;
constexpr std::size_t k_read_bytes = 64U << 10U;
constexpr std::chrono::milliseconds k_header_time = std::chrono::seconds(10);
constexpr std::chrono::seconds k_closing_time(2);
/// A listener holds at most this many times the longest body in memory.
constexpr std::uint64_t k_bodies_in_memory = 8;
constexpr std::string_view k_continue = "HTTP/1.1 100 Continue\r\n\r\n";

void copy_head(const http::request_header<>& head, Request& request) {
  std::string_view target = head.target();
  request.method = head.method_string();
  request.path = take_until(target, '?');
  request.query = parse_form(target);
  for (const auto& field : head) {
    request.headers.emplace(lower_case(field.name_string()), field.value());
  }
}

std::string response_head(const Response& response) {
  http::response_header<> head;
  head.result(response.status);
  head.set(http::field::connection, "close");
  head.set(http::field::content_length, std::to_string(response.body.size()));
  head.set(http::field::content_type, response.content_type);
  for (const auto& [name, value] : response.headers) {
    head.insert(name, printable(value));  // A line break would start a header of its own.
  }
  head.set(http::field::cache_control, "no-store");
  head.set("X-Content-Type-Options", "nosniff");
  std::ostringstream text;
  text << head;
  return text.str();
}

template <typename Stream>
class Session : public std::enable_shared_from_this<Session<Stream>> {
 public:
  Session(Listener& listener, Stream stream, std::string peer)
      : m_listener(listener),
        m_limits(listener.dispatcher.limits()),
        m_stream(std::move(stream)),
        m_request{.channel = listener.channel, .peer = std::move(peer)} {
    ++m_listener.connections;
    m_buffer.reserve(k_read_bytes);
    m_parser.header_limit(k_header_bytes);
    m_parser.body_limit(std::numeric_limits<std::uint64_t>::max());  // The route's limit is known only after the head.
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    settle();
    --m_listener.connections;
  }

  void start() {
    expire_after(std::min(k_header_time, m_limits.request_time));
    if constexpr (std::is_same_v<Stream, TlsStream>) {
      m_stream.async_handshake(asio::ssl::stream_base::server,
                               [next = then(&Session::read_head)](beast::error_code error) { next(error, 0); });
    } else {
      read_head();
    }
  }

 private:
  /// Goes on with `step` after a read or write. On failure the session ends, as nothing holds it any more.
  Completion then(void (Session::*step)()) {
    return [self = this->shared_from_this(), step](beast::error_code error, std::size_t /*bytes*/) {
      if (!error) {
        (self.get()->*step)();
      } else if (error == http::error::header_limit) {
        self->respond(error_response(431, fmt::format("the headers are longer than {} bytes.", k_header_bytes)));
      } else if (error.category() == beast::error_code(http::error::bad_method).category()) {
        self->respond(error_response(400, "this is not a whole HTTP request: " + error.message() + "."));
      }
    };
  }

  void expire_after(std::chrono::milliseconds time) { beast::get_lowest_layer(m_stream).expires_after(time); }

  void read_head() { http::async_read_some(m_stream, m_buffer, m_parser, then(&Session::admit)); }

  void admit() {
    copy_head(m_parser.get(), m_request);
    Dispatcher::Admission admission = m_listener.dispatcher.admit(m_request);
    m_route = admission.route;
    if (admission.refusal) {
      respond(std::move(*admission.refusal));
      return;
    }
    expire_after(m_limits.request_time);
    if (beast::iequals(m_request.headers.get("expect"), "100-continue") && !too_long()) {
      write(k_continue, {}, &Session::read_body);
    } else {
      read_body();
    }
  }

  std::uint64_t body_limit() const { return std::min(m_route->body_bytes, m_limits.body_bytes); }

  bool too_long() const {
    return std::max<std::uint64_t>(m_parser.content_length().value_or(0), m_parser.get().body().size()) > body_limit();
  }

  void read_body() {
    std::string& body = m_parser.get().body();
    m_listener.body_bytes += body.size() - std::exchange(m_held_bytes, body.size());
    if (too_long()) {
      respond(error_response(413, fmt::format("the body is longer than the limit of {} bytes.", body_limit())));
    } else if (m_held_bytes > 0 && m_listener.body_bytes / k_bodies_in_memory > m_limits.body_bytes) {
      respond(error_response(503, "too many long requests are under way. Try again shortly."));
    } else if (m_parser.is_done()) {
      m_request.body = std::move(body);
      dispatch();
    } else {
      http::async_read_some(m_stream, m_buffer, m_parser, then(&Session::read_body));
    }
  }

  void dispatch() {
    m_request.received = now();
    m_owes_response = true;
    ++m_listener.owed;
    m_listener.dispatcher.dispatch(
        *m_route, std::move(m_request),
        [self = this->shared_from_this(), executor = m_stream.get_executor()](Response response) {
          asio::post(executor, [self, made = std::move(response)]() mutable { self->respond(std::move(made)); });
        });
  }

  void respond(Response response) {
    m_listener.dispatcher.count_response(m_route, response.status);
    m_head = response_head(response);
    m_body = std::move(response.body);
    expire_after(m_limits.request_time);
    write(m_head, m_body, &Session::close);
  }

  void write(std::string_view head, std::string_view body, void (Session::*step)()) {
    asio::async_write(m_stream, std::array{asio::buffer(head), asio::buffer(body)}, then(step));
  }

  void close() {
    settle();
    expire_after(k_closing_time);
    if constexpr (std::is_same_v<Stream, TlsStream>) {
      m_stream.async_shutdown([self = this->shared_from_this()](beast::error_code /*error*/) { self->drain(); });
    } else {
      beast::error_code error;
      if (!m_stream.socket().shutdown(asio::socket_base::shutdown_send, error)) {
        drain();
      }
    }
  }

  /// Closing with bytes unread would reset the connection, and a client that is still sending would lose the answer.
  void drain() {
    m_buffer.clear();
    beast::get_lowest_layer(m_stream).async_read_some(m_buffer.prepare(k_read_bytes), then(&Session::drain));
  }

  void settle() {
    m_listener.body_bytes -= std::exchange(m_held_bytes, 0);
    m_listener.owed -= std::exchange(m_owes_response, false) ? 1 : 0;
  }

  Listener& m_listener;
  HttpLimits m_limits;
  Stream m_stream;
  beast::flat_buffer m_buffer{k_header_bytes + k_read_bytes};
  http::request_parser<http::string_body> m_parser;
  Request m_request;
  const Route* m_route = nullptr;
  std::uint64_t m_held_bytes = 0;
  bool m_owes_response = false;
  std::string m_head;
  std::string m_body;
};

}  // namespace

void start_session(Listener& listener, AnyProtocol::socket socket, std::string peer, asio::ssl::context* tls) {
  PlainStream stream(std::move(socket));
  if (tls == nullptr) {
    std::make_shared<Session<PlainStream>>(listener, std::move(stream), std::move(peer))->start();
  } else {
    std::make_shared<Session<TlsStream>>(listener, TlsStream(std::move(stream), *tls), std::move(peer))->start();
  }
}

}  // namespace twinprint
