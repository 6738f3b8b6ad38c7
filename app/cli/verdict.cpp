#include "app/cli/verdict.h"

#include "app/cli/termjson.h"
#include "core/base/controls.h"
#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"
#include "core/repair/fixes/fix.h"
#include "core/repair/syntax/syntaxrepair.h"
#include "core/shacl/report.h"
#include "core/shacl/sh.h"
#include "core/sheet/sheetimport.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steward {
namespace {

/// Part of the output's contract, so never translated.
QString severityKey(Severity severity)
{
    return severity == Severity::Error     ? "error"
           : severity == Severity::Warning ? "warning"
                                           : "hint";
}

int lineOf(const Verdict &verdict, const Finding &finding)
{
    return verdict.sourceMap.lineOf(shownPlace(finding));
}

CellPlace cellOf(const Verdict &verdict, const Finding &finding)
{
    if (!verdict.sheet)
        return {};
    if (finding.constraint == cellCheck)
        return verdict.sheet->namedCells.value(finding.text);
    return finding.focus ? verdict.sheet->placeOf(shownPlace(finding)) : CellPlace();
}

/// `text` and the cell that it is about, which the sheet's own findings name already.
QString withCell(const QString &text, const Verdict &verdict, const Finding &finding)
{
    const QString cell = cellOf(verdict, finding).text();
    return cell.isEmpty() || finding.constraint == cellCheck ? text
                                                             : Tr::tr("%1 See %2.").arg(text, cell);
}

QString messageOf(const Verdict &verdict, const Finding &finding)
{
    return withCell(messageText(verdict.records, finding), verdict, finding);
}

/// One for each mistake. Each of the sheet's own findings is about another cell.
QList<Finding> problemsOf(const Verdict &verdict)
{
    QList<Finding> onRecords;
    QList<Finding> onCells;
    for (const Finding &finding : verdict.findings)
        (finding.constraint == cellCheck ? onCells : onRecords).append(finding);
    return problemsIn(onRecords) + onCells;
}

QJsonValue cellJson(const CellPlace &place)
{
    if (place.tab.isEmpty())
        return {};
    return QJsonObject{{"tab", place.tab}, {"name", cellName(place.row, place.column)}};
}

QJsonValue fixJson(const QList<Fix> &fixes)
{
    QStringList descriptions;
    for (const Fix &fix : fixes)
        descriptions.append(fix.description);
    if (fixes.isEmpty())
        return {};
    return QJsonObject{{"safe", fixes.first().isSafe},
                       {"description", descriptions.join(Tr::tr("; or: "))}};
}

QJsonObject findingJson(const Verdict &verdict, const Finding &finding, TermNames &names)
{
    QJsonArray details;
    for (const Finding &detail : finding.details)
        details.append(findingJson(verdict, detail, names));
    const int line = lineOf(verdict, finding);
    const Path *path = finding.complexPath();
    QJsonObject json{
        {"severity", severityKey(finding.severity)},
        {"focus", termJson(finding.focus, names)},
        {"path", path ? path->toSparql() : termJson(finding.property, names)},
        {"value", termJson(finding.value, names)},
        {"constraint", finding.constraint},
        {"message", messageOf(verdict, finding)},
        {"line", line > 0 ? QJsonValue(line) : QJsonValue()},
        {"fix", fixJson(fixesFor(verdict.records, finding))},
        {"details", details},
    };
    if (verdict.sheet)
        json.insert("cell", cellJson(cellOf(verdict, finding)));
    return json;
}

void printJson(const Verdict &verdict, Console &console)
{
    TermNames names{fileIri(verdict.path)};
    QJsonArray findings;
    for (const Finding &finding : verdict.findings)
        findings.append(findingJson(verdict, finding, names));
    const Profile &profile = verdict.records.profile();
    console.print(QJsonDocument(QJsonObject{
        {"file", verdict.path},
        {"profile", profile.isBuiltIn() ? QJsonValue(profile.id()) : QJsonValue()},
        {"conforms", verdict.conforms()},
        {"findings", findings},
    }));
}

void printText(const Verdict &verdict, Console &console)
{
    const QList<Finding> problems = problemsOf(verdict);
    std::vector<std::pair<int, const Finding *>> byLine;
    for (const Finding &problem : problems)
        byLine.emplace_back(lineOf(verdict, problem), &problem);
    std::ranges::stable_sort(byLine, {}, [](const auto &entry) { return entry.first; });
    for (const auto &[line, problem] : byLine) {
        console.print(verdict.path + (line > 0 ? ':' + QString::number(line) : QString()) + ": "
                      + severityKey(problem->severity) + ": " + messageOf(verdict, *problem));
    }
    const auto count = [&](Severity severity) {
        return int(std::ranges::count(problems, severity, &Finding::severity));
    };
    console.print(Tr::tr("%1: %2 and %3 under %4.")
                      .arg(verdict.path, Tr::tr("%n error(s)", nullptr, count(Severity::Error)),
                           Tr::tr("%n warning(s)", nullptr, count(Severity::Warning)),
                           verdict.records.profile().label()));
}

/// A shape's own message stays as it is, so the cell gets a property of its own besides.
void addCells(Graph &report, const QList<Term> &results, std::span<const Finding> findings,
              const Verdict &verdict)
{
    qsizetype index = 0;
    for (const Finding &finding : findings) {
        const Term result = results.at(index++);
        if (const QString cell = cellOf(verdict, finding).text(); !cell.isEmpty())
            report.add({result, Term::iri("urn:dcat-steward:terms:cell"), Term::literal(cell)});
        addCells(report, toList(report.objects(result, sh::ns("detail"))), finding.details,
                 verdict);
    }
}

void printShacl(const Verdict &verdict, Console &console)
{
    Graph report = reportGraph(verdict.findings,
                               [&](const Finding &finding) { return messageOf(verdict, finding); });
    const Term root = report.subjects(rdf::type, sh::ns("ValidationReport")).front();
    addCells(report, toList(report.objects(root, sh::ns("result"))),
             {verdict.findings.constData(), size_t(verdict.findings.size())}, verdict);
    const QByteArray turtle = writeTurtle(withIrisResolved(report, fileIri(verdict.path)));
    console.write(withControlsSpelled(QString::fromUtf8(turtle), u"\n\t").toUtf8());
}

} // namespace

