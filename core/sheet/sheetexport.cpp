#include "core/sheet/sheetexport.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/profile/typedaddress.h"
#include "core/rdf/graphcomparison.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/baseline.h"
#include "core/sheet/celltext.h"
#include "core/sheet/fieldrows.h"
#include "core/sheet/otherdata.h"
#include "core/sheet/sheetimport.h"
#include "core/sheet/sheetnames.h"
#include "core/xlsx/furniture.h"

#include <QRegularExpression>

namespace steward {
namespace {

/// Hands out names that differ also when they are compared loosely.
class UniqueNames
{
public:
    explicit UniqueNames(const QStringList &reserved)
    {
        for (const QString &name : reserved)
            take(name);
    }

    QString take(const QString &wanted)
    {
        QString name = wanted;
        for (int &number = m_lastNumbers[wanted]; m_taken.contains(looseKey(name));)
            name = QStringLiteral("%1 (%2)").arg(wanted, QString::number(++number + 1));
        m_taken.insert(looseKey(name));
        return name;
    }

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumbers;
};

QString tabNameFor(const QString &label)
{
    static const QRegularExpression forbidden(R"([\[\]:*?/\\']+)");
    return cellSafe(label).replace(forbidden, " ").simplified().left(25).trimmed();
}

QStringList reservedHeadings()
{
    QStringList headings;
    for (const QStringList &each : sheetHeadingsInEveryLanguage())
        headings += each;
    return headings;
}

QStringList reservedTabNames()
{
    constexpr SheetWord excelsOwn{u"History", u"Geschiedenis"};
    QStringList names;
    for (const SheetWord &name :
         {xlsx::guideFurniture.tabName(), xlsx::choicesFurniture.tabName(),
          xlsx::longTextsFurniture.tabName(), baselineTabName, otherDataTabName, excelsOwn})
        names += name.forms();
    return names;
}

class SheetPlanner
{
public:
    SheetPlanner(const Records &records, const QList<Finding> &problems)
        : m_records(records)
        , m_graph(records.graph())
        , m_prefixes(records.prefixes())
        , m_baseline{records.profile().id(), m_prefixes, sheetHeadings()}
        , m_plan{.profileLabel = records.profile().label(),
                 .columnHeadings = sheetHeadings(),
                 .otherData = {otherDataTabName.shown()}}
    {
        for (const Finding &problem : problems)
            m_notes[shownPlace(problem)].append(severityText(problem.severity) + ": "
                                                + problemText(records, problem));
    }

    SheetPlan run()
    {
        QHash<const RecordClass *, QList<Term>> members;
        for (const Term node : m_graph.subjects())
            members[m_records.classOf(node)].append(node);
        for (const RecordClass *recordClass : m_records.profile().classes())
            addTabs(*recordClass, members.value(recordClass));
        Progress::current().begin(Tr::tr("Filling the tabs"), m_plan.tabs.size());
        for (qsizetype tab = 0; tab < m_plan.tabs.size(); ++tab) {
            fillTab(m_plan.tabs[tab], m_contents[tab]);
            if (!Progress::current().advance())
                return std::move(m_plan);
        }
        addOtherData();
        m_plan.baseline = m_baseline.toTable();
        return std::move(m_plan);
    }

private:
    struct TabContent
    {
        const RecordClass *recordClass;
        QList<Term> nodes;
    };

    void addTabs(const RecordClass &recordClass, const QList<Term> &nodes)
    {
        m_firstTabs.insert(&recordClass, int(m_plan.tabs.size()));
        constexpr qsizetype step = SheetPlan::mostRecordsOnATab;
        for (qsizetype first = 0; first == 0 || first < nodes.size(); first += step) {
            const QList<Term> own = nodes.mid(first, step);
            const QString name = tabNameFor(recordClass.label);
            SheetPlan::ClassTab tab{m_tabNames.take(name.isEmpty() ? Tr::tr("Record") : name),
                                    recordClass.role == Role::Main,
                                    {},
                                    int(own.size())};
            const qsizetype spare = recordClass.role == Role::Shared ? 6 : 3;
            for (qsizetype column = 0; column < own.size() + spare; ++column) {
                const Term node = own.value(column);
                const QString title =
                    node ? cellSafe(shortened(m_records.titleOf(node), 70)) : QString();
                tab.headings.append(
                    m_headings.take(looseKey(title).isEmpty() ? QStringLiteral("%1 %2").arg(
                                        recordClass.label, QString::number(first + column + 1))
                                                              : title));
                if (node)
                    recordOf(node).heading = tab.headings.last();
            }
            m_plan.tabs.append(tab);
            m_contents.append({&recordClass, own});
        }
    }

