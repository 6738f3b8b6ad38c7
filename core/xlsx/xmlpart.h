#pragma once

#include "core/base/result.h"

#include <QBuffer>
#include <QXmlStreamReader>

namespace steward::xlsx {

/// Walks one XML file of a workbook. It goes by local names, since programs differ in their
/// prefixes and the strict format in its namespaces.
class XmlPart
{
public:
    /// Starts on the root element. A part that could not be read has none, and keeps the error.
    XmlPart(QString name, const Result<QByteArray> &content);

    /// Calls `visit` on each child of the current element. What `visit` leaves unread is skipped.
    template <typename Visit>
    void forEachChild(const Visit &visit)
    {
        for (const int parent = m_depth; nextChildOf(parent);)
            visit();
    }

    template <typename Visit>
    void forEach(QStringView childName, const Visit &visit)
    {
        forEachChild([&] {
            if (is(childName))
                visit();
        });
    }

    bool is(QStringView name) const { return m_reader.name() == name; }
    QString attribute(QStringView name) const;
    /// Reads to the end of the current element.
    QString text();
    /// The same for a string that may come in runs. Its phonetic reading is left out.
    QString richText();

    /// Ends the walk. The first error is kept.
    void fail(const Error &error);
    const Result<> &outcome() const { return m_outcome; }

private:
    bool advance();
    bool nextChildOf(int parent);

    QString m_name;
    QBuffer m_content;
    QXmlStreamReader m_reader;
    int m_depth = 0;
    Result<> m_outcome;
};

} // namespace steward::xlsx
