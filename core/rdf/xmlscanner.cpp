#include "core/rdf/xmlscanner.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/rdf/sourcemap.h"
#include "core/rdf/xmlentities.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace steward {

XmlScanner::XmlScanner(const QByteArray &utf8)
    : m_bytes(utf8)
    , m_text(m_bytes.constData(), size_t(m_bytes.size()))
    , m_reader(QString::fromUtf8(utf8)) // As a QString, it is not decoded a second time.
{
    if (const Result<> plain = checkDoctypeIsPlain(m_bytes); !plain)
        m_fault = plain.error();
    Progress::current().begin(Tr::tr("Reading"), m_bytes.size());
}

XmlScanner::Step XmlScanner::next()
{
    while (!m_fault && !m_reader.atEnd()) {
        switch (m_reader.readNext()) {
        case QXmlStreamReader::StartElement:
            m_offset = lastTagOffset();
            if (!Progress::current().advance(m_offset
                                             - std::exchange(m_reportedOffset, m_offset))) {
                m_fault = Error{Tr::tr("Reading was cancelled.")};
                break;
            }
            m_open.append({m_reader.qualifiedName().toString(), m_offset});
            if (m_open.size() <= deepestNesting)
                return Step::Start;
            m_fault = errorAt(m_offset,
                              Tr::tr("The XML is nested more deeply than the limit of %1 levels.")
                                  .arg(deepestNesting));
            break;
        case QXmlStreamReader::EndElement:
            m_open.removeLast();
            return Step::End;
        case QXmlStreamReader::Characters:
            m_offset = quint32(m_text.find_last_not_of(" \t\r\n<", bytesRead() - 1));
            return Step::Text;
        case QXmlStreamReader::Comment:
            m_comments.append(m_reader.text().toString());
            break;
        case QXmlStreamReader::DTD:
            if (const Result<> safe = checkEntities(m_reader, m_bytes); !safe)
                m_fault = errorAt(quint32(m_text.find("<!DOCTYPE")), safe.error().text);
            break;
        case QXmlStreamReader::Invalid:
        case QXmlStreamReader::EntityReference:
            m_fault = malformation();
            break;
        default:
            break;
        }
    }
    return Step::End;
}

std::optional<Error> XmlScanner::finish()
{
    while (!m_fault && !m_reader.atEnd())
        next();
    return m_fault;
}

Error XmlScanner::errorAt(quint32 offset, const QString &cause) const
{
    return steward::errorAt(m_text, std::min<qsizetype>(offset, m_bytes.size()), cause);
}

/// Qt counts UTF-16 characters, and the source map counts bytes.
quint32 XmlScanner::bytesRead()
{
    const qint64 characters = m_reader.characterOffset();
    while (m_charactersRead < characters && m_bytesRead < m_text.size()) {
        const uchar lead = m_text[m_bytesRead];
        m_bytesRead += lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        m_charactersRead += lead < 0xF0 ? 1 : 2;
    }
    return m_bytesRead;
}

quint32 XmlScanner::lastTagOffset()
{
    // Qt may have looked one character past the tag.
    const size_t start = m_text.rfind('<', std::max(bytesRead(), 2U) - 2);
    return start == std::string_view::npos ? 0 : quint32(start);
}

/// Qt gives this fault no code, only a sentence in the language of the interface.
static QString undeclaredPrefixIn(const QString &message)
{
    const QString name = message.section(u'\'', 1, 1);
    // Not written in the call, since it is Qt's to translate and not ours.
    const char *const sentence = "Namespace prefix '%1' not declared";
    return message == QCoreApplication::translate("QXmlStream", sentence).arg(name) ? name
                                                                                    : QString();
}

Error XmlScanner::malformation()
{
    static const QRegularExpression endTag(R"(\A</([^\s>]+))");
    static const QRegularExpression strayAmpersand(R"(&(?!(amp|lt|gt|quot|apos|#\w+);)[\w#]*.?\z)",
                                                   QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression invisible(R"([\x00-\x08\x0B\x0C\x0E-\x1F])");
    const quint32 tag = lastTagOffset();
    const QString sinceTag = QString::fromUtf8(m_bytes.mid(tag, bytesRead() - tag));

    const QString closed = endTag.match(sinceTag).captured(1);
    const bool endsEarly = m_reader.error() == QXmlStreamReader::PrematureEndOfDocumentError;
    if (!m_open.isEmpty()) {
        const OpenElement &open = m_open.last();
        const QString line = QString::number(errorAt(open.offset, {}).line);
        if (endsEarly) {
            return errorAt(
                bytesRead(),
                Tr::tr("The file ends before <%1> of line %2 is closed.").arg(open.name, line));
        }
        if (!closed.isEmpty() && closed != open.name
            && sinceTag.indexOf(u'>') + 1 == sinceTag.size()) {
            return errorAt(tag, Tr::tr("<%1> of line %2 is not closed before </%3>. Add </%1>.")
                                    .arg(open.name, line, closed));
        }
    }
    if (const QString prefix = undeclaredPrefixIn(m_reader.errorString()); !prefix.isEmpty()) {
        return errorAt(tag, Tr::tr("The prefix '%1' is not declared. Add xmlns:%1 with its address "
                                   "to the first element.")
                                .arg(prefix));
    }
    if (const QString last = sinceTag.right(1); last.contains(invisible)) {
        return errorAt(bytesRead() - last.toUtf8().size(),
                       Tr::tr("XML does not allow the invisible character %1 here. Remove it.")
                           .arg(QString::asprintf("U+%04X", last.front().unicode())));
    }
    if (sinceTag.right(100).contains(strayAmpersand))
        return errorAt(quint32(m_text.rfind('&', bytesRead() - 1)),
                       Tr::tr("XML does not allow a bare '&'. Write it as &amp;."));
    return errorAt(bytesRead(), Tr::tr("The XML is damaged here: %1").arg(m_reader.errorString()));
}

} // namespace steward
