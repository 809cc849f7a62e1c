#include "daemon/net/http_server.hpp"

#include <chrono>
#include <cstring>
#include <exception>
#include <thread>
#include <utility>

#include <boost/asio/basic_socket_acceptor.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <fcntl.h>
#include <spdlog/spdlog.h>

#include "core/util/error.hpp"
#include "core/util/mutex.hpp"
#include "core/util/printable.hpp"
#include "daemon/net/session.hpp"

namespace twinprint {
namespace {

namespace asio = boost::asio;

constexpr std::chrono::milliseconds k_accept_pause(20);
constexpr std::chrono::seconds k_farewell_time(2);

std::shared_ptr<asio::ssl::context> load_tls(const TlsFiles& files) {
  try {
    auto context = std::make_shared<asio::ssl::context>(asio::ssl::context::tls_server);
    SSL_CTX_set_min_proto_version(context->native_handle(), TLS1_2_VERSION);
    context->use_private_key(asio::buffer(read_file(files.key)), asio::ssl::context::pem);
    context->use_certificate_chain(asio::buffer(read_file(files.certificate)));
    if (SSL_CTX_check_private_key(context->native_handle()) != 1) {
      throw Error("the key {} is not that of the certificate {}. Check server.tls_key.", files.key.string(),
                  files.certificate.string());
    }
    return context;
  } catch (const boost::system::system_error& error) {
    throw Error("cannot use the certificate {} with the key {}: {}. Both must be PEM, the key without a password.",
                files.certificate.string(), files.key.string(), error.code().message());
  }
}

/// Empty for a Unix socket, and for a peer that has gone.
std::string peer_address(const AnyProtocol::socket& socket) {
  boost::system::error_code error;
  const AnyProtocol::endpoint any = socket.remote_endpoint(error);
  if (error || any.protocol().family() == AF_UNIX) {
    return "";
  }
  asio::ip::tcp::endpoint endpoint;
  std::memcpy(endpoint.data(), any.data(), any.size());
  return endpoint.address().to_string();
}

}  // namespace

struct HttpServer::State {
  Listener listener;
  std::string url;
  std::optional<TlsFiles> tls_files;
  Mutex tls_mutex;
  std::shared_ptr<asio::ssl::context> tls TWINPRINT_GUARDED_BY(tls_mutex);
  asio::io_context io;
  asio::basic_socket_acceptor<AnyProtocol> acceptor{io};
  asio::steady_timer pause{io};
  std::jthread thread;

  State(const Dispatcher& dispatcher, Channel channel) : listener{.dispatcher = dispatcher, .channel = channel} {}

  void start() {
    accept();
    thread = std::jthread([this] {
      while (!io.stopped()) {
        try {
          io.run();
        } catch (const std::exception& error) {
          spdlog::error("a connection failed: {}", printable(error.what()));
        }
      }
    });
  }

  /// Past the limit, or out of descriptors, further clients wait in the system's backlog.
  void accept() {
    if (listener.connections >= listener.dispatcher.limits().connections) {
      accept_later();
      return;
    }
    acceptor.async_accept([this](boost::system::error_code error, AnyProtocol::socket socket) {
      if (error) {
        accept_later();
        return;
      }
      asio::post(io, [this] { accept(); });
      std::string peer = peer_address(socket);
      const Lock lock(tls_mutex);
      start_session(listener, std::move(socket), std::move(peer), tls.get());
    });
  }

  void accept_later() {
    pause.expires_after(k_accept_pause);
    pause.async_wait([this](boost::system::error_code /*error*/) { accept(); });
  }
};

HttpServer::HttpServer(const Dispatcher& dispatcher, const Descriptor& unix_socket)
    : m_state(std::make_unique<State>(dispatcher, Channel::socket)) {
  m_state->acceptor.assign(AnyProtocol(AF_UNIX, 0), ::fcntl(unix_socket.get(), F_DUPFD_CLOEXEC, 0));
  m_state->start();
}

HttpServer::HttpServer(const Dispatcher& dispatcher, const std::string& host, std::uint16_t port,
                       const std::optional<TlsFiles>& tls)
    : m_state(std::make_unique<State>(dispatcher, Channel::network)) {
  m_state->tls_files = tls;
  reload_tls();
  try {
    asio::ip::tcp::acceptor acceptor(m_state->io, {asio::ip::make_address(host), port});
    const asio::ip::tcp::endpoint bound = acceptor.local_endpoint();
    m_state->url = fmt::format("{}://{}:{}", tls ? "https" : "http", bound.address().is_v6() ? "[" + host + "]" : host,
                               bound.port());
    m_state->acceptor.assign(bound.protocol(), acceptor.release());
  } catch (const boost::system::system_error& error) {
    throw Error("cannot listen on {} port {}: {}. Choose another address in server.listen.", host, port,
                error.code().message());
  }
  m_state->start();
}

HttpServer::~HttpServer() {
  const auto deadline = std::chrono::steady_clock::now() + k_farewell_time;
  while (m_state->listener.owed > 0 && std::chrono::steady_clock::now() < deadline) {
    std::this_thread::sleep_for(k_accept_pause);
  }
  m_state->io.stop();
}

const std::string& HttpServer::url() const { return m_state->url; }

void HttpServer::reload_tls() {
  if (m_state->tls_files) {
    // OpenSSL counts references to a context, so open connections keep the old one.
    std::shared_ptr<asio::ssl::context> context = load_tls(*m_state->tls_files);
    const Lock lock(m_state->tls_mutex);
    m_state->tls = std::move(context);
  }
}

}  // namespace twinprint
