#include "core/repair/reports/foreignreport.h"

#include "core/base/tr.h"
#include "core/rdf/textdecoding.h"
#include "core/repair/reports/reportforms.h"

#include <QFile>
#include <QFileInfo>

namespace steward {
namespace {

constexpr qint64 largestReportInMegabytes = 128;
constexpr qint64 largestReport = largestReportInMegabytes * 1024 * 1024;

Error oversizedReportError()
{
    return {Tr::tr("The report is larger than the limit of %1 MB.").arg(largestReportInMegabytes)};
}

/// A report in a forwarded e-mail has `>` before each line.
QString withoutMailQuoting(QString text)
{
    static const QRegularExpression quoting("^(?:> ?)++", QRegularExpression::MultilineOption);
    return text.remove(quoting);
}

ReportReading readAnyForm(const QString &text)
{
    // The Test Bed's XML comes first, because it may carry a copy of the report in RDF.
    for (const auto reader :
         {readTestBedXml, readTestBedCsv, readPyShaclText, readJenaText, readShaclGraph}) {
        if (ReportReading reading = reader(text))
            return reading;
    }
    return std::nullopt;
}

} // namespace

ReportedTerm ReportedTerm::of(Term term)
{
    if (term.isBlank())
        return {Kind::Blank, "_:" + QString::number(term.serial())};
    return term ? ReportedTerm{Kind::Exact, term.text(), term} : ReportedTerm();
}

Result<ForeignReport> readReport(const QByteArray &bytes)
{
    if (bytes.size() > largestReport)
        return oversizedReportError();
    const Result<DecodedText> decoded = decodeText(bytes);
    if (!decoded)
        return decoded.error();
    const QString text = QString::fromUtf8(decoded->utf8).replace("\r\n", "\n").replace('\r', '\n');

    ReportReading reading = readAnyForm(text);
    if ((!reading || !*reading) && (text.startsWith('>') || text.contains("\n>")))
        reading = readAnyForm(withoutMailQuoting(text));
    return reading ? *reading : describeReply(text);
}

Result<ForeignReport> readReportFile(const QString &path)
{
    if (QFileInfo(path).isDir())
        return Error{Tr::tr("This is a folder, not a file.")};
    QFile file(path);
    if (!file.exists())
        return Error{Tr::tr("There is no such file.")};
    if (file.size() > largestReport)
        return oversizedReportError();
    if (!file.open(QIODevice::ReadOnly))
        return Error{Tr::tr("The file cannot be read: %1").arg(file.errorString())};
    return readReport(file.read(largestReport + 1));
}

Error damagedReportError()
{
    return {Tr::tr("This report is damaged or incomplete. Copy the whole of it, or ask for it as "
                   "a file.")};
}

Error reasonlessReportError()
{
    return {Tr::tr("This report says that the record was rejected, but lists no reason. Ask for "
                   "the whole report.")};
}

Severity severityNamed(const QString &name)
{
    static const QRegularExpression warning("(warning|waarschuwing)>?$",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hint("(info|message|bericht|debug|trace)>?$",
                                         QRegularExpression::CaseInsensitiveOption);
    if (name.contains(warning))
        return Severity::Warning;
    return name.contains(hint) ? Severity::Hint : Severity::Error;
}

} // namespace steward
