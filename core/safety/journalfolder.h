#pragma once

#include "core/safety/editcoding.h"
#include "core/safety/unsavedwork.h"

#include <QDateTime>

namespace steward {

struct RecoveredWork
{
    UnsavedWork work;
    /// The startOf() whose blank nodes the work's edits speak of.
    ParsedRdf start;
};

/// One journal on disk: a small index that is replaced at each write, and large parts that are
/// written once and named by their content. Use it from one thread at a time.
class JournalFolder
{
public:
    static constexpr int formatVersion = 1;

    enum class State { Empty, Sound, Damaged, Newer, Unreadable };
    struct Summary
    {
        State state = State::Empty;
        QString path;
        QDateTime writtenAt;
    };

    explicit JournalFolder(QString path);

    QString path() const { return m_path; }
    /// Killed at any moment, it leaves either this work or the work that was written before.
    Result<> write(const UnsavedWork &work);
    void remove();

    /// Reads the index alone.
    Summary summary() const;
    /// Nothing where any of it is damaged.
    std::optional<RecoveredWork> read() const;

private:
    struct Part
    {
        QByteArray bytes;
        QString name;
    };

    void startFrom(const QList<Triple> &triples);
    Part partFor(const QByteArray &bytes, const QList<Part> &others) const;
    std::pair<State, QByteArray> readIndex() const;

    QString m_path;
    // What the last write worked out, so that the next costs no more than its edits.
    QList<Part> m_parts;
    QList<Triple> m_start;
    EditCoder m_coder;
    std::optional<QByteArray> m_codedStart;
};

} // namespace steward
