#pragma once

#include "core/rdf/edit.h"
#include "core/rdf/prefixes.h"

#include <QByteArrayList>
#include <QHash>
#include <QSet>

namespace steward {

/// How a file was written, beyond the triples that it holds; the writers follow it.
struct Layout
{
    Prefixes prefixes;
    /// The last absolute `@base`, and how the IRIs that were resolved against one were spelled.
    std::string base;
    QHash<Term, std::string> relativeSpellings;
    /// Values written as `"text"^^xsd:string`, which means the same as `"text"`.
    QSet<Triple> explicitStrings;

    struct Comment
    {
        Term subject; ///< The record that it stood in or before; none at the end of the file.
        QByteArray text;
    };
    QByteArrayList header;
    QList<Comment> comments;
    QByteArray byteOrderMark;
};

} // namespace steward
