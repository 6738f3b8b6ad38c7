#pragma once

#include "core/base/result.h"

#include <QByteArray>

#include <functional>

namespace steward {

struct RaptorTerm
{
    enum class Kind { Iri, Blank, Text };

    Kind kind;
    std::string_view text;
};

using RaptorSink = std::function<void(RaptorTerm subject, RaptorTerm predicate, RaptorTerm object)>;

/// Has Raptor parse RDF/XML, with no access to the network or to files. Safe from any thread.
///
/// Raptor is loaded on first use: it brings some forty libraries, which would slow every start.
Result<> parseWithRaptor(const QByteArray &xml, const char *base, const RaptorSink &sink);

} // namespace steward