    void fillTab(SheetPlan::ClassTab &tab, const TabContent &content)
    {
        const RecordClass &recordClass = *content.recordClass;
        SheetPlan::Row addresses = addressRow(recordClass, m_prefixes);
        for (int column = 0; column < tab.recordCount; ++column) {
            const Term node = content.nodes[column];
            addresses.values.insert(column, recordOf(node).address);
            addNotes(addresses, column, {node});
            for (const Term type : m_graph.objects(node, rdf::type)) {
                if (type == recordClass.iri || recordClass.parents.contains(type))
                    keep({node, rdf::type, type}, rdf::type, {});
            }
        }
        tab.rows.append(addresses);
        for (const Field &field : recordClass.fields) {
            if (!Progress::current().isCancelled())
                tab.rows += filledRows(field, content.nodes);
        }
    }

    QList<Triple> unshownValues(const Field &field, Term node) const
    {
        QList<Triple> triples = field.triplesOn(m_graph, node);
        triples.removeIf([this](const Triple &triple) { return m_kept.contains(triple); });
        return triples;
    }

    LanguageCounts languageCounts(const Field &field, const QList<Term> &nodes) const
    {
        LanguageCounts most;
        for (const Term node : nodes) {
            QHash<QString, qsizetype> counts;
            for (const Triple &triple : unshownValues(field, node)) {
                const QString language = triple.object.language();
                auto known = std::ranges::find(most, language, &LanguageCounts::value_type::first);
                qsizetype &count =
                    (known == most.end() ? most.emplaceBack(language, 0) : *known).second;
                count = std::max(count, ++counts[language]);
            }
        }
        return most;
    }

    QList<SheetPlan::Row> filledRows(const Field &field, const QList<Term> &nodes)
    {
        QList<SheetPlan::Row> rows = rowsForField(field, languageCounts(field, nodes), m_prefixes);
        const int choiceList = choiceListOf(field);
        QHash<QString, qsizetype> firstRows;
        for (qsizetype index = rows.size() - 1; index >= 0; --index) {
            firstRows.insert(rows[index].description[SheetPlan::Language], index);
            rows[index].choiceList = choiceList;
            rows[index].linkedTab =
                choiceList < 0 ? m_firstTabs.value(field.targets.value(0), -1) : -1;
        }
        for (int column = 0; column < nodes.size(); ++column) {
            QHash<QString, qsizetype> nextRows = firstRows;
            for (const Triple &triple : unshownValues(field, nodes[column])) {
                const QString language = triple.object.language();
                const QString shown = shownValue(field, triple.object);
                SheetPlan::Row &row = rows[nextRows[language]++];
                row.values.insert(column, shown);
                addNotes(row, column, triple);
                keep(triple, field.property(), Baseline::digestOf(shown, language));
            }
            addNotes(rows.first(), column, {nodes[column], field.property()});
        }
        return rows;
    }

    QString shownValue(const Field &field, Term value)
    {
        const bool isRecord =
            value.isBlank()
            || (!field.targets.isEmpty() && m_positions.contains(value) && !field.conceptOf(value));
        if (isRecord) {
            const Baseline::Record &record = recordOf(value);
            return record.heading.isEmpty() ? record.address : record.heading;
        }
        if (field.editor != Editor::Choice)
            return cellTextOf(field, value);
        QString &name = m_choiceNames[{&field, value}];
        return name.isEmpty() ? name = cellTextOf(field, value) : name;
    }

