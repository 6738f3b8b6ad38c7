#include "core/bulk/filemerge.h"

#include "core/base/tr.h"
#include "core/bulk/valuewording.h"
#include "core/rdf/blankcontents.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"
#include "core/sheet/sheetimport.h"

#include <QFileInfo>
#include <QSet>

namespace steward {
namespace {

/// What each relative IRI of a graph stands for.
QHash<Term, Term> completedIris(const Graph &graph, const QString &path)
{
    const std::string base = fileIri(path);
    QHash<Term, Term> completed;
    for (const auto &[subject, predicate, object] : graph.triples()) {
        for (const Term term : {subject, predicate, object}) {
            if (const Term whole = resolved(term, base); whole != term)
                completed.insert(term, whole);
        }
    }
    return completed;
}

/// A graph that takes in others, without a second copy of the blank nodes that it has.
class GraphUnion
{
public:
    explicit GraphUnion(const Graph &first)
        : graph(first)
    {
        const BlankContents contents(first);
        for (const Triple &triple : first.triples()) {
            if (triple.subject.isIri() && triple.object.isBlank())
                m_parts.insert(partOf(triple, contents), triple.object);
            if (triple.subject.isBlank())
                m_blankContents.insert(contents.digestOf(triple.subject));
        }
    }

    void takeIn(const Graph &other)
    {
        const BlankContents contents(other);
        const QList<Triple> triples = other.triples();
        m_copies.clear();
        m_reached.clear();
        // First, so that a new link to a shared part leads to the one that is here.
        for (const Triple &triple : triples) {
            if (triple.subject.isIri() && triple.object.isBlank()) {
                markReached(other, triple.object);
                if (const Term known = m_parts.value(partOf(triple, contents)))
                    m_copies.insert(triple.object, known);
            }
        }
        QHash<Part, Term> newParts;
        for (const Triple &triple : triples) {
            if (!triple.subject.isIri())
                continue;
            if (!triple.object.isBlank()) {
                add(triple);
            } else if (const Part part = partOf(triple, contents); !m_parts.contains(part)) {
                newParts.insert(part, copyOf(other, triple.object));
                add({triple.subject, triple.predicate, newParts.value(part)});
            }
        }
        m_parts.insert(newParts);
        takeInLooseNodes(other, contents);
    }

    Graph graph;
    QList<Triple> added;

private:
    using Part = std::pair<Triple, size_t>;

    static Part partOf(const Triple &link, const BlankContents &contents)
    {
        return {{link.subject, link.predicate, {}}, contents.digestOf(link.object)};
    }

    /// The blank nodes that no IRI leads to: those at the top, and then rings.
    void takeInLooseNodes(const Graph &other, const BlankContents &contents)
    {
        QList<Term> blanks = other.subjects();
        blanks.removeIf([](Term node) { return !node.isBlank(); });
        std::ranges::stable_partition(blanks,
                                      [&](Term node) { return other.incoming(node).empty(); });
        for (const Term node : std::as_const(blanks)) {
            if (!m_reached.contains(node) && !m_blankContents.contains(contents.digestOf(node)))
                copyOf(other, node);
            markReached(other, node);
        }
        for (const Term node : std::as_const(blanks))
            m_blankContents.insert(contents.digestOf(node));
    }

    void markReached(const Graph &other, Term top)
    {
        for (QList<Term> open{top}; !open.isEmpty();) {
            const Term node = open.takeLast();
            if (!node.isBlank() || m_reached.contains(node))
                continue;
            m_reached.insert(node);
            for (const Triple &triple : other.triplesOf(node))
                open.append(triple.object);
        }
    }

    /// The copies have no labels, since each file has its own.
    Term copyOf(const Graph &other, Term top)
    {
        QList<Term> open;
        const auto counterpart = [&](Term term) {
            if (term.isBlank() && !m_copies.contains(term)) {
                m_copies.insert(term, Term::blank());
                open.append(term);
            }
            return m_copies.value(term, term);
        };
        const Term copy = counterpart(top);
        while (!open.isEmpty()) {
            for (const auto &[subject, predicate, object] : other.triplesOf(open.takeFirst()))
                add({counterpart(subject), predicate, counterpart(object)});
        }
        return copy;
    }