QStringList Verdict::formats()
{
    return {"text", "json", "shacl", "html", "csv"};
}

bool Verdict::conforms() const
{
    return std::ranges::count(findings, Severity::Error, &Finding::severity) == 0;
}

void Verdict::print(const QString &format, Console &console) const
{
    if (format == u"json")
        printJson(*this, console);
    else if (format == u"shacl")
        printShacl(*this, console);
    else if (isOneDocument(format))
        printDocument({exported()}, format, console);
    else
        printText(*this, console);
}

ExportedFile Verdict::exported() const
{
    if (!sheet)
        return exportedFile(path, records, findings, sourceMap);
    QList<Finding> problems = problemsOf(*this);
    std::ranges::stable_sort(problems, {}, &Finding::severity);
    ExportedFile file{path, records.profile().label()};
    for (const Finding &problem : std::as_const(problems)) {
        ExportedRow &row = file.rows.emplaceBack(exportedRow(records, problem));
        row.message = withCell(row.message, *this, problem);
    }
    return file;
}

bool isOneDocument(const QString &format)
{
    return format == u"html" || format == u"csv";
}

void printDocument(const QList<ExportedFile> &files, const QString &format, Console &console)
{
    console.write(format == u"html" ? reportHtml(files) : reportCsv(files));
}

void printUnreadable(const QString &path, const Error &error, const QString &format,
                     Console &console)
{
    const std::optional<DecodedText> text = error.line > 0 ? readTurtleText(path) : std::nullopt;
    SyntaxRepair repair = text ? repairSyntax(text->utf8) : SyntaxRepair();
    if (repair.faults.isEmpty())
        repair.faults = {{error}};

    const auto number = [](int value) { return value > 0 ? QJsonValue(value) : QJsonValue(); };
    QJsonArray findings;
    for (const auto &[fault, remedy] : std::as_const(repair.faults)) {
        console.note(Error{"error: " + fault.text, fault.line, fault.column}.describedAt(path));
        findings.append(QJsonObject{
            {"severity", severityKey(Severity::Error)},
            {"focus", QJsonValue()},
            {"path", QJsonValue()},
            {"value", QJsonValue()},
            {"constraint", checks::syntax},
            {"message", fault.text},
            {"line", number(fault.line)},
            {"column", number(fault.column)},
            {"fix", remedy.isEmpty() ? QJsonValue() : fixJson({{remedy, {}, true}})},
            {"details", QJsonArray()},
        });
    }
    if (format == u"json")
        console.print(QJsonDocument(QJsonObject{{"file", path},
                                                {"profile", QJsonValue()},
                                                {"conforms", false},
                                                {"findings", findings}}));
}

} // namespace steward
