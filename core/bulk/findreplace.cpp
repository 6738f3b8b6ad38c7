#include "core/bulk/findreplace.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/bulk/valuewording.h"
#include "core/document/recordedits.h"
#include "core/profile/typedtext.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"

#include <QRegularExpression>
#include <QSet>

namespace steward {
namespace {

QRegularExpression patternFor(const ReplaceRequest &request)
{
    const QString text = QRegularExpression::escape(request.sought);
    return QRegularExpression(
        request.isWholeWords ? R"((?<![\w\p{M}]))" + text + R"((?![\w\p{M}]))" : text,
        QRegularExpression::UseUnicodePropertiesOption
            | (request.matchesCase ? QRegularExpression::NoPatternOption
                                   : QRegularExpression::CaseInsensitiveOption));
}

QList<Term> withBlankParts(const Records &records, const QList<Term> &chosen)
{
    QList<Term> nodes;
    QSet<Term> seen;
    const auto add = [&](Term node) {
        if (!seen.contains(node))
            nodes.append(*seen.insert(node));
    };
    std::ranges::for_each(chosen, add);
    qsizetype visited = 0;
    while (visited < nodes.size()) {
        for (const Triple &triple : records.graph().triplesOf(nodes[visited++])) {
            if (triple.object.isBlank() && !records.isRecord(triple.object))
                add(triple.object);
        }
    }
    return nodes;
}

bool isSoundAddress(Term iri, Term earlier)
{
    return std::ranges::none_of(iri.utf8(), isForbiddenInIri)
           && (isAbsoluteIri(iri.utf8()) || !isAbsoluteIri(earlier.utf8()));
}

class Replacer
{
public:
    Replacer(const Records &records, const ReplaceRequest &request)
        : m_records(records)
        , m_graph(records.graph())
        , m_request(request)
        , m_pattern(patternFor(request))
    {}

    ReplacePlan plan()
    {
        const QList<Term> nodes = m_request.records.isEmpty()
                                      ? m_graph.subjects()
                                      : withBlankParts(m_records, m_request.records);
        Progress &progress = Progress::current();
        progress.begin(Tr::tr("Searching"), nodes.size());
        for (const Term node : nodes) {
            if (!progress.advance())
                break;
            if (m_request.includesAddresses && !m_request.property && isDescribed(node))
                rename(node);
            for (const Triple &triple : m_graph.triplesOf(node)) {
                if (isSearched(triple))
                    replaceIn(triple);
            }
        }
        writeEdit();
        return m_plan;
    }

private:
    bool isDescribed(Term node) const { return isDescribedAddress(m_graph, node); }

    bool isLink(const Triple &triple) const
    {
        return isDescribed(triple.object) && !namesWebPage(triple.predicate, triple.object);
    }

    bool isSearched(const Triple &triple) const
    {
        if (triple.predicate == rdf::type || triple.object.isBlank())
            return false;
        if (m_request.property && triple.predicate != m_request.property) {
            const Field *field = m_records.fieldOf(triple.subject, triple.predicate);
            if (!field || !field->properties.contains(m_request.property))
                return false;
        }
        const bool isAddress = triple.object.isIri() || triple.object.datatype() == xsd::anyURI;
        return !isAddress || (m_request.includesAddresses && !isLink(triple));
    }

    /// `value` itself where nothing is found, and no term where nothing is left.
    Term replaced(Term value) const
    {
        const QString old = value.text();
        if (!old.contains(m_pattern))
            return value;
        // QString::replace would read \1 in the replacement as a reference.
        const QString text = old.split(m_pattern).join(m_request.replacement);
        if (text.trimmed().isEmpty())
            return {};
        if (value.isIri())
            return Term::iri(text);
        return value.hasLanguage() ? Term::tagged(text, value.language())
                                   : Term::literal(text, value.datatype());
    }

    QString cautionFor(const Triple &old, Term value) const
    {
        const Field *field = m_records.fieldOf(old.subject, old.predicate);
        if (!value)
            return Tr::tr("Nothing is left of the value, so it is removed.");
        if (value.isIri() && !isSoundAddress(value, old.object))
            return Tr::tr("This is not a valid address.");
        const bool isMalformed = value.isLiteral() && !isWellFormed(value);
        if (isMalformed || (field && !(suitsField(*field, value) && field->accepts(value))))
            return Tr::tr("This is not valid for its field.");
        if (field && !field->isOpenList && field->conceptOf(old.object) && !field->conceptOf(value))
            return Tr::tr("This is not in the list of its field.");
        return {};
    }

    void replaceIn(const Triple &triple)
    {
        const Term value = replaced(triple.object);
        if (value == triple.object)
            return;
        m_values.insert(triple, value);
        m_touched.append(triple);
        ++m_plan.changed;
        note({recordLabel(m_records, triple.subject),
              fieldLabel(m_records, triple.subject, triple.predicate), triple.object.text(),
              value.text(), cautionFor(triple, value)});
    }

    void rename(Term record)
    {
        const Term address = replaced(record);
        if (address == record)
            return;
        QString caution;
        if (!address || !isSoundAddress(address, record)) {
            caution = Tr::tr("This is not a valid address, so the record keeps its own.");
        } else if (isDescribed(address) || m_taken.contains(address)) {
            caution = Tr::tr("Another record has this address, so the record keeps its own.");
        } else {
            m_addresses.insert(record, address);
            m_taken.insert(address);
            m_touched += m_graph.triplesOf(record) + m_graph.triplesTo(record);
            ++m_plan.changed;
        }
        note({recordLabel(m_records, record), Tr::tr("Its own address"), record.text(),
              address.text(), caution});
    }

    void note(const ReplacePlan::Step &step)
    {
        m_plan.steps.append(step);
        m_plan.cautions += step.caution.isEmpty() ? 0 : 1;
    }

    void writeEdit()
    {
        const auto addressOf = [this](Term node) { return m_addresses.value(node, node); };
        QHash<Term, qsizetype> usesGone;
        QSet<Triple> done;
        for (const Triple &old : std::as_const(m_touched)) {
            if (done.contains(old))
                continue;
            done.insert(old);
            const Term value =
                m_values.value(old, isLink(old) ? addressOf(old.object) : old.object);
            m_plan.edit.removed.append(old);
            if (value)
                m_plan.edit.added.append({addressOf(old.subject), old.predicate, value});
            if (value != old.object && old.object.isIri() && !isDescribed(old.object))
                moveClassStatements(old.object, value, ++usesGone[old.object]);
        }
    }

    void moveClassStatements(Term from, Term to, qsizetype usesGone)
    {
        for (const Triple &statement : m_graph.triplesOf(from)) {
            if (to && usesGone == 1)
                m_plan.edit.added.append({to, statement.predicate, statement.object});
            if (usesGone == m_graph.referenceCount(from))
                m_plan.edit.removed.append(statement);
        }
    }

    const Records &m_records;
    const Graph &m_graph;
    const ReplaceRequest &m_request;
    const QRegularExpression m_pattern;
    QList<Triple> m_touched;
    QHash<Triple, Term> m_values;
    QHash<Term, Term> m_addresses;
    QSet<Term> m_taken;
    ReplacePlan m_plan;
};

} // namespace

ReplacePlan planReplace(const Records &records, const ReplaceRequest &request)
{
    return request.sought.isEmpty() ? ReplacePlan() : Replacer(records, request).plan();
}

} // namespace steward
