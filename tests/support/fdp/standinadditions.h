#pragma once

#include "tests/support/fdp/standinstore.h"

// The triples that the server adds or overwrites.
namespace steward::testing::standin {

void addOnWriting(Record &record, Term issued);
void markModified(Record &record, Term time);
/// The stored graph with the containers and the profile.
Graph servedGraph(const Store &store, const Record &record, bool showsDrafts);

} // namespace steward::testing::standin
