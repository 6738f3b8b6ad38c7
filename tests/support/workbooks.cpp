#include "tests/support/workbooks.h"

#include "core/xlsx/cellescapes.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"

#include <QFileInfo>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QUrl>

#include <zip.h>

namespace steward::testing {

namespace {

const QString officeRelationships =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

QByteArray spreadsheetXml(const QString &root, const QString &content)
{
    return QString(R"(<%1 xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")"
                   R"( xmlns:r="%2">%3</%1>)")
        .arg(root, officeRelationships, content)
        .toUtf8();
}

QByteArray packageXml(const QString &root, const QString &kind, const QString &content)
{
    return QString(R"(<%1 xmlns="http://schemas.openxmlformats.org/package/2006/%2">%3</%1>)")
        .arg(root, kind, content)
        .toUtf8();
}

QString relationshipXml(const QString &id, const QString &type, const QString &target)
{
    return QString(R"(<Relationship Id="%1" Type="%2/%3" Target="%4" TargetMode="%5"/>)")
        .arg(id, officeRelationships, type, target.toHtmlEscaped(),
             type == "hyperlink" ? "External" : "Internal");
}

QString contentTypeXml(const QString &part, const QString &type)
{
    return QString(R"(<Override PartName="/xl/%1" ContentType="application/)"
                   R"(vnd.openxmlformats-officedocument.spreadsheetml.%2+xml"/>)")
        .arg(part, type);
}

QString cellXml(const QString &name, const Cell &cell)
{
    const QString text = xlsx::withCellEscapes(cell.text).toHtmlEscaped();
    const QString valued = R"(<c r="%1" t="%2"><v>%3</v></c>)";
    switch (cell.kind) {
    case Cell::Kind::Number:
        return valued.arg(name, "n", text);
    case Cell::Kind::Date:
        return valued.arg(name, "d", text);
    case Cell::Kind::Boolean:
        return valued.arg(name, "b", text == "true" ? "1" : "0");
    case Cell::Kind::Error:
        return valued.arg(name, "e", text);
    case Cell::Kind::Text:
        break;
    }
    return QString(R"(<c r="%1" t="inlineStr"><is><t xml:space="preserve">%2</t></is></c>)")
        .arg(name, text);
}

void addWorksheet(QMap<QString, QByteArray> &parts, const QString &fileName, const Tab &tab)
{
    QString content = "<sheetData>";
    QString links;
    QString targets;
    for (const auto &[row, cells] : tab.rows) {
        content += QString(R"(<row r="%1">)").arg(row + 1);
        for (const auto &[column, cell] : cells) {
            const QString name = cellName(row, column);
            content += cellXml(name, cell);
            if (!cell.link.isEmpty()) {
                links += QString(R"(<hyperlink ref="%1" r:id="%1"/>)").arg(name);
                targets += relationshipXml(name, "hyperlink", cell.link);
            }
        }
        content += "</row>";
    }
    content += "</sheetData>";
    if (!links.isEmpty()) {
        content += "<hyperlinks>" + links + "</hyperlinks>";
        parts["xl/_rels/" + fileName + ".rels"] =
            packageXml("Relationships", "relationships", targets);
    }
    parts["xl/" + fileName] = spreadsheetXml("worksheet", content);
}

} // namespace

QByteArray zipOf(const QMap<QString, QByteArray> &files)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("archive.zip");
    zip_t *archive = zip_open(QFile::encodeName(path).constData(), ZIP_CREATE, nullptr);
    if (!archive)
        qFatal("Cannot start a zip archive.");
    for (const auto &[name, content] : files.asKeyValueRange()) {
        zip_source_t *source = zip_source_buffer(archive, content.constData(), content.size(), 0);
        const zip_int64_t index = zip_file_add(archive, name.toUtf8().constData(), source, 0);
        if (index < 0 || zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1) != 0)
            qFatal("Cannot add to a zip archive: %s", zip_strerror(archive));
    }
    if (zip_close(archive) != 0)
        qFatal("Cannot write a zip archive: %s", zip_strerror(archive));
    return readFile(path);
}

QMap<QString, QByteArray> partsOf(const Workbook &workbook)
{
    QMap<QString, QByteArray> parts;
    QString sheets;
    QString targets;
    QString types = R"(<Default Extension="rels" ContentType="application/)"
                    R"(vnd.openxmlformats-package.relationships+xml"/>)"
                    + contentTypeXml("workbook.xml", "sheet.main");
    int count = 0;
    for (const Tab &tab : workbook.tabs) {
        const QString number = QString::number(++count);
        const QString fileName = "sheet" + number + ".xml";
        sheets += QString(R"(<sheet name="%1" sheetId="%2" state="%3" r:id="tab%2"/>)")
                      .arg(tab.name.toHtmlEscaped(), number, tab.isHidden ? "hidden" : "visible");
        targets += relationshipXml("tab" + number, "worksheet", fileName);
        types += contentTypeXml(fileName, "worksheet");
        addWorksheet(parts, fileName, tab);
    }
    parts["[Content_Types].xml"] = packageXml("Types", "content-types", types);
    parts["_rels/.rels"] = packageXml("Relationships", "relationships",
                                      relationshipXml("main", "officeDocument", "xl/workbook.xml"));
    parts["xl/_rels/workbook.xml.rels"] = packageXml("Relationships", "relationships", targets);
    parts["xl/workbook.xml"] = spreadsheetXml("workbook", "<sheets>" + sheets + "</sheets>");
    return parts;
}

QByteArray xlsxOf(const Workbook &workbook)
{
    return zipOf(partsOf(workbook));
}

bool hasLibreOffice()
{
    return !QStandardPaths::findExecutable("soffice").isEmpty();
}

Result<QByteArray> resavedByLibreOffice(const QByteArray &xlsx, const QString &extension)
{
    // With a profile of its own, it does not hand the work to a LibreOffice that is running.
    static const QTemporaryDir profile;
    const QTemporaryDir folder;
    const ProgramRun run = runProgram(
        "soffice", {"-env:UserInstallation=" + QUrl::fromLocalFile(profile.path()).toString(),
                    "--headless", "--convert-to", extension, "--outdir", folder.filePath("out"),
                    writeFile(folder.filePath("sheet.xlsx"), xlsx)});
    const QString saved = folder.filePath("out/sheet." + extension);
    if (run.status != 0 || !QFileInfo::exists(saved))
        return Error{"LibreOffice did not save the workbook: " + QString::fromUtf8(run.errors)};
    return readFile(saved);
}

} // namespace steward::testing
