#pragma once

#include "core/document/document.h"
#include "core/profile/profilelibrary.h"

namespace steward {

/// What is being typed, and has not reached the document yet.
struct Draft
{
    /// What the editors of a form would hand over.
    QList<Edit> edits;
    /// The whole source, where that is being typed.
    std::optional<QByteArray> text;
};

/// All that it takes to bring a document back. It shares its data with the document and never
/// changes it, so it costs nothing to take, whatever the file's size, and may go to another thread.
struct UnsavedWork
{
    QString path;
    RuleChoice rules;
    std::optional<QByteArray> knownFile;
    /// What the edits start from. Without a text it is the triples; with one, they are its own.
    std::optional<QByteArray> text;
    QList<Triple> triples;
    QByteArray byteOrderMark;
    bool isNTriples = false;
    QList<Edit> edits;
    std::optional<QByteArray> typedText;
};

UnsavedWork unsavedWorkOf(const Document &document, const RuleChoice &rules,
                          const Draft &draft = {});

/// What a document starts from. A text is read anew, so its blank nodes are new too; one with a
/// fault gives an empty one.
ParsedRdf startOf(const UnsavedWork &work);
/// Does the work again, in a document that was made from startOf().
void redoWork(const UnsavedWork &work, Document &document);

} // namespace steward
