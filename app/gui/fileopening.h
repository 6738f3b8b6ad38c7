#pragma once

#include "core/document/document.h"
#include "core/profile/profilelibrary.h"

namespace steward {

// The long part of opening a file. It changes nothing that is open, so a worker can do it.

/// A checked document that is ready for the workspace.
struct PreparedDocument
{
    std::unique_ptr<Document> document;
    ProfilePointer profile;
    RuleChoice rules;
    /// What to tell the steward of the file and of the choice of rules.
    QStringList notices;
};

class FileOpening
{
public:
    /// By the `wanted` rules, or else by detection.
    FileOpening(const ProfileLibrary &library, RuleChoice wanted);

    PreparedDocument prepare(ParsedRdf content, const QString &path) const;
    /// `bytes` were read from `source`. Turtle that does not parse gives a document with that text.
    Result<PreparedDocument> read(const QByteArray &bytes, const QString &source,
                                  const QString &path) const;

private:
    PreparedDocument withRulesFor(const Graph &graph) const;

    const ProfileLibrary &m_library;
    RuleChoice m_wanted;
};

/// A document that belongs to the interface thread, wherever it is made.
std::unique_ptr<Document> documentForWindow(const ProfilePointer &profile, ParsedRdf content,
                                            const QString &path);

} // namespace steward