    int choiceListOf(const Field &field)
    {
        const Vocabularies offered = field.offered();
        if (offered.isEmpty() && field.editor != Editor::Boolean)
            return -1;
        if (!m_listsOffered.contains(offered)) {
            m_listsOffered.append(offered);
            m_plan.choiceLists.append(choiceNamesOf(field));
        }
        const qsizetype list = m_listsOffered.indexOf(offered);
        return m_plan.choiceLists[list].isEmpty() ? -1 : int(list);
    }

    void addOtherData()
    {
        for (const Triple &triple : m_graph.triples()) {
            if (m_kept.contains(triple))
                continue;
            const QString property = termName(triple.predicate, m_prefixes);
            const QString value = triple.object.isNode() ? recordOf(triple.object).address
                                                         : cellTextOf({}, triple.object);
            const QString kind = OtherDatum::kindOf(triple.object, m_prefixes);
            m_plan.otherData.rows.append({recordOf(triple.subject).address, property, value, kind});
            keep(triple, termNamed(property, m_prefixes), Baseline::digestOf(value, kind));
        }
        if (!m_plan.otherData.rows.isEmpty())
            m_plan.otherData.rows.prepend(OtherDatum::headings());
    }

    void addNotes(SheetPlan::Row &row, int column, const Triple &place)
    {
        QStringList notes = m_notes.take(place);
        if (notes.isEmpty())
            return;
        if (row.notes.contains(column))
            notes.prepend(row.notes[column]);
        row.notes.insert(column, notes.join(u'\n'));
    }

    void keep(const Triple &triple, Term rowProperty, const QString &digest)
    {
        m_kept.insert(triple);
        recordOf(triple.subject)
            .values.append({rowProperty, digest, triple.predicate, triple.object});
    }

    Baseline::Record &recordOf(Term node)
    {
        if (const auto position = m_positions.constFind(node); position != m_positions.cend())
            return m_baseline.records[*position];
        m_positions.insert(node, m_baseline.records.size());
        QString address =
            node.isBlank() ? QStringLiteral("_:n%1").arg(++m_blanks) : cellSafe(node.text());
        if (node.isIri() && readWebAddress(address) != node)
            address = u'<' + cellSafe(encodedIri(node.text())) + u'>';
        while (m_addresses.contains(address))
            address += u'+';
        m_addresses.insert(address);
        return m_baseline.records.emplaceBack(Baseline::Record{address, {}, node});
    }

    const Records &m_records;
    const Graph &m_graph;
    const Prefixes &m_prefixes;
    Baseline m_baseline;
    SheetPlan m_plan;
    QList<TabContent> m_contents;
    QHash<const RecordClass *, int> m_firstTabs;
    QHash<Term, qsizetype> m_positions; ///< In the baseline.
    QSet<Triple> m_kept;
    QSet<QString> m_addresses;
    int m_blanks = 0;
    QHash<Triple, QStringList> m_notes;
    QHash<std::pair<const Field *, Term>, QString> m_choiceNames;
    QList<Vocabularies> m_listsOffered;
    UniqueNames m_headings{reservedHeadings()};
    UniqueNames m_tabNames{reservedTabNames()};
};

} // namespace

SheetPlan planSheet(const Records &records, const QList<Finding> &problems)
{
    return SheetPlanner(records, problems).run();
}

Result<QByteArray> exportSheet(const Records &records, const QList<Finding> &problems)
{
    const SheetPlan plan = planSheet(records, problems);
    if (Progress::current().isCancelled())
        return Error{Tr::tr("Writing was cancelled.")};
    Result<QByteArray> bytes = writeSheet(plan);
    if (!bytes)
        return bytes;
    const Result<SheetFile> readBack = SheetFile::open(*bytes);
    if (!readBack)
        return Error{Tr::tr("Nothing was saved, because the result could not be read back: %1")
                         .arg(readBack.error().text)};
    if (!sameGraph(readBack->read(records.profile()).graph, records.graph()))
        return Error{Tr::tr("Nothing was saved, because the result would differ from your data.")};
    return bytes;
}

} // namespace steward
