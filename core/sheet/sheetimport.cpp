#include "core/sheet/sheetimport.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/cellreader.h"
#include "core/sheet/owners.h"

#include <algorithm>

namespace steward {
namespace {

const Tab *baselineTabOf(const Workbook &workbook)
{
    const auto found = std::ranges::find_if(workbook.tabs, Baseline::isOn);
    return found == workbook.tabs.end() ? nullptr : &*found;
}

Baseline readBaseline(const Tab *tab, SheetContent &content)
{
    Result<Baseline> baseline = tab ? Baseline::readHead(*tab) : Baseline();
    if (!tab || !baseline)
        return {};
    for (const int row : baseline->readRecords(*tab))
        content.warn(
            {tab->name, row, 0}, {},
            Tr::tr(
                "What was exported is damaged here, so one record is read from its cells alone."));
    content.prefixes = baseline->prefixes;
    for (const Baseline::Record &record : std::as_const(baseline->records)) {
        for (const Baseline::Value &value : record.values)
            content.exported.add({record.node, value.property, value.value});
    }
    return *baseline;
}

void addTypes(const RecordColumn &column, Graph &graph)
{
    if (!column.exported) {
        for (const Term type : column.tab->types())
            graph.add({column.node, rdf::type, type});
        return;
    }
    for (const Baseline::Value &value : column.exported->values) {
        if (value.digest.isEmpty())
            graph.add({column.node, value.property, value.value});
    }
}

void warnOfUnreadTab(const Tab &tab, SheetContent &content)
{
    const auto &[row, cells] = *tab.rows.begin();
    content.warn({tab.name, row, cells.begin()->first}, {},
                 Tr::tr("This tab has no row of headings such as 'Property URI', so nothing on it "
                        "was imported."));
}

} // namespace

QString CellPlace::text() const
{
    return tab.isEmpty() ? QString() : Tr::tr("tab '%1', cell %2").arg(tab, cellName(row, column));
}

CellPlace SheetContent::placeOf(const Triple &triple) const
{
    if (const auto exact = places.constFind(triple); exact != places.cend())
        return *exact;
    const Triple firstValue{triple.subject, triple.predicate,
                            graph.object(triple.subject, triple.predicate)};
    return places.value(firstValue, places.value({triple.subject, triple.predicate},
                                                 places.value({triple.subject})));
}

void SheetContent::warn(const CellPlace &place, const Triple &about, const QString &text)
{
    findings.append({.severity = Severity::Warning,
                     .focus = about.subject,
                     .property = about.predicate,
                     .value = about.object,
                     .constraint = cellCheck,
                     .text = QStringLiteral("%1 (%2)").arg(text, place.text())});
    namedCells.insert(findings.last().text, place);
}

void SheetContent::leaveOut(const CellPlace &place, const QString &cellText, const QString &reason)
{
    warn(place, {}, Tr::tr("'%1' was not imported. %2").arg(shortened(cellText), reason));
}

void SheetContent::rename(const QHash<Term, Term> &nodes)
{
    if (nodes.isEmpty())
        return;
    graph = withNodesRenamed(graph, nodes);
    for (Finding &finding : findings)
        finding.focus = nodes.value(finding.focus, finding.focus);
    for (Question &question : questions) {
        for (Question::Answer &answer : question.answers)
            answer.link = withNodesRenamed(answer.link, nodes);
    }
    const QHash<Triple, CellPlace> former = std::exchange(places, {});
    for (const auto &[triple, place] : former.asKeyValueRange())
        places.insert(withNodesRenamed(triple, nodes), place);
}

Result<SheetFile> SheetFile::open(const QByteArray &bytes)
{
    Result<Workbook> workbook = readWorkbook(bytes);
    return workbook ? open(std::move(*workbook)) : workbook.error();
}

Result<SheetFile> SheetFile::open(Workbook workbook)
{
    if (const Result<> removed = removeSheetFurniture(workbook); !removed)
        return removed.error();
    const Tab *hidden = baselineTabOf(workbook);
    const Result<Baseline> baseline = hidden ? Baseline::readHead(*hidden) : Baseline();
    if (!baseline)
        return baseline.error();
    if (std::ranges::none_of(workbook.tabs,
                             [&](const Tab &tab) { return ClassTab::isOne(tab, *baseline); })
        && !hidden) {
        return Error{Tr::tr(
            "This workbook is not a collection sheet: no tab has the heading 'Property URI' above "
            "a row for each field. Export an empty sheet, and copy the values into that.")};
    }
    SheetFile file;
    file.m_profileId = baseline->profileId;
    file.m_workbook = std::move(workbook);
    return file;
}

SheetContent SheetFile::read(const Profile &profile) const
{
    SheetContent content;
    const Tab *hidden = baselineTabOf(m_workbook);
    const Baseline baseline = readBaseline(hidden, content);

    std::deque<ClassTab> classTabs;
    QList<std::pair<QString, QList<OtherDatum>>> otherData;
    for (const Tab &tab : m_workbook.tabs) {
        const auto stray = [&](int row, int column) {
            content.leaveOut({tab.name, row, column}, tab.at(row, column).text,
                             Tr::tr("It is outside the table."));
        };
        if (&tab == hidden || tab.rows.empty())
            continue;
        if (ClassTab::isOne(tab, baseline)) {
            if (classTabs.emplace_back(tab, profile, baseline).headingRow()
                != tab.rows.begin()->first)
                content.notices.append(
                    Tr::tr("The text above the headings of the tab '%1' was not imported.")
                        .arg(tab.name));
        } else if (const std::optional<QList<OtherDatum>> data = OtherDatum::readAll(tab, stray)) {
            otherData.append({tab.name, *data});
        } else {
            warnOfUnreadTab(tab, content);
        }
    }

    RecordColumns columns(classTabs, baseline, content);
    for (const RecordColumn &column : columns.all())
        addTypes(column, content.graph);
    linkByHeadings(columns, content);
    CellReader reader(columns, profile, content);
    Progress::current().begin(Tr::tr("Reading the records"), std::ssize(columns.all()));
    for (const RecordColumn &column : columns.all()) {
        if (!Progress::current().advance())
            return content;
        reader.read(column);
    }
    for (const auto &[name, data] : std::as_const(otherData))
        reader.read(name, data);
    linkStrays(columns, content);
    return content;
}

} // namespace steward
