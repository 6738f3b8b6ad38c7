#include "core/fdp/recordbody.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/fdp/fdpterms.h"
#include "core/fdp/remotecontent.h"
#include "core/rdf/iri.h"
#include "core/rdf/turtlewriter.h"
#include "core/rdf/xsd.h"

#include <QUrl>

#include <algorithm>

namespace steward {
namespace {

/// The server would take such a node for the record, or keep it as a stray copy of another.
bool isRecordOfItsOwn(const Graph &file, Term node, const FdpType &type)
{
    static const QList<Term> kinds{fdp::catalogue, fdp::dcat("Dataset"), fdp::dcat("DatasetSeries"),
                                   fdp::dcat("DataService")};
    return std::ranges::any_of(file.objects(node, rdf::type), [&](Term own) {
        return kinds.contains(own) || type.classes.contains(own);
    });
}

bool isUnreadableIri(Term term)
{
    return term.isIri()
           && (std::ranges::any_of(term.utf8(), isForbiddenInIri)
               || (!term.utf8().empty() && !QUrl(term.text(), QUrl::StrictMode).isValid()));
}

QStringList warningsOnValues(const Graph &body, const Records *records, Term record)
{
    QStringList warnings;
    for (const auto &[subject, predicate, value] : body.triples()) {
        const QString field =
            fieldNameOf(records, subject == RecordBody::self() ? record : subject, predicate);
        const QString shown = shortened(value.text());
        const bool needsIri = predicate == fdp::licence || predicate == fdp::language
                              || predicate == fdp::accessRights;
        if (isUnreadableIri(value) || (value.isLiteral() && !isWellFormed(value)))
            warnings.append(Tr::tr("The server may fail on '%1' in %2, which is not well formed.")
                                .arg(shown, field));
        else if (subject == RecordBody::self()
                 && (needsIri ? !value.isIri() : predicate == fdp::title && !value.isLiteral()))
            warnings.append(Tr::tr("The server may fail on '%1' in %2, which is not the kind of "
                                   "value that it expects.")
                                .arg(shown, field));
        else if (value.isIri() && !value.utf8().empty() && !value.utf8().starts_with('#')
                 && !isAbsoluteIri(value.utf8()))
            warnings.append(Tr::tr("The address '%1' in %2 is incomplete, and the server will "
                                   "complete it with its own.")
                                .arg(shown, field));
    }
    return warnings;
}

QStringList warningsOnDefaults(const Graph &file, Term record, const FdpType &type)
{
    QStringList warnings;
    if (!file.object(record, fdp::licence))
        warnings.append(Tr::tr("It has no licence, so the server will give it a default one, "
                               "usually CC0: free for anyone to use."));
    if (!file.object(record, fdp::accessRights))
        warnings.append(Tr::tr(
            "It has no access rights, so the server will state that access is unrestricted."));
    if (!file.object(record, fdp::title))
        warnings.append(Tr::tr("It has no title, on which the server may fail."));
    for (const Term own : file.objects(record, rdf::type)) {
        if (!type.classes.contains(own))
            warnings.append(Tr::tr("The server will drop its type %1.").arg(compactName(own)));
    }
    const Term label = file.object(record, rdfs::label);
    const auto saysTheSame = [&](Term title) { return title.text() == label.text(); };
    if (label && std::ranges::none_of(file.objects(record, fdp::title), saysTheSame))
        warnings.append(Tr::tr("The server will replace its label by its title."));
    const auto isFilled = [&](Term property) { return bool(file.object(record, property)); };
    if (type.classes.contains(fdp::catalogue)
        && std::ranges::any_of(fdp::overwrittenOnCatalogues, isFilled))
        warnings.append(Tr::tr(
            "The server will replace its release date, date of change and theme list by its own."));
    return warnings;
}

/// Walks from a record through its parts, and copies what is to be sent.
class BodyCollector
{
public:
    BodyCollector(RecordBody &body, const Graph &file, const Records *records, const FdpType &type,
                  const QHash<Term, Term> &remotes)
        : m_body(body)
        , m_records(records)
        , m_file(file)
        , m_type(type)
        , m_remotes(remotes)
    {}

