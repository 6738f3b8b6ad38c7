#include "core/fdp/remotecontent.h"

#include "core/fdp/fdpterms.h"
#include "core/rdf/iri.h"
#include "core/rdf/xsd.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

QByteArray hashOfAll(QByteArrayList parts)
{
    std::ranges::sort(parts);
    return QCryptographicHash::hash(parts.join('\0'), QCryptographicHash::Sha256);
}

/// Removes a link, and the description of its object where nothing else uses that.
void dropWithObject(Graph &graph, const Triple &link)
{
    graph.apply({.removed = {link}});
    if (link.object != link.subject && graph.incoming(link.object).empty())
        graph.apply({.removed = graph.triplesOf(link.object)});
}

/// A profile is on the server itself, at whatever path, and has a label and nothing else.
bool leadsToServerProfile(const Graph &served, const Triple &link, Term serverRoot)
{
    static const Term conformsTo = fdp::dct("conformsTo");
    const QString iri = link.object.text();
    const QList<Triple> description = served.triplesOf(link.object);
    return link.predicate == conformsTo && iri.startsWith(serverRoot.text() + u'/')
           && !iri.startsWith(link.subject.text() + u'#') && description.size() == 1
           && description.first().predicate == rdfs::label;
}

QString plainMoment(QString text)
{
    static const QRegularExpression idleZeros(R"((?:\.0+|(\.\d*[1-9])0+)(?!\d))");
    static const QRegularExpression zoned(R"(^(.+T[\d:]+)(\.\d+)?([-+]\d\d:\d\d)$)");
    text.replace(idleZeros, R"(\1)");
    const QRegularExpressionMatch parts = zoned.match(text);
    const QDateTime moment =
        QDateTime::fromString(parts.captured(1) + parts.captured(3), Qt::ISODate);
    return moment.isValid()
               ? moment.toUTC().toString(Qt::ISODate).chopped(1) + parts.captured(2) + u'Z'
               : text;
}

/// By its digits, as a double would take two long numbers for one.
QString plainDecimal(QString text)
{
    static const QRegularExpression leading(R"(^(?:\+|(-))?0*)");
    static const QRegularExpression trailing(R"(\.0*$|(\.\d*[1-9])0+$)");
    const QRegularExpressionMatch start = leading.match(text);
    text.replace(0, start.capturedLength(), start.captured(1)).replace(trailing, R"(\1)");
    return text.isEmpty() || text == u"-" ? QStringLiteral("0") : text;
}

Term plainlySpelled(Term value)
{
    if (!value.isLiteral() || !isWellFormed(value))
        return value;
    const Term type = value.datatype();
    QString text = value.text();
    if (type == xsd::dateTime || type == xsd::dateTimeStamp)
        text = plainMoment(text);
    else if (type == xsd::decimal || isIntegerType(type))
        text = plainDecimal(text);
    else if (isFractionType(type))
        text = QString::number(text.toDouble(), 'g', 17);
    else if (type == xsd::boolean)
        text = text == u"1" || text == u"true" ? "true" : "false";
    else
        return value;
    return Term::literal(text, type);
}

/// A triple store may keep a value but not its spelling, such as "+00:00" for "Z".
QString digestOfValues(const Graph &graph)
{
    Graph plain;
    for (const auto &[subject, predicate, value] : graph.triples())
        plain.add({subject, predicate, plainlySpelled(value)});
    return digestOf(plain);
}

Graph withoutWhatTheServerDecides(Graph graph, Term record, const FdpType &type)
{
    QList<Triple> decided = graph.triplesOf(record);
    decided.removeIf([&](const Triple &triple) {
        return triple.predicate != rdf::type && triple.predicate != rdfs::label
               && !type.linksChildrenBy(triple.predicate)
               && !(type.classes.contains(fdp::catalogue)
                    && fdp::overwrittenOnCatalogues.contains(triple.predicate));
    });
    graph.apply({.removed = decided});
    return graph;
}

} // namespace

bool isBookkeeping(const Triple &aboutRecord)
{
    static const QList<Term> properties{
        fdp::ns("metadataIdentifier"), fdp::ns("metadataIssued"), fdp::ns("metadataModified"),
        fdp::ns("fdpSoftwareVersion"), fdp::sio("SIO_000628"),    rdfs::label};
    static const Term conformsTo = fdp::dct("conformsTo");
    static const QRegularExpression profile("^(.+)/profile/[-0-9a-f]{36}$");
    if (aboutRecord.predicate != conformsTo)
        return properties.contains(aboutRecord.predicate);
    const QRegularExpressionMatch parts = profile.match(aboutRecord.object.text());
    return parts.hasMatch() && aboutRecord.subject.text().startsWith(parts.captured(1));
}

Graph withoutBookkeeping(const Graph &served, Term record, Term serverRoot)
{
    Graph graph = served;
    for (const Term container : served.subjects(fdp::ldp("membershipResource"), record))
        graph.apply({.removed = served.triplesOf(container)});
    graph.apply({.removed = {{serverRoot, fdp::dcat("endpointURL"), serverRoot}}});
    for (const Triple &triple : served.triplesOf(record)) {
        if (isBookkeeping(triple) || leadsToServerProfile(served, triple, serverRoot))
            dropWithObject(graph, triple);
    }
    return graph;
}

QString digestOf(const Graph &graph)
{
    constexpr int deepestParts = 12;
    const QList<Triple> triples = graph.triples();
    QHash<Term, QByteArray> blanks;
    const auto spell = [&](Term term) {
        if (term.isBlank())
            return '_' + blanks.value(term).toHex();
        return (term.datatype().text() + u'@' + term.language().toLower() + u' ' + term.text())
            .toUtf8();
    };
    QByteArrayList lines;
    for (int round = 0; round < deepestParts; ++round) {
        lines.clear();
        QHash<Term, QByteArrayList> contents;
        for (const auto &[subject, predicate, object] : triples) {
            const QByteArray field = spell(predicate) + '\n' + spell(object);
            lines.append(spell(subject) + '\n' + field);
            if (subject.isBlank())
                contents[subject].append(field);
        }
        for (const auto &[blank, content] : contents.asKeyValueRange())
            blanks.insert(blank, hashOfAll(content));
        if (contents.isEmpty())
            break;
    }
    return QString::fromLatin1(hashOfAll(lines).left(16).toHex());
}

QString digestOfServed(const FdpClient &client, const Graph &served, Term record)
{
    return digestOfValues(withoutWhatTheServerDecides(
        withoutBookkeeping(served, record, client.root()), record, *client.typeOf(record)));
}

bool holdsTheSame(const FdpClient &client, const Graph &served, Term record, const Graph &body)
{
    const FdpType &type = *client.typeOf(record);
    const Graph ours =
        withoutWhatTheServerDecides(withIrisResolved(body, record.utf8()), record, type);
    Graph theirs = withoutWhatTheServerDecides(withoutBookkeeping(served, record, client.root()),
                                               record, type);
    for (const Term property : {fdp::licence, fdp::language, fdp::accessRights}) {
        if (const Term supplied = theirs.object(record, property);
            supplied && !ours.object(record, property))
            dropWithObject(theirs, {record, property, supplied});
    }
    return digestOfValues(ours) == digestOfValues(theirs);
}

} // namespace steward
