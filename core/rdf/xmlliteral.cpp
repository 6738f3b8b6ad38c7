#include "core/rdf/xmlliteral.h"

#include "core/rdf/xmltext.h"

#include <QMap>

#include <algorithm>

namespace steward {
namespace {

using XmlNamespaces = QMap<QString, QString>;

/// Declares the prefixes that the tag uses and that are not `declared` yet.
QString canonicalStartTag(const QXmlStreamReader &element, XmlNamespaces &declared)
{
    QXmlStreamAttributes attributes = element.attributes();
    std::ranges::sort(attributes, {}, [](const QXmlStreamAttribute &attribute) {
        return std::pair(attribute.namespaceUri().toString(), attribute.name().toString());
    });
    XmlNamespaces used{{element.prefix().toString(), element.namespaceUri().toString()}};
    for (const QXmlStreamAttribute &attribute : std::as_const(attributes)) {
        if (!attribute.prefix().isEmpty() && attribute.prefix() != u"xml")
            used.insert(attribute.prefix().toString(), attribute.namespaceUri().toString());
    }

    QString tag = u'<' + element.qualifiedName().toString();
    const auto append = [&tag](const QString &name, const QString &value) {
        tag += QStringLiteral(" %1=\"%2\"").arg(name, escapedXmlAttribute(value));
    };
    for (const auto [prefix, iri] : used.asKeyValueRange()) {
        if (declared.value(prefix) != iri)
            append(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, iri);
    }
    declared.insert(used);
    for (const QXmlStreamAttribute &attribute : std::as_const(attributes))
        append(attribute.qualifiedName().toString(), attribute.value().toString());
    return tag + u'>';
}

QString canonicalContent(XmlScanner &scanner, const XmlNamespaces &outer)
{
    using enum XmlScanner::Step;
    QString content;
    for (auto step = scanner.next(); step != End; step = scanner.next()) {
        if (step == Text) {
            content += escapedXmlText(scanner.current().text().toString());
            continue;
        }
        const QString name = scanner.current().qualifiedName().toString();
        XmlNamespaces declared = outer;
        content += canonicalStartTag(scanner.current(), declared);
        content += canonicalContent(scanner, declared) + "</" + name + u'>';
    }
    return content;
}

} // namespace

QString readXmlLiteral(XmlScanner &scanner)
{
    return canonicalContent(scanner, {});
}

} // namespace steward
