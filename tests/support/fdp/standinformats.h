#pragma once

#include "core/rdf/graph.h"
#include "tests/support/fdp/standinmessages.h"

#include <QJsonDocument>

#include <optional>

// Turtle, N3 and RDF/XML are spoken; JSON-LD is not.
namespace steward::testing::standin {

std::optional<Graph> graphIn(const StandInRequest &request, Term base);
/// In the syntax that was asked for, with blank nodes of its own; else 406.
StandInReply rdfReply(const StandInRequest &request, const Graph &graph, int status = 200);
StandInReply jsonReply(const QJsonDocument &json, int status = 200);
StandInReply jsonError(int status, const QString &message);
/// As JSON; where RDF was asked for, as plain text that is labelled as RDF.
StandInReply errorReply(const StandInRequest &request, int status, const QString &message);

} // namespace steward::testing::standin
