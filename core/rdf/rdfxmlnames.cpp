#include "core/rdf/rdfxmlnames.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/rdfxmlelement.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {

RdfXmlNames::RdfXmlNames(const Prefixes &own)
    : m_declared{{"rdf", std::string(rdf::ns.iri)}}
{
    for (const Prefix &prefix : own) {
        const bool isReserved = prefix.name == "rdf" || prefix.name.starts_with("xml")
                                || prefix.iri == "http://www.w3.org/XML/1998/namespace";
        if (!isReserved && isAbsoluteIri(prefix.iri))
            m_declared.append(prefix);
    }
}

QString RdfXmlNames::nameOf(Term iri)
{
    QString &name = m_names[iri];
    if (name.isEmpty())
        name = spell(iri);
    return name;
}

QString RdfXmlNames::spell(Term iri)
{
    static const QRegularExpression lastName(R"([\p{L}_][\p{L}\p{Nd}_.-]*\z)");
    const QString text = iri.text();
    const qsizetype start = text.indexOf(lastName);
    if (!iri.isIri() || !isAbsoluteIri(iri.utf8()) || isRdfXmlSyntax(iri) || start < 0)
        return {};
    const QString prefix = QString::fromStdString(prefixFor(text.first(start).toStdString()));
    return prefix.isEmpty() ? text.sliced(start) : prefix + u':' + text.sliced(start);
}

std::string RdfXmlNames::prefixFor(const std::string &namespaceIri)
{
    const auto own = std::ranges::find(m_declared, namespaceIri, &Prefix::iri);
    if (own != m_declared.end())
        return own->name;
    const auto known = std::ranges::find(wellKnownPrefixes(), namespaceIri, &Prefix::iri);
    std::string name = known == wellKnownPrefixes().end() ? "ns1" : known->name;
    for (int number = 1; !namespaceOf(name, m_declared).empty(); ++number)
        name = "ns" + std::to_string(number);
    m_declared.append({name, namespaceIri});
    return name;
}

} // namespace steward
