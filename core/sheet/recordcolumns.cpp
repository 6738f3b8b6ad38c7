#include "core/sheet/recordcolumns.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/profile/typedaddress.h"
#include "core/sheet/celltext.h"
#include "core/sheet/sheetnames.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QUuid>

namespace steward {
namespace {

QString columnName(const QString &heading)
{
    static const QRegularExpression lead(R"(\Avalues?\b\s*(?::|for\b)?\s*(?=\S))",
                                         QRegularExpression::CaseInsensitiveOption);
    return QString(heading).remove(lead);
}

QString nameKey(const QString &name)
{
    // Loosely compared, two addresses would too easily be the same.
    return name.contains(u"://") ? name.trimmed() : looseKey(name).replace("catalogue", "catalog");
}

QStringList filledTexts(const RecordColumn &column)
{
    QStringList texts;
    for (const int row : column.rows)
        texts.append(QString::number(row) + u' ' + column.cell(row).text.trimmed());
    return texts;
}

Term addressInIdentifier(const RecordColumn &column)
{
    static const QList<Term> identifiers{expandName("dct:identifier"),
                                         expandName("schema:identifier")};
    for (const int row : column.rows) {
        const QString text = column.cell(row).text.trimmed();
        if (identifiers.contains(column.fieldRow(row).field->property()) && isSurelyAnAddress(text)
            && !text.contains(u' '))
            return readWebAddress(text);
    }
    return {};
}

} // namespace

bool RecordColumn::isOneOf(const QList<const RecordClass *> &classes) const
{
    return recordClass() && std::ranges::any_of(classes, [this](const RecordClass *each) {
               return recordClass()->isA(*each);
           });
}

RecordColumns::RecordColumns(const std::deque<ClassTab> &tabs, const Baseline &baseline,
                             SheetContent &content)
    : m_content(content)
{
    for (const Baseline::Record &record : baseline.records) {
        m_exportedByAddress.insert(record.address, &record);
        if (!record.heading.isEmpty())
            m_exportedByHeading.insert(looseKey(record.heading), &record);
    }
    for (const ClassTab &tab : tabs)
        collect(tab);
    // Of a column and its copy, the one that still has its heading is the original.
    for (const bool onlyIfUnmoved : {true, false}) {
        for (RecordColumn &column : m_columns)
            claimAddress(column, onlyIfUnmoved);
    }
    QCryptographicHash fingerprint(QCryptographicHash::Sha1);
    for (const RecordColumn &column : m_columns) {
        if (column.isNew)
            fingerprint.addData(filledTexts(column).join(u'\n').toUtf8());
    }
    m_fingerprint = fingerprint.result();
    for (RecordColumn &column : m_columns) {
        giveAddress(column);
        indexNames(column);
    }
    for (const Baseline::Record &record : baseline.records) {
        if (record.node.isBlank() && !record.heading.isEmpty() && !m_owners.contains(record.node)
            && !m_successors.contains(record.node))
            m_successors.insert(record.node, {});
    }
}

QList<const RecordColumn *> RecordColumns::named(const QString &name) const
{
    const QString key = nameKey(name);
    if (key.isEmpty())
        return {};
    return m_byHeading.contains(key) ? m_byHeading[key] : m_byContent.value(key);
}

bool RecordColumns::isUntouched(const QString &name) const
{
    return m_untouched.contains(nameKey(name));
}

Term RecordColumns::nodeAt(const QString &address)
{
    if (const Baseline::Record *exported = exportedAt(address))
        return exported->node;
    if (address.startsWith(u"_:")) {
        Term &blank = m_labelledNodes[address];
        return blank ? blank : blank = Term::blank();
    }
    return address.startsWith(u'<') ? termNamed(address, {}) : readWebAddress(address);
}

void RecordColumns::collect(const ClassTab &tab)
{
    const Tab &cells = tab.cells();
    std::map<int, QList<int>> filled;
    for (auto row = cells.rows.upper_bound(tab.headingRow()); row != cells.rows.end(); ++row) {
        const auto field = tab.fieldRows().find(row->first);
        for (const auto &[column, cell] : row->second) {
            const bool mayBePrompt = tab.addressRow() < 0 && field != tab.fieldRows().end();
            if (!(mayBePrompt ? withoutPrompts(*field->second.field, cell.text)
                              : cell.text.trimmed())
                     .isEmpty())
                filled[column].append(row->first);
        }
    }
    for (const auto &[column, heading] : cells.rows.at(tab.headingRow())) {
        if (!filled.contains(column) && !tab.isDescription(column))
            m_untouched.insert(nameKey(columnName(heading.text)));
    }

    const bool isUnknown = !tab.recordClass() && tab.types().isEmpty();
    for (const auto &[index, rows] : filled) {
        if (tab.isDescription(index))
            continue;
        RecordColumn column{&tab, index, columnName(tab.headingOf(index))};
        const bool isRecord = !isUnknown && !tab.isForRemarks(index);
        for (const int row : rows) {
            if (isRecord && tab.fieldRows().contains(row))
                column.rows.append(row);
            else if (!isRecord || row != tab.addressRow())
                m_content.leaveOut(column.place(row), column.cell(row).text,
                                   isUnknown  ? Tr::tr("The profile has no such kind of record.")
                                   : isRecord ? Tr::tr("Its row names no field.")
                                              : Tr::tr("Its column is not a record. If it is meant "
                                                       "as one, fill in its title or name."));
        }
        if (isRecord && (!column.rows.isEmpty() || rows.contains(tab.addressRow())))
            m_columns.push_back(column);
    }
}

void RecordColumns::claimAddress(RecordColumn &column, bool onlyIfUnmoved)
{
    const int row = column.tab->addressRow();
    const QString address = column.cell(row).text.trimmed();
    const Baseline::Record *exported = exportedAt(address);
    const bool isUnmoved =
        exported && looseKey(exported->heading) == looseKey(column.tab->headingOf(column.index));
    if (column.node || address.isEmpty() || (onlyIfUnmoved && !isUnmoved))
        return;
    column.exported = exported;
    const Term node = nodeAt(address);
    if (!node) {
        m_content.leaveOut(column.place(row), address, Tr::tr("It is not an address."));
    } else if (m_owners.contains(node)) {
        m_content.warn(
            column.place(row), {},
            Tr::tr("The column '%1' has this address too, so this record gets a new one.")
                .arg(shortened(m_owners[node]->name)));
    } else {
        column.node = node;
        column.isNew = !exported;
        m_owners.insert(node, &column);
    }
}

void RecordColumns::giveAddress(RecordColumn &column)
{
    // Its address was changed or cleared, but its heading tells which record it is.
    const Baseline::Record *former =
        m_exportedByHeading.value(looseKey(column.tab->headingOf(column.index)));
    if (!column.exported && former && !m_owners.contains(former->node)
        && !m_successors.contains(former->node)) {
        column.exported = former;
        column.isNew = false;
        if (column.node)
            m_successors.insert(former->node, column.node);
        else
            column.node = former->node;
    }
    const Role role = column.recordClass() ? column.recordClass()->role : Role::Main;
    if (const Term address =
            column.node || role == Role::Part ? Term() : addressInIdentifier(column)) {
        // The same organisation is often written out twice, as creator and as publisher.
        const RecordColumn *other = m_owners.value(address);
        if (!other
            || (role == Role::Shared && other->tab == column.tab
                && filledTexts(*other) == filledTexts(column)))
            column.node = address;
    }
    if (!column.node && role == Role::Main) {
        const QByteArray place =
            (column.tab->cells().name + u' ' + QString::number(column.index)).toUtf8();
        const QUuid uuid = QUuid::createUuidV5({}, QByteArray(m_fingerprint + place));
        column.node = Term::iri(QString("urn:uuid:" + uuid.toString(QUuid::WithoutBraces)));
        column.hasMadeAddress = true;
    }
    if (!column.node)
        column.node = Term::blank();
    if (!m_owners.contains(column.node))
        m_owners.insert(column.node, &column);
}

void RecordColumns::indexNames(const RecordColumn &column)
{
    const auto add = [&column](QList<const RecordColumn *> &list) {
        if (list.isEmpty() || list.last() != &column)
            list.append(&column);
    };
    add(m_byHeading[nameKey(column.name)]);
    add(m_byHeading[nameKey(column.tab->headingOf(column.index))]);
    if (column.exported && !column.isNew)
        add(m_byContent[nameKey(column.exported->heading)]);
    for (const int row : column.rows) {
        const Field &field = *column.fieldRow(row).field;
        const bool isTitle = column.recordClass()
                             && column.recordClass()->titleProperties.contains(field.property());
        const bool identifies =
            field.isUnique
            || (column.hasMadeAddress && field.editor == Editor::Url && field.max == 1);
        if (isTitle || (column.isNew && identifies))
            add(m_byContent[nameKey(column.cell(row).text)]);
    }
}

} // namespace steward
