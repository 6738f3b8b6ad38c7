#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/rdffile.h"
#include "core/repair/reports/reportforms.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace steward {
namespace {

constexpr qsizetype longestQuotedReply = 200;

QString meaningOfStatus(int status)
{
    if (status == 401)
        return Tr::tr("You were not signed in, or your sign-in had expired. Sign in and send the "
                      "record again.");
    if (status == 403)
        return Tr::tr("Your account is not allowed to do this. Ask the catalogue's administrator.");
    if (status == 404)
        return Tr::tr("The server does not know the address. Check the catalogue that the record "
                      "is part of.");
    if (status >= 500)
        return Tr::tr("The server had a fault of its own. Try again later.");
    return Tr::tr("The server refused the request without naming a field.");
}

Error describeJson(const QJsonObject &reply)
{
    const int status = reply["status"].toVariant().toInt();
    const QString message = reply["message"].toString(reply["error"].toString());
    if (status < 400) {
        return {Tr::tr("This is JSON, in which reports are not read. Ask for the report as Turtle, "
                       "XML or CSV.")};
    }
    return {Tr::tr("This is a server's error message, not a report on the record. %1 The server "
                   "said: '%2' (status %3).")
                .arg(meaningOfStatus(status), shortened(message, longestQuotedReply),
                     QString::number(status))};
}

} // namespace

Error describeReply(const QString &text)
{
    if (text.trimmed().isEmpty())
        return {Tr::tr("The report is empty.")};
    if (text.contains(u"<html", Qt::CaseInsensitive))
        return {Tr::tr("This is a web page. Download the report from it as Turtle, XML or CSV.")};
    if (text.startsWith(u"%PDF") || text.contains(QChar(0))) {
        return {Tr::tr("This is a PDF or another file that is not plain text. Ask for the report "
                       "as Turtle, XML or CSV.")};
    }
    if (const qsizetype start = text.indexOf('{'); start >= 0) {
        const QString braced = text.mid(start, text.lastIndexOf('}') - start + 1);
        if (const QJsonDocument json = QJsonDocument::fromJson(braced.toUtf8()); json.isObject())
            return describeJson(json.object());
    }
    if (const Result<ParsedRdf> rdf = readRdf(text.toUtf8()); rdf && !rdf->graph.isEmpty())
        return {Tr::tr("This is a metadata file, not a validator's report on one.")};
    return {Tr::tr("No validator's findings were recognised in this text. It says: '%1'")
                .arg(shortened(text, longestQuotedReply))};
}

} // namespace steward
