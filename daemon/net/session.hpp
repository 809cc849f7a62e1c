#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>

#include <boost/asio/generic/stream_protocol.hpp>
#include <boost/asio/ssl/context.hpp>

#include "daemon/http/dispatcher.hpp"

namespace twinprint {

/// Stands for Unix and TCP sockets alike, so that Beast is compiled once for both.
using AnyProtocol = boost::asio::generic::stream_protocol;

/// What the connections of one listener share. It outlives them.
struct Listener {
  const Dispatcher& dispatcher;
  Channel channel = Channel::socket;
  std::atomic<std::uint64_t> connections = 0;
  std::atomic<std::uint64_t> body_bytes = 0;  ///< Held in memory for requests that are not answered yet.
  std::atomic<std::uint64_t> owed = 0;        ///< Whole requests whose responses have not left.
};

/// Reads one request from the connection, answers it and closes. `tls` is null for plain HTTP.
void start_session(Listener& listener, AnyProtocol::socket socket, std::string peer, boost::asio::ssl::context* tls);

}  // namespace twinprint
