#include "core/xlsx/otherformats.h"

#include "core/base/tr.h"
#include "core/xlsx/workbook.h"

#include <QFileInfo>
#include <QXmlStreamReader>

namespace steward::xlsx {

namespace {

constexpr qsizetype tellingLength = 4096;

/// The container of the old Office formats, and of new ones that have a password.
bool isCompoundFile(const QByteArray &bytes)
{
    return bytes.startsWith("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

bool namesStream(const QByteArray &compoundFile, const QByteArray &name)
{
    QByteArray utf16;
    for (const char letter : name)
        utf16.append(letter).append('\0');
    return compoundFile.contains(utf16.append(2, '\0'));
}

bool isXmlSpreadsheet(const QByteArray &bytes)
{
    QXmlStreamReader xml(bytes.left(tellingLength));
    while (!xml.atEnd() && !xml.isStartElement() && !xml.isDTD())
        xml.readNext();
    return xml.namespaceUri() == u"urn:schemas-microsoft-com:office:spreadsheet";
}

QByteArray openDocumentType(ZipPackage &package)
{
    const Result<QByteArray> type = package.read("mimetype");
    return type ? *type : QByteArray();
}

bool isOpenDocumentSpreadsheet(ZipPackage &package)
{
    return openDocumentType(package).contains("opendocument.spreadsheet");
}

Error toBeSavedAgain(const QString &whatItIs)
{
    return {whatItIs + u' '
            + Tr::tr("Open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx).")};
}

Error toBeReplaced(const QString &whatItIs)
{
    return {whatItIs + u' ' + Tr::tr("Choose the collection sheet, which is an .xlsx file.")};
}

Error refusalOfCompoundFile(const QByteArray &bytes)
{
    if (namesStream(bytes, "EncryptedPackage")) {
        return {Tr::tr("This workbook is protected with a password. Open it in Excel or "
                       "LibreOffice, and save a copy without the password.")};
    }
    if (namesStream(bytes, "WordDocument"))
        return toBeReplaced(Tr::tr("This is a Word document, not a workbook."));
    return toBeSavedAgain(Tr::tr("This is a workbook in the old Excel format (.xls)."));
}

} // namespace

Error refusalOfUnzipped(const QByteArray &bytes)
{
    if (bytes.isEmpty())
        return {Tr::tr("This file is empty. Ask for a new copy of the workbook.")};
    if (isCompoundFile(bytes))
        return refusalOfCompoundFile(bytes);
    if (bytes.startsWith("%PDF"))
        return toBeReplaced(Tr::tr("This is a PDF document, not a workbook."));

    const QByteArray start = bytes.left(tellingLength).toLower();
    if (isXmlSpreadsheet(bytes) || start.contains("<office:document"))
        return toBeSavedAgain(Tr::tr("This is a spreadsheet that was saved as plain XML."));
    if (start.contains("<html") || start.contains("<!doctype html") || start.contains("<table")) {
        return {Tr::tr("This is a web page (HTML), not a workbook. Download the workbook again. "
                       "If Excel or LibreOffice shows the records in this file, save it there as "
                       "an Excel workbook (.xlsx).")};
    }
    if (start.contains("@prefix") || start.contains("<rdf:rdf")) {
        return {Tr::tr("This file holds RDF, not a workbook. Give it a name that ends in .ttl for "
                       "Turtle or .rdf for RDF/XML, and open it again.")};
    }
    if (!start.contains('\0') || start.startsWith("\xFF\xFE"))
        return toBeSavedAgain(Tr::tr("This is plain text, such as CSV, and not a workbook."));
    return toBeReplaced(Tr::tr("This file is not an Excel workbook."));
}

Error refusalOfPackage(ZipPackage &package)
{
    if (package.contains("xl/workbook.bin"))
        return toBeSavedAgain(Tr::tr("This is a workbook in Excel's binary format (.xlsb)."));
    if (isOpenDocumentSpreadsheet(package))
        return toBeSavedAgain(Tr::tr("This is an OpenDocument spreadsheet (.ods)."));
    if (package.contains("Index/Document.iwa")) {
        return {Tr::tr("This is a file of Apple Numbers. Open it there, and export it as an Excel "
                       "workbook (.xlsx).")};
    }
    if (package.contains("word/document.xml"))
        return toBeReplaced(Tr::tr("This is a Word document, not a workbook."));
    if (package.contains("ppt/presentation.xml"))
        return toBeReplaced(Tr::tr("This is a PowerPoint presentation, not a workbook."));
    if (openDocumentType(package).contains("opendocument"))
        return toBeReplaced(Tr::tr("This is an OpenDocument file, but not a spreadsheet."));
    if (package.contains("[Content_Types].xml") || package.contains("xl/workbook.xml"))
        return damagedWorkbook(Tr::tr("Its list of tabs is missing."));
    return {Tr::tr("This is a zip archive, not a workbook. Unpack it, and open the workbook that "
                   "is in it.")};
}

} // namespace steward::xlsx

namespace steward {

bool isSpreadsheet(const QByteArray &bytes, const QString &path)
{
    using namespace xlsx;
    if (ZipPackage::startsLikeOne(bytes)) {
        Result<ZipPackage> package = ZipPackage::open(bytes);
        if (package
            && (package->contains("xl/workbook.xml") || package->contains("xl/workbook.bin")
                || isOpenDocumentSpreadsheet(*package))) {
            return true;
        }
    } else if (isCompoundFile(bytes)) {
        if (namesStream(bytes, "Workbook") || namesStream(bytes, "EncryptedPackage"))
            return true;
    } else if (isXmlSpreadsheet(bytes)) {
        return true;
    }
    static const QStringList suffixes{"xlsx", "xlsm", "xltx", "xltm", "xlsb", "xls",    "xlt",
                                      "ods",  "ots",  "fods", "csv",  "tsv",  "numbers"};
    return suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace steward
