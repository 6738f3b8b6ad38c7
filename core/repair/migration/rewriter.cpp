#include "core/repair/migration/rewriter.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/profile/reading.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/prefixes.h"
#include "core/repair/migration/valueconversion.h"

#include <QSet>

namespace steward {
namespace {

/// Long enough to keep the end of an address, which is where two of them differ.
constexpr qsizetype longestQuote = 120;

class Rewriter
{
public:
    Rewriter(const MigrationRule &rule, const Records &records,
             const VocabularyLibrary &vocabularies)
        : m_rule(rule)
        , m_records(records)
        , m_graph(records.graph())
        , m_formerList(rule.formerList.isEmpty() ? nullptr
                                                 : vocabularies.vocabulary(rule.formerList))
    {}

    Rewrite run()
    {
        for (const Term node : m_graph.subjects()) {
            const RecordClass *recordClass = m_records.classOf(node);
            if (!recordClass || (m_rule.recordClass && recordClass->iri != m_rule.recordClass))
                continue;
            for (const Term property : m_rule.properties)
                rewrite(node, *recordClass, property);
        }
        return m_result;
    }

private:
    void rewrite(Term node, const RecordClass &recordClass, Term property)
    {
        const Field *field = recordClass.field(m_rule.to ? m_rule.to : property);
        switch (m_rule.kind) {
        case MigrationRule::Kind::Rename:
            rename(node, property, field);
            break;
        case MigrationRule::Kind::Convert:
            if (field)
                convert(node, property, *field);
            break;
        case MigrationRule::Kind::Copy:
            if (field && field->countOn(m_graph, node) == 0)
                copy(node, property, *field);
            break;
        case MigrationRule::Kind::Type:
            stateTypes(node, property);
            break;
        }
    }

    void rename(Term node, Term property, const Field *field)
    {
        for (const Term value : m_graph.objects(node, property)) {
            const bool isOtherKind =
                m_rule.only != MigrationRule::Only::Any
                && value.isLiteral() != (m_rule.only == MigrationRule::Only::Text);
            const Triple renamed{node, m_rule.to, value};
            // Where the one place is taken by another value, that is the newer one.
            const bool isTaken = field && field->max == 1 && m_graph.object(node, m_rule.to)
                                 && !m_graph.contains(renamed);
            if (isOtherKind || isTaken)
                continue;
            m_result.edit.removed.append({node, property, value});
            add(renamed, Tr::tr("'%1' is now stored as %2 instead of %3.")
                             .arg(quoted(value), compactName(m_rule.to), compactName(property)));
        }
    }

    void convert(Term node, Term property, const Field &field)
    {
        for (const Term value : m_graph.objects(node, property)) {
            const Reading reading = successorOf(value, field);
            if (!reading.isUnderstood || reading.value == value)
                continue;
            m_result.edit.removed.append({node, property, value});
            add({node, property, reading.value}, conversionText(field, value, reading));
            // What the file says about the old value goes along with it.
            if (reading.value.isIri()) {
                for (const Triple &said : m_graph.triplesOf(value))
                    m_result.edit.append({{said}, {{reading.value, said.predicate, said.object}}});
            }
        }
    }

    void copy(Term node, Term property, const Field &field)
    {
        const QList<Term> sources =
            m_rule.holder ? toList(m_graph.subjects(m_rule.holder, node)) : QList{node};
        const Term value = agreedValue(sources, property);
        // An address under the same property is the only value that needs no reading.
        const bool isReady = value.isIri() && property == m_rule.to;
        const Term copied = !value || isReady ? value : successorOf(value, field).value;
        if (!copied || !field.accepts(copied))
            return;
        const QString shown = shortened(displayText(field, copied), longestQuote);
        add({node, m_rule.to, copied},
            m_rule.holder
                ? Tr::tr("'%1' is copied from %2.")
                      .arg(shown, recordText(m_records, {.focus = sources.first()}))
                : Tr::tr("'%1' is filled in, since %2 is '%3'.")
                      .arg(shown, fieldText(m_records, {.focus = node, .property = property}),
                           quoted(value)));
    }

    void stateTypes(Term node, Term property)
    {
        for (const Term value : m_graph.objects(node, property)) {
            // A type would have a record that is described elsewhere checked here, and fail.
            if (m_graph.outgoing(value).empty() || m_graph.object(value, rdf::type)
                || m_typed.contains(value))
                continue;
            m_typed.insert(value);
            m_result.edit.added.append({value, rdf::type, m_rule.to});
            const RecordClass *stated = m_records.profile().classByIri(m_rule.to);
            report(node, property,
                   Tr::tr("The value is now marked as a record of the kind '%1'.")
                       .arg(stated ? stated->label : compactName(m_rule.to)));
        }
    }

    Reading successorOf(Term value, const Field &field) const
    {
        if (const Reading direct = convertedFor(field, value); direct.isUnderstood)
            return direct;
        if (const Concept *former = m_formerList ? m_formerList->find(value) : nullptr)
            return conceptNamed(field, former->english);
        return conceptNamed(field, m_rule.equivalents.value(value));
    }

    /// The one value that each of `nodes` has for `property`; none where they leave a doubt.
    Term agreedValue(const QList<Term> &nodes, Term property) const
    {
        const Term value = m_graph.object(nodes.value(0), property);
        const bool allAgree = std::ranges::all_of(nodes, [&](Term node) {
            const Graph::Terms values = m_graph.objects(node, property);
            return values.size() == 1 && values.front() == value;
        });
        return allAgree ? value : Term();
    }

    QString conversionText(const Field &field, Term value, const Reading &reading) const
    {
        if (const Concept *choice = field.conceptOf(reading.value)) {
            return Tr::tr("'%1' is replaced by the choice '%2' from the list that %3 uses.")
                .arg(quoted(value), choice->label(), m_records.profile().label());
        }
        const QString change =
            value.text() == reading.value.text()
                ? Tr::tr("'%1' is now stored as the kind of value that %2 asks for.")
                      .arg(quoted(value), m_records.profile().label())
                : Tr::tr("'%1' is now written as '%2'.").arg(quoted(value), quoted(reading.value));
        return reading.assumption.isEmpty() ? change : change + u' ' + reading.assumption;
    }

    QString quoted(Term value) const
    {
        return shortened(value.isBlank() ? m_records.nameOf(value) : value.text(), longestQuote);
    }

    void add(const Triple &triple, const QString &change)
    {
        m_result.edit.added.append(triple);
        report(triple.subject, triple.predicate, change);
    }

    void report(Term node, Term property, const QString &change)
    {
        m_result.changes.append(
            messageText(m_records, {.focus = node, .property = property, .text = change}));
    }

    const MigrationRule &m_rule;
    const Records &m_records;
    const Graph &m_graph;
    std::shared_ptr<const Vocabulary> m_formerList;
    QSet<Term> m_typed;
    Rewrite m_result;
};

} // namespace

Rewrite rewriteBy(const MigrationRule &rule, const Records &records,
                  const VocabularyLibrary &vocabularies)
{
    return Rewriter(rule, records, vocabularies).run();
}

} // namespace steward
