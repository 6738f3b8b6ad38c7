#pragma once

#include "core/profile/records.h"
#include "core/shacl/suspects.h"
#include "core/shacl/validator.h"

namespace steward {

/// The names of our own checks, as Finding::constraint has them.
namespace checks {
inline constexpr QLatin1String syntax("Syntax");
inline constexpr QLatin1String unsupported("Unsupported");
inline constexpr QLatin1String noRecords("NoRecords");
inline constexpr QLatin1String valueKind("ValueKind");
inline constexpr QLatin1String vocabulary("Vocabulary");
inline constexpr QLatin1String deprecated("Deprecated");
inline constexpr QLatin1String unknownTerm("UnknownTerm");
inline constexpr QLatin1String address("Address");
inline constexpr QLatin1String emptyValue("EmptyValue");
inline constexpr QLatin1String straySpace("StraySpace");
inline constexpr QLatin1String severalValues("SeveralValues");
inline constexpr QLatin1String missingType("MissingType");
inline constexpr QLatin1String checkDigit("CheckDigit");
inline constexpr QLatin1String conditional("Conditional");
inline constexpr QLatin1String recommended("Recommended");
} // namespace checks

/// Warnings about values of `node` that a catalogue lets through but that are very likely mistakes.
QList<Finding> adviceOn(const Records &records, Term node, Suspects suspects = {});

/// A warning for each conditional field of `node` that is empty though its condition holds.
QList<Finding> unmetConditions(const Records &records, Validator &validator, Term node);

/// A hint for each recommended field of `node` that is empty.
QList<Finding> hintsOn(const Records &records, Term node);

} // namespace steward