    void collect(Term record)
    {
        m_record = record;
        visit(record);
        while (!m_waiting.isEmpty()) {
            for (const Triple &triple : m_file.triplesOf(m_waiting.takeFirst())) {
                if (!isReplacedByServer(triple))
                    take(triple);
            }
        }
    }

private:
    void visit(Term node)
    {
        if (!node.isNode() || m_seen.contains(node))
            return;
        m_seen.insert(node);
        m_waiting.append(node);
    }

    bool isReplacedByServer(const Triple &triple) const
    {
        if (triple.subject == m_record)
            return triple.predicate == rdf::type || isBookkeeping(triple);
        // The server would take any node of the record's own classes for the record.
        return triple.predicate == rdf::type && m_type.classes.contains(triple.object);
    }

    /// The server makes the links between its records itself, and takes any dct:isPartOf for the
    /// parent.
    bool isTreeLink(const Triple &triple) const
    {
        return triple.predicate == fdp::isPartOf
               || (triple.subject == m_record && m_type.linksChildrenBy(triple.predicate));
    }

    /// The shapes ask for the class of a distribution's service, so that one is described as well.
    bool leadsToOtherRecord(const Triple &triple) const
    {
        static const Term accessService = fdp::dcat("accessService");
        return triple.object != m_record && triple.predicate != accessService
               && (m_remotes.contains(triple.object)
                   || isRecordOfItsOwn(m_file, triple.object, m_type));
    }

    Term nameOf(Term node) const
    {
        const Term remote = node == m_record ? RecordBody::self() : m_remotes.value(node);
        return remote ? remote : node;
    }

    void take(const Triple &triple)
    {
        const auto &[subject, predicate, value] = triple;
        const bool goesToServer = m_remotes.contains(value);
        const bool isOtherRecord = leadsToOtherRecord(triple);
        // A web page may have the same address as a record, and stays that page.
        const bool isPage = namesWebPage(predicate, value);
        if (goesToServer && value != m_record && !m_remotes[value] && !isTreeLink(triple)
            && !isPage)
            m_body.awaitsRecords = true;
        if (isTreeLink(triple) || (isOtherRecord && nameOf(value).isBlank())) {
            if (!goesToServer && !m_body.graph.contains({RecordBody::self(), predicate, value}))
                m_body.leftOut.append(triple);
            return;
        }
        m_body.graph.add({nameOf(subject), predicate, isPage ? value : nameOf(value)});
        if (!isOtherRecord)
            visit(value);
        else if (!goesToServer)
            m_body.warnings.append(
                Tr::tr("'%1' in %2 does not go to this server, so only its address is sent.")
                    .arg(shortened(value.text(), 100), fieldNameOf(m_records, subject, predicate)));
    }

    RecordBody &m_body;
    const Records *m_records;
    const Graph &m_file;
    const FdpType &m_type;
    const QHash<Term, Term> &m_remotes;
    Term m_record;
    QList<Term> m_waiting;
    QSet<Term> m_seen;
};

} // namespace

QString fieldNameOf(const Records *records, Term node, Term property)
{
    const Field *field = records ? records->fieldOf(node, property) : nullptr;
    return field ? field->label : compactName(property);
}

RecordBody::RecordBody(const Graph &file, Term record, const FdpType &type, Term parent,
                       const QHash<Term, Term> &remotes, const Records *records)
{
    for (const Term own : type.classes)
        graph.add({self(), rdf::type, own});
    if (parent)
        graph.add({self(), fdp::isPartOf, parent});
    BodyCollector(*this, file, records, type, remotes).collect(record);
    warnings += warningsOnDefaults(file, record, type) + warningsOnValues(graph, records, record);
}

QByteArray RecordBody::turtle(const QList<Triple> &childLinks) const
{
    Graph whole = graph;
    for (const Triple &link : childLinks)
        whole.add({self(), link.predicate, link.object});
    // The server takes the first title that it finds, on whatever subject.
    return writeTurtle(whole, {},
                       {.rankOfRecord = [](Term subject) { return subject == self() ? 0 : 1; }});
}

} // namespace steward
