#pragma once

#include "core/document/livefindings.h"
#include "core/document/savedtext.h"

#include <QObject>

#include <functional>

namespace steward {

/// For a name that ends in no format that we write.
Error unknownFormatError(const QString &path);
Error changedOnDiskError(const QString &path);

/// An open file: its graph, the profile that it is held to, and its findings.
class Document final : public QObject
{
    Q_OBJECT

public:
    /// `path` is empty for a file that has not been saved yet.
    explicit Document(ProfilePointer profile, ParsedRdf content = {}, QString path = {});

    QString path() const { return m_path; }
    const Graph &graph() const { return m_graph; }
    const Layout &layout() const { return m_source->layout; }
    const Profile &profile() const { return *m_profile; }
    Records records() const { return {m_graph, *m_profile, layout().prefixes}; }
    const LiveFindings &findings() const { return *m_findings; }

    /// Runs a check that may take long, and returns when it is done. The check only reads.
    using CheckRunner = std::function<void(const std::function<void()> &check)>;
    void setCheckRunner(CheckRunner runner) { m_runCheck = std::move(runner); }

    /// Changes the forms and the verdict, never the data. Earlier findings point into the old one.
    void setProfile(ProfilePointer profile);
    /// Returns the edit that undoes this one.
    Edit apply(const Edit &edit) { return apply(Change{edit}).edit; }
    Change apply(const Change &change);

    /// The document as Turtle: the text that was read or typed, with the edits since put in.
    SourcePointer source() const;
    /// Whether source() has its text at hand, rather than having to write it.
    bool isSourceWritten() const { return m_source->text || m_written; }
    Revision revision() const { return revisionOf(m_source); }
    /// What a revision starts from where its origin has no text.
    const QList<Triple> &firstTriples() const { return m_firstTriples; }
    bool hasSyntaxError() const { return m_source->error.has_value(); }
    /// What makes `text` the source. Text that does not parse is kept too, and leaves the graph.
    Change changeToText(const QByteArray &text) const;

    /// The bytes of the file when it was last read or saved; nothing for a new one.
    const std::optional<QByteArray> &knownFile() const { return m_knownFile; }
    void setKnownFile(std::optional<QByteArray> bytes) { m_knownFile = std::move(bytes); }
    /// Whether another program has written the file since it was opened or saved.
    bool hasChangedOnDisk() const;

    /// Saves in the format that the name asks for. Findings never stand in the way; an outside
    /// change to the document's own file does.
    Result<> save(const QString &path);
    /// The same, for where the steward has chosen to give up the outside change.
    Result<> overwrite(const QString &path);
    /// What the steward should know about the last save.
    QStringList savingNotices() const { return m_savingNotices; }

signals:
    /// `edit` holds exactly what changed: nothing, where only the text did. The findings are up to
    /// date already.
    void changed(const steward::Edit &edit);
    void profileChanged();

private:
    std::unique_ptr<LiveFindings> checkedBy(const Profile &rules) const;
    Result<> write(const QString &path, const WriteOptions &options);
    Result<SavedText> contentFor(const QString &path) const;

    QString m_path;
    Graph m_graph;
    SourcePointer m_source;
    mutable SourcePointer m_written; ///< What source() made for the latest edit.
    QStringList m_savingNotices;
    QList<Triple> m_firstTriples;
    std::optional<QByteArray> m_knownFile;
    ProfilePointer m_profile;
    std::unique_ptr<LiveFindings> m_findings;
    CheckRunner m_runCheck;
};

} // namespace steward
