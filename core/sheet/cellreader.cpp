#include "core/sheet/cellreader.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/valueedits.h"
#include "core/document/wording.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/celltext.h"
#include "core/sheet/sheetnames.h"

namespace steward {

CellReader::CellReader(RecordColumns &columns, const Profile &profile, SheetContent &content)
    : m_columns(columns)
    , m_content(content)
    , m_records(content.graph, profile)
{}

void CellReader::read(const RecordColumn &column)
{
    const Term node = column.node;
    if (!m_content.places.contains({node})) {
        m_content.places.insert({node}, column.place(column.tab->headingRow()));
        for (const auto &[row, fieldRow] : column.tab->fieldRows()) {
            const Triple field{node, fieldRow.field->property()};
            if (fieldRow.field->obligation != Obligation::Optional
                && !m_content.places.contains(field))
                m_content.places.insert(field, column.place(row));
        }
    }
    for (const int row : column.rows)
        readCell(column, row);
    m_unclaimed.clear();
}

void CellReader::readCell(const RecordColumn &column, int row)
{
    const ClassTab::FieldRow &fieldRow = column.fieldRow(row);
    const Field &field = *fieldRow.field;
    const Cell &cell = column.cell(row);
    const auto isRestored = [&](const QString &text) {
        return column.exported
               && restore(column.node, column.exported, field.property(),
                          Baseline::digestOf(text, fieldRow.language), column.place(row));
    };
    if (isRestored(cell.text))
        return;

    const std::optional<QString> language = languageTagOf(fieldRow.language);
    if (!language)
        m_content.warn(
            column.place(row), {},
            Tr::tr(
                "'%1' is not a language code, so the text has no language. Write it as nl or en.")
                .arg(shortened(fieldRow.language)));
    const Entry entry{column, field, row, language.value_or(QString())};
    const auto isUnderstood = [&](const QString &text) {
        return interpret(entry, text).isUnderstood;
    };
    QString text = withoutPrompts(field, cell.text);
    // Behind words such as "our website" there may be a link.
    if (!field.isText() && !cell.link.isEmpty() && !text.contains(u"://") && !isUnderstood(text)
        && isUnderstood(cell.link))
        text = cell.link;
    for (const QString &part : partsOfCell(field, text, isUnderstood)) {
        if (isPlaceholder(field, part))
            m_content.leaveOut(column.place(row), part,
                               Tr::tr("It is taken to mean that there is no value."));
        else if (!isRestored(part))
            readPart(entry, part);
    }
}

void CellReader::readPart(const Entry &entry, const QString &text)
{
    const Reading reading = interpret(entry, text);
    const Triple triple{entry.column.node, entry.field.property(), reading.value};
    const CellPlace place = entry.column.place(entry.row);
    if (!reading.value || m_content.graph.contains(triple))
        return;
    for (const Triple &added :
         replaceValue(m_records, entry.field, {triple.subject, triple.predicate}, triple.object)
             .added)
        add(added, place);
    if (const QString complaint = complaintAbout(entry, text, reading); !complaint.isEmpty())
        m_content.warn(place, triple, complaint);
    if (const QString notice = entry.field.label + ": " + reading.assumption;
        !reading.assumption.isEmpty() && !m_content.notices.contains(notice))
        m_content.notices.append(notice);
}

/// Takes the exact value for a cell that still shows what was exported.
bool CellReader::restore(Term node, const Baseline::Record *exported, Term rowProperty,
                         const QString &digest, const CellPlace &place)
{
    Unclaimed &unclaimed = m_unclaimed[{node, exported}];
    if (unclaimed.isEmpty()) {
        for (const Baseline::Value &value : exported->values)
            unclaimed[{value.rowProperty, value.digest}].append(&value);
    }
    const auto alike = unclaimed.find({rowProperty, digest});
    if (alike == unclaimed.end())
        return false;
    const Baseline::Value *value = alike->size() > 1 ? alike->takeFirst() : alike->first();
    if (const Term object = m_columns.successorOf(value->value))
        add({node, value->property, object}, place);
    return true;
}

Reading CellReader::interpret(const Entry &entry, const QString &text) const
{
    const Field &field = entry.field;
    if (entry.column.cell(entry.row).kind == Cell::Kind::Error)
        return {Term::literal(text)};
    Reading reading = readCellPart(field, text, entry.language);
    if (field.targets.isEmpty() || (field.editor == Editor::Choice && reading.isUnderstood))
        return reading;

    QList<Term> nodes;
    for (const RecordColumn *other : m_columns.named(text)) {
        if (m_content.graph.contains({entry.column.node, field.property(), other->node}))
            return Reading::of(other->node);
        if (other->isOneOf(field.targets) && !nodes.contains(other->node))
            nodes.append(other->node);
    }
    if (nodes.size() == 1)
        return Reading::of(nodes.first());
    const Term spelled =
        text.startsWith(u"_:") || text.startsWith(u'<') ? m_columns.nodeAt(text) : Term();
    return spelled ? Reading::of(spelled) : reading;
}

QString CellReader::complaintAbout(const Entry &entry, const QString &text,
                                   const Reading &reading) const
{
    const Field &field = entry.field;
    const Cell::Kind kind = entry.column.cell(entry.row).kind;
    const QString shown = shortened(text);
    if (kind == Cell::Kind::Error)
        return Tr::tr("'%1' is what a formula left where it has no result. Type the value itself.")
            .arg(shown);
    if (kind == Cell::Kind::Date && field.isText())
        return Tr::tr("The spreadsheet has made a date of what was typed: '%1'. Check that this "
                      "was meant.")
            .arg(shown);
    if (!entry.column.fieldRow(entry.row).isKnown)
        return Tr::tr("The profile has no field %1 here, so '%2' was taken unchecked.")
            .arg(field.label, shown);
    if (reading.isUnderstood)
        return {};
    if (field.targets.isEmpty() || field.editor == Editor::Choice)
        return wrongValueText(field, reading.value);
    return (m_columns.isUntouched(text)
                ? Tr::tr("'%1' is an empty column. Fill it in, on the tab for '%2'.")
            : m_columns.named(text).size() > 1
                ? Tr::tr("'%1' fits several columns. Pick one by its heading, on the tab for '%2'.")
                : Tr::tr("'%1' is not the heading of a column on the tab for '%2'. Describe it "
                         "there, and pick it here."))
        .arg(shown, field.targets.first()->label);
}

void CellReader::read(const QString &tabName, const QList<OtherDatum> &data)
{
    const auto nodeAt = [this](const QString &address) {
        const Term node = m_columns.nodeAt(address);
        const Term successor = m_columns.successorOf(node);
        return successor ? successor : node;
    };
    for (const OtherDatum &datum : data) {
        const CellPlace place{tabName, datum.row, datum.valueColumn};
        const Term node = nodeAt(datum.record);
        const Term property = termNamed(datum.property, m_content.prefixes);
        if (!node || !property) {
            m_content.leaveOut(place, datum.value,
                               node ? Tr::tr("Its row names no field.")
                                    : Tr::tr("Its row has no address of a record."));
            continue;
        }
        const Baseline::Record *exported = m_columns.exportedAt(datum.record);
        if (exported
            && restore(node, exported, property, Baseline::digestOf(datum.value, datum.kind),
                       place))
            continue;
        const Term value = datum.read(m_content.prefixes, nodeAt);
        const Triple triple{node, property, value ? value : Term::literal(datum.value)};
        add(triple, place);
        if (!value)
            m_content.warn(place, triple,
                           Tr::tr("'%1' cannot be read as '%2', and is kept as text.")
                               .arg(shortened(datum.value), shortened(datum.kind)));
    }
}

void CellReader::add(const Triple &triple, const CellPlace &place)
{
    if (m_content.graph.add(triple))
        m_content.places.insert(triple, place);
}

} // namespace steward
