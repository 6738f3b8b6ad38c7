#pragma once

#include "core/base/result.h"

#include <QXmlStreamReader>

#include <optional>

namespace steward {

/// Walks through XML within the limits on entities and nesting, and knows where it is.
class XmlScanner final
{
public:
    enum class Step { Start, Text, End };

    explicit XmlScanner(const QByteArray &utf8);

    /// At the end of the text, and after a fault, every step is an End.
    Step next();
    /// Reads whatever is left, and gives the first fault in the XML, if there is one.
    std::optional<Error> finish();

    const QXmlStreamReader &current() const { return m_reader; }
    /// The byte at which the current tag starts, or at which the current text ends.
    quint32 offset() const { return m_offset; }
    /// The comments that were passed since the last call.
    QStringList takeComments() { return std::exchange(m_comments, {}); }
    Error errorAt(quint32 offset, const QString &cause) const;

private:
    struct OpenElement
    {
        QString name;
        quint32 offset;
    };

    quint32 bytesRead();
    quint32 lastTagOffset();
    Error malformation();

    QByteArray m_bytes;
    std::string_view m_text;
    QXmlStreamReader m_reader;
    QList<OpenElement> m_open;
    QStringList m_comments;
    std::optional<Error> m_fault;
    quint32 m_offset = 0;
    quint32 m_reportedOffset = 0;
    quint32 m_bytesRead = 0;
    qint64 m_charactersRead = 0;
};

} // namespace steward
