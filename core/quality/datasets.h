#pragma once

#include "core/profile/records.h"

namespace steward {

// Which nodes get a score, and what counts towards it.

bool isDatasetClass(const RecordClass &recordClass);
/// By its type, or by the class that the profile gives it.
bool isDataset(const Records &records, Term node);
/// In the order of the file.
QList<Term> datasetsIn(const Records &records);
/// `record` itself, or the dataset that it is a distribution of; otherwise none.
Term scoredDatasetOf(const Records &records, Term record);

/// Those that the file says something about.
QList<Term> distributionsOf(const Graph &graph, Term dataset);
/// The addresses that a link check asks for, each once.
QStringList linksOf(const Graph &graph, Term dataset);

} // namespace steward
