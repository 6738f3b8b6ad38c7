#include "core/sheet/owners.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/sheet/sheetnames.h"

#include <QRegularExpression>

namespace steward {
namespace {

constexpr qsizetype mostAnswers = 200;

/// A field of a record that could hold another.
struct Opening
{
    const RecordColumn *owner;
    const Field *field;

    Triple linkTo(const RecordColumn &part) const
    {
        return {owner->node, field->property(), part.node};
    }
    QString text() const { return shortened(owner->name) + " › " + field->label; }
};

/// The two halves of "Creator (Dataset A)".
struct Claim
{
    QString field;
    QString owner;

    explicit Claim(const QString &name)
    {
        static const QRegularExpression halves(R"(\A([^(]*)\((.*)\)[\s\d]*\z)");
        const QRegularExpressionMatch match = halves.match(name);
        field = looseKey(match.hasMatch() ? match.captured(1) : name);
        owner = match.captured(2);
    }
};

bool isCalled(const RecordColumn &owner, const Field &field, const QString &key)
{
    QStringList names = field.names + QStringList{localName(field.property())};
    for (const auto &[row, fieldRow] : owner.tab->fieldRows()) {
        if (fieldRow.field == &field)
            names.append(fieldRow.label);
    }
    return startsWithAName(key, names);
}

/// The fields of `owner` that take such a record: those that its heading names, if it names any.
QList<Opening> openingsIn(const RecordColumn &owner, const RecordColumn &part)
{
    if (!owner.recordClass() || &owner == &part)
        return {};
    const bool isMain = part.recordClass()->role == Role::Main;
    QList<Opening> all;
    for (const Field &field : owner.recordClass()->fields) {
        if (part.isOneOf(field.targets) && (!isMain || (field.contains && owner.tab != part.tab)))
            all.append({&owner, &field});
    }
    const QString claimed = Claim(part.name).field;
    QList<Opening> named = all;
    named.removeIf([&](const Opening &each) { return !isCalled(owner, *each.field, claimed); });
    // Of a dataset's distributions, samples and reports, the first is the usual one.
    return !named.isEmpty() ? named : isMain ? all.mid(0, 1) : all;
}

QList<const RecordColumn *> claimedOwners(const RecordColumns &columns, const RecordColumn &part)
{
    static const QRegularExpression between(R"([,;&+]|\b(and|en)\b)");
    const QString text = Claim(part.name).owner;
    QList<const RecordColumn *> owners;
    for (const QString &name :
         columns.named(text).isEmpty() ? text.split(between) : QStringList(text)) {
        if (const QList<const RecordColumn *> found = columns.named(name); found.size() == 1)
            owners += found;
    }
    return owners;
}

class StrayLinker
{
public:
    StrayLinker(const RecordColumns &columns, SheetContent &content)
        : m_columns(columns)
        , m_content(content)
        , m_graph(content.graph)
    {}

    void run()
    {
        // All are weighed before any is linked, or the first would take a lone place.
        QList<std::pair<const RecordColumn *, QList<Opening>>> strays;
        for (const RecordColumn &column : m_columns.all()) {
            if (column.isNew && column.recordClass() && m_graph.incoming(column.node).empty())
                strays.append({&column, openingsFor(column)});
        }
        QHash<Triple, qsizetype> takers;
        for (const auto &[stray, openings] : std::as_const(strays)) {
            if (openings.size() == 1)
                ++takers[openings.first().linkTo({})];
        }
        for (const auto &[stray, openings] : std::as_const(strays)) {
            const qsizetype rivals = openings.size() == 1 ? takers[openings.first().linkTo({})] : 0;
            const bool isClear = rivals > 0
                                 && rivals <= openings.first().field->max.value_or(rivals)
                                 && !m_columns.isUntouched(Claim(stray->name).owner);
            if (isClear)
                link(*stray, openings.first(), rivals);
            else if (!openings.isEmpty() || !stray->recordClass()->startsFile)
                ask(*stray, openings);
        }
        m_content.rename(m_renamed);
    }

private:
    QList<Opening> openingsFor(const RecordColumn &part) const
    {
        const QList<const RecordColumn *> claimed = claimedOwners(m_columns, part);
        QList<Opening> openings;
        for (const RecordColumn &owner : m_columns.all()) {
            if (openings.size() > mostAnswers)
                break;
            if (!claimed.isEmpty() && !claimed.contains(&owner))
                continue;
            for (const Opening &opening : openingsIn(owner, part)) {
                const Field &field = *opening.field;
                const bool isFull =
                    field.countOn(m_graph, owner.node) >= field.max.value_or(INT_MAX);
                // What can stand alone is only put in a new record that cannot do without it.
                const bool isWanted =
                    !part.recordClass()->startsFile || (owner.isNew && field.min > 0);
                if (isWanted && !isFull)
                    openings.append(opening);
            }
        }
        return openings;
    }

    /// Where the owner lists as many unknown addresses as there are strays, those are theirs.
    void link(const RecordColumn &part, const Opening &opening, qsizetype rivals)
    {
        const Triple field = opening.linkTo({});
        if (!m_spareAddresses.contains(field)) {
            QList<Term> listed = toList(m_graph.objects(field.subject, field.predicate));
            listed.removeIf(
                [this](Term value) { return !value.isIri() || !m_graph.outgoing(value).empty(); });
            m_spareAddresses.insert(
                field, listed.size() == rivals && opening.owner->isNew ? listed : QList<Term>());
        }
        QList<Term> &spare = m_spareAddresses[field];
        if (part.hasMadeAddress && !spare.isEmpty()) {
            const Term address = spare.takeFirst();
            m_renamed.insert(part.node, address);
            m_content.notices.append(
                Tr::tr("'%1' is taken to be %2, which is listed under %3.")
                    .arg(shortened(part.name), address.text(), opening.text()));
        } else {
            m_graph.add(opening.linkTo(part));
            m_content.notices.append(
                Tr::tr("'%1' is put under %2.").arg(shortened(part.name), opening.text()));
        }
    }

    void ask(const RecordColumn &part, const QList<Opening> &openings)
    {
        const CellPlace place = part.place(part.tab->headingRow());
        SheetContent::Question question{
            Tr::tr("The sheet does not say to which record '%1' belongs (%2).")
                .arg(shortened(part.name), place.text())};
        for (const Opening &opening : openings)
            question.answers.append({opening.text(), opening.linkTo(part)});
        m_content.namedCells.insert(question.text, place);
        if (openings.isEmpty())
            m_content.warn(place, {},
                           Tr::tr("No record uses '%1'. Pick it in the field to which it belongs.")
                               .arg(shortened(part.name)));
        else
            m_content.questions.append(question);
    }

    const RecordColumns &m_columns;
    SheetContent &m_content;
    Graph &m_graph;
    QHash<Triple, QList<Term>> m_spareAddresses;
    QHash<Term, Term> m_renamed;
};

} // namespace

void linkByHeadings(const RecordColumns &columns, SheetContent &content)
{
    for (const RecordColumn &part : columns.all()) {
        if (!part.isNew || !part.recordClass())
            continue;
        for (const RecordColumn *owner : claimedOwners(columns, part)) {
            if (const QList<Opening> openings = openingsIn(*owner, part); openings.size() == 1)
                content.graph.add(openings.first().linkTo(part));
        }
    }
}

void linkStrays(const RecordColumns &columns, SheetContent &content)
{
    StrayLinker(columns, content).run();
}

} // namespace steward
