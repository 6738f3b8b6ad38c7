#include "core/xlsx/xmlpart.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/xlsx/cellescapes.h"
#include "core/xlsx/zippackage.h"

namespace steward::xlsx {

XmlPart::XmlPart(QString name, const Result<QByteArray> &content)
    : m_name(std::move(name))
{
    if (!content) {
        fail(content.error());
        return;
    }
    // From a device the reader decodes a block at a time, and not the whole part at once.
    m_content.setData(*content);
    m_content.open(QIODevice::ReadOnly);
    m_reader.setDevice(&m_content);
    Progress::current().begin(Tr::tr("Reading the workbook"), m_content.size());
    nextChildOf(0);
}

QString XmlPart::attribute(QStringView name) const
{
    for (const QXmlStreamAttribute &candidate : m_reader.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

QString XmlPart::text()
{
    QString content;
    for (const int element = m_depth; advance() && m_depth >= element;) {
        if (m_reader.isCharacters())
            content += m_reader.text();
    }
    return content;
}

QString XmlPart::richText()
{
    QString content;
    const auto append = [&] { content += withoutCellEscapes(text()); };
    forEachChild([&] {
        if (is(u"t"))
            append();
        else if (is(u"r"))
            forEach(u"t", append);
    });
    return content;
}

void XmlPart::fail(const Error &error)
{
    if (m_outcome)
        m_outcome = error;
}

bool XmlPart::advance()
{
    if (!m_outcome || m_reader.atEnd())
        return false;
    const qint64 before = m_content.pos();
    const QXmlStreamReader::TokenType token = m_reader.readNext();
    if (m_content.pos() != before && !Progress::current().advance(m_content.pos() - before))
        fail({Tr::tr("Reading was cancelled.")});
    switch (token) {
    case QXmlStreamReader::StartElement:
        if (++m_depth > deepestNesting) {
            fail(damagedWorkbook(
                Tr::tr("Its part '%1' is nested deeper than the limit of %2 levels.")
                    .arg(shortened(m_name), QString::number(deepestNesting))));
        }
        break;
    case QXmlStreamReader::EndElement:
        --m_depth;
        break;
    case QXmlStreamReader::DTD:
        fail(damagedWorkbook(
            Tr::tr("Its part '%1' declares a document type or entities, which a workbook may not.")
                .arg(shortened(m_name))));
        break;
    case QXmlStreamReader::Invalid:
        fail(damagedWorkbook(Tr::tr("Its part '%1' is not valid XML.").arg(shortened(m_name))));
        break;
    default:
        break;
    }
    return bool(m_outcome);
}

bool XmlPart::nextChildOf(int parent)
{
    while (advance() && m_depth >= parent) {
        if (m_reader.isStartElement() && m_depth == parent + 1)
            return true;
    }
    return false;
}

} // namespace steward::xlsx
