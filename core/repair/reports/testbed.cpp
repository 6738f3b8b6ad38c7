#include "core/repair/reports/reportforms.h"

#include <QXmlStreamReader>

namespace steward {
namespace {

/// The text after `[label] - [`, up to its closing bracket. Only the last pair can hold brackets.
std::optional<QString> packedPart(const QString &packed, const QStringList &labels, bool isLast)
{
    for (const QString &label : labels) {
        const QString opening = '[' + label + "] - [";
        const qsizetype found = packed.indexOf(opening, 0, Qt::CaseInsensitive);
        if (found < 0)
            continue;
        const qsizetype start = found + opening.size();
        const qsizetype next = isLast ? -1 : packed.indexOf("] - [", start);
        return packed.mid(start, (next >= 0 ? next : packed.lastIndexOf(']')) - start);
    }
    return std::nullopt;
}

ForeignFinding testBedFinding(const QString &level, const QString &description,
                              const QString &location, const QString &test)
{
    ForeignFinding finding{.severity = severityNamed(level.trimmed()),
                           .shape = packedPart(test, {"Shape", "Vorm"}, false).value_or(QString()),
                           .message = description.trimmed()};
    if (const auto focus = packedPart(location, {"Focus node", "Focusknoop"}, false))
        finding.focus = ReportedTerm::of(Term::iri(*focus));
    if (const auto path = packedPart(location, {"Result path", "Resultaat pad"}, true)) {
        static const QRegularExpression iri(R"(^\w++:[^\s<>|]++$)");
        finding.path = path->contains(iri) ? ReportedTerm::of(Term::iri(*path))
                                           : ReportedTerm{ReportedTerm::Kind::Text, *path};
    }
    if (const auto value = packedPart(test, {"Value", "Waarde"}, true))
        finding.value = {ReportedTerm::Kind::Text, *value};
    return finding;
}

QString unprefixedName(const QXmlStreamReader &xml)
{
    return xml.qualifiedName().toString().section(':', -1);
}

ForeignFinding readTestBedItem(QXmlStreamReader &xml)
{
    const QString level = unprefixedName(xml);
    QHash<QString, QString> parts;
    while (xml.readNextStartElement()) {
        const QString name = unprefixedName(xml);
        parts.insert(name, xml.readElementText(QXmlStreamReader::SkipChildElements));
    }
    return testBedFinding(level, parts.value("description"), parts.value("location"),
                          parts.value("test"));
}

/// Takes one row off the front of `text`. Nothing where a quoted cell never ends.
std::optional<QStringList> takeCsvRow(QStringView &text, QChar separator)
{
    QStringList cells{QString()};
    bool isQuoted = false;
    while (!text.isEmpty()) {
        const QChar character = text.front();
        text = text.sliced(1);
        if (isQuoted && character == u'"' && text.startsWith(u'"')) {
            cells.last() += character;
            text = text.sliced(1);
        } else if (character == u'"' && (isQuoted || cells.last().isEmpty())) {
            isQuoted = !isQuoted;
        } else if (!isQuoted && character == u'\n') {
            break;
        } else if (!isQuoted && character == separator) {
            cells.append(QString());
        } else {
            cells.last() += character;
        }
    }
    return isQuoted ? std::nullopt : std::optional(cells);
}

} // namespace

ReportReading readTestBedXml(const QString &text)
{
    static const QRegularExpression root(R"(<(?:\w++:)?(?:TestStepReport|TAR)[\s>])");
    const qsizetype start = text.indexOf(root);
    if (start < 0)
        return std::nullopt;

    QXmlStreamReader xml(text.sliced(start));
    xml.setNamespaceProcessing(false);
    xml.readNextStartElement();
    ForeignReport report;
    bool hasFailed = false;
    while (xml.readNextStartElement()) {
        const QString name = unprefixedName(xml);
        if (name == u"reports") {
            while (xml.readNextStartElement())
                report.findings.append(readTestBedItem(xml));
        } else if (name == u"result") {
            hasFailed = xml.readElementText().trimmed() == u"FAILURE";
        } else {
            xml.skipCurrentElement();
        }
    }
    if (xml.hasError())
        return damagedReportError();
    if (hasFailed && report.findings.isEmpty())
        return reasonlessReportError();
    return report;
}

ReportReading readTestBedCsv(const QString &text)
{
    // A spreadsheet saves the file with semicolons in Dutch, and copies it with tabs.
    static const QRegularExpression header(
        "^\\W{0,8}(?:Level|Niveau)\"?([,;\t])\"?(?:Description|Beschrijving)\"?\\1\"?"
        "(?:Location|Locatie).*\n?",
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch found = header.match(text);
    if (!found.hasMatch())
        return std::nullopt;

    static const QStringList levels{"error", "warning",      "info",   "message",
                                    "fout",  "waarschuwing", "bericht"};
    const QChar separator = found.captured(1).front();
    ForeignReport report;
    for (QStringView rest = QStringView(text).sliced(found.capturedEnd()); !rest.isEmpty();) {
        const std::optional<QStringList> cells = takeCsvRow(rest, separator);
        if (!cells)
            return damagedReportError();
        const bool hasLevel = levels.contains(cells->first().trimmed(), Qt::CaseInsensitive);
        if (hasLevel || cells->value(2).contains("] - [")) {
            report.findings.append(
                testBedFinding(cells->first(), cells->value(1), cells->value(2), cells->value(3)));
        }
    }
    return report;
}

} // namespace steward
