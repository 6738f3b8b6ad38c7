#pragma once

#include "core/fdp/fdpclient.h"

namespace steward {

/// Whether a FAIR Data Point, this or another, says this of a record of its own accord.
bool isBookkeeping(const Triple &aboutRecord);

/// What a GET gave, without the containers, the profile, the metrics and the other bookkeeping.
Graph withoutBookkeeping(const Graph &served, Term record, Term serverRoot);

/// The same for two graphs that are the same, in any run of the program.
QString digestOf(const Graph &graph);

/// A digest of what people wrote: it stays the same when only a child is added or changed.
QString digestOfServed(const FdpClient &client, const Graph &served, Term record);

/// Whether the server holds what it would make of `body`, which calls the record `<>`.
bool holdsTheSame(const FdpClient &client, const Graph &served, Term record, const Graph &body);

} // namespace steward
