#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/xlsx/cellescapes.h"
#include "core/xlsx/otherformats.h"
#include "core/xlsx/workbook.h"
#include "core/xlsx/worksheetreader.h"
#include "core/xlsx/xmlpart.h"

namespace steward::xlsx {

namespace {

Result<> readSharedStrings(ZipPackage &package, const QString &part, QStringList &strings)
{
    if (!package.contains(part))
        return {};
    XmlPart xml(part, package.read(part));
    xml.forEach(u"si", [&] { strings.append(xml.richText()); });
    return xml.outcome();
}

Result<> readNumberFormats(ZipPackage &package, const QString &part, QList<NumberFormat> &formats)
{
    if (part.isEmpty())
        return {};
    XmlPart xml(part, package.read(part));
    const auto formatId = [&] { return xml.attribute(u"numFmtId").toInt(); };
    QHash<int, NumberFormat> known;
    QList<int> idOfStyle;
    xml.forEachChild([&] {
        if (xml.is(u"numFmts")) {
            xml.forEach(u"numFmt", [&] {
                known.insert(formatId(), NumberFormat(xml.attribute(u"formatCode")));
            });
        } else if (xml.is(u"cellXfs")) {
            xml.forEach(u"xf", [&] { idOfStyle.append(formatId()); });
        }
    });
    for (const int id : std::as_const(idOfStyle)) {
        if (!known.contains(id))
            known.insert(id, NumberFormat::builtIn(id));
        formats.append(known.value(id));
    }
    return xml.outcome();
}

struct ListedTab
{
    Tab tab;
    QString relationship;
};

QList<ListedTab> readTabList(XmlPart &xml, Epoch &epoch)
{
    QList<ListedTab> tabs;
    xml.forEachChild([&] {
        if (xml.is(u"workbookPr")) {
            const QString from1904 = xml.attribute(u"date1904");
            epoch = from1904 == u"1" || from1904 == u"true" ? Epoch::From1904 : Epoch::From1900;
        } else if (xml.is(u"sheets")) {
            xml.forEach(u"sheet", [&] {
                const QString state = xml.attribute(u"state");
                tabs.append({{withoutCellEscapes(xml.attribute(u"name")),
                              state == u"hidden" || state == u"veryHidden"},
                             xml.attribute(u"id")});
            });
        }
    });
    return tabs;
}

Result<Workbook> readTabs(ZipPackage &package, const QList<ListedTab> &tabs,
                          const Relationships &parts, WorkbookContext &context)
{
    Workbook workbook;
    for (const ListedTab &listed : tabs) {
        const Relationship part = parts.value(listed.relationship);
        if (part.target.isEmpty()) {
            return damagedWorkbook(
                Tr::tr("The tab '%1' is missing.").arg(shortened(listed.tab.name)));
        }
        if (part.type != u"worksheet")
            continue; // A chart or a macro.
        Tab &tab = workbook.tabs.emplace_back(listed.tab);
        if (const Result<> read = readWorksheet(package, part.target, context, tab); !read)
            return read.error();
    }
    return workbook;
}

Result<Workbook> readPackage(ZipPackage &package)
{
    if (const Result<> fits = package.checkDeclaredSize(); !fits)
        return fits.error();
    const Result<Relationships> contents = relationshipsOf(package, {});
    if (!contents)
        return contents.error();
    const QString mainPart = targetOfType(*contents, u"officeDocument");
    if (!package.contains(mainPart) || mainPart.endsWith(u".bin"))
        return refusalOfPackage(package);

    XmlPart xml(mainPart, package.read(mainPart));
    if (xml.outcome() && !xml.is(u"workbook"))
        return refusalOfPackage(package);
    WorkbookContext context;
    const QList<ListedTab> tabs = readTabList(xml, context.epoch);
    if (!xml.outcome())
        return xml.outcome().error();

    const Result<Relationships> parts = relationshipsOf(package, mainPart);
    if (!parts)
        return parts.error();
    const Result<> strings =
        readSharedStrings(package, targetOfType(*parts, u"sharedStrings"), context.strings);
    if (!strings)
        return strings.error();
    const Result<> formats =
        readNumberFormats(package, targetOfType(*parts, u"styles"), context.formats);
    if (!formats)
        return formats.error();
    return readTabs(package, tabs, *parts, context);
}

} // namespace

} // namespace steward::xlsx

namespace steward {

Result<Workbook> readWorkbook(const QByteArray &bytes)
{
    if (!xlsx::ZipPackage::startsLikeOne(bytes))
        return xlsx::refusalOfUnzipped(bytes);
    Result<xlsx::ZipPackage> package = xlsx::ZipPackage::open(bytes);
    if (!package)
        return package.error();
    return xlsx::readPackage(*package);
}

} // namespace steward