    void add(const Triple &triple)
    {
        if (graph.add(triple))
            added.append(triple);
    }

    QHash<Part, Term> m_parts;
    QSet<size_t> m_blankContents;
    QHash<Term, Term> m_copies;
    QSet<Term> m_reached;
};

void describeMerge(FileMergePlan &plan, const Graph &before, const Records &after)
{
    Graph news;
    for (const Triple &triple : std::as_const(plan.edit.added))
        news.add(triple);
    for (const Term node : news.subjects()) {
        if (!after.isRecord(node))
            continue;
        const QString record = recordLabel(after, node);
        const bool isNew = before.outgoing(node).empty();
        ++(isNew ? plan.newRecords : plan.changedRecords);
        if (isNew)
            plan.steps.append({record, Tr::tr("New record")});
        for (const Graph::Property &property : news.outgoing(node)) {
            if (!isNew)
                plan.steps.append(
                    {record, Tr::tr("%1 gets %2.")
                                 .arg(fieldLabel(after, node, property.predicate),
                                      quotedValues(
                                          after, toList(news.objects(node, property.predicate))))});
            const Field *field = after.fieldOf(node, property.predicate);
            if (!field || !field->max || field->countOn(after.graph(), node) <= *field->max)
                continue;
            QList<Term> values;
            for (const Triple &triple : field->triplesOn(after.graph(), node))
                values.append(triple.object);
            plan.clashes.append(
                {record, Tr::tr("%1 gets more values than it may have: %2. All are kept, for you "
                                "to choose from.")
                             .arg(field->label, quotedValues(after, values))});
        }
    }
}

} // namespace

Result<IncomingFile> IncomingFile::read(const QString &path, const Profile &profile)
{
    const Result<QByteArray> bytes = readFileBytes(path);
    if (!bytes)
        return bytes.error();
    if (!isSpreadsheet(*bytes, path)) {
        Result<ParsedRdf> parsed = readRdfContent(*bytes, path);
        if (!parsed)
            return parsed.error();
        return IncomingFile{path, std::move(parsed->graph), parsed->notices};
    }
    const Result<SheetFile> file = SheetFile::open(*bytes);
    if (!file)
        return file.error();
    SheetContent sheet = file->read(profile);
    for (const Finding &finding : std::as_const(sheet.findings))
        sheet.notices.append(finding.text);
    for (const SheetContent::Question &question : std::as_const(sheet.questions))
        sheet.notices.append(question.text);
    return IncomingFile{path, std::move(sheet.graph), sheet.notices};
}

FileMergePlan planFileMerge(const Records &records, const QString &ownPath,
                            const QList<IncomingFile> &files)
{
    QHash<Term, Term> ownSpellings;
    if (!ownPath.isEmpty()) {
        const QHash<Term, Term> completed = completedIris(records.graph(), ownPath);
        for (const auto &[relative, whole] : completed.asKeyValueRange())
            ownSpellings.insert(whole, relative);
    }
    FileMergePlan plan;
    GraphUnion merged(records.graph());
    for (const IncomingFile &file : files) {
        const QString name = QFileInfo(file.path).fileName();
        for (const QString &notice : file.notices)
            plan.notices.append(Error{notice}.describedAt(name));
        const QHash<Term, Term> completed = completedIris(file.graph, file.path);
        if (!completed.isEmpty())
            plan.notices.append(
                Tr::tr("%1: Its relative addresses are completed with the place of that file.")
                    .arg(name));
        const auto spelled = [&](Term term) {
            const Term whole = completed.value(term, term);
            return ownSpellings.value(whole, whole);
        };
        Graph incoming;
        for (const auto &[subject, predicate, object] : file.graph.triples())
            incoming.add({spelled(subject), spelled(predicate), spelled(object)});
        merged.takeIn(incoming);
    }
    plan.edit.added = merged.added;
    describeMerge(plan, records.graph(), {merged.graph, records.profile(), records.prefixes()});
    return plan;
}

} // namespace steward
