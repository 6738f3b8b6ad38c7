#include "app/cli/output.h"
#include "app/cli/recordchoice.h"
#include "core/base/tr.h"
#include "core/bulk/extraction.h"
#include "core/rdf/rdffile.h"

#include <QDir>

namespace steward {
namespace {

QStringList extractFormats()
{
    return {"ttl", "nt", "rdf", "xlsx"};
}

Result<QList<Extract>> extractsAskedFor(const Call &call, const Records &records)
{
    const Result<QList<Term>> nodes =
        chosenRecords(call, records, fileIri(call.operands().first()));
    if (!nodes)
        return nodes.error();
    const QString output = call.parser.value("output");
    if (!call.parser.isSet("each")) {
        if (const Result<> named = Output(output).checkName(); !named)
            return named.error();
        return QList<Extract>{{output, *nodes}};
    }
    const Result<QString> format = call.format(extractFormats());
    if (!format)
        return format.error();
    return extractsIn(output, records, *nodes, *format);
}

ExitStatus writeExtracts(const Call &call, const Records &records, const QList<Extract> &extracts)
{
    const QString input = call.operands().first();
    const Result<QStringList> taken = filesInTheWay(extracts, input);
    if (!taken)
        return call.console.fail(taken.error().text);
    if (!taken->isEmpty() && !call.parser.isSet("overwrite"))
        return call.console.fail(
            Tr::tr("\"%1\" exists, so nothing was written. Use --overwrite to replace it.")
                .arg(taken->first()));
    const bool isDryRun = call.parser.isSet("dry-run");
    const QString folder = call.parser.value("output");
    if (!isDryRun && call.parser.isSet("each") && !QDir().mkpath(folder))
        return call.console.fail(Tr::tr("The folder \"%1\" cannot be made.").arg(folder));
    for (const Extract &extract : extracts) {
        const Result<QStringList> notices =
            isDryRun ? QStringList() : writeExtract(records, input, extract);
        if (!notices)
            return call.console.fail(notices.error().text);
        for (const QString &notice : *notices)
            call.console.note(extract.path + ": " + notice);
        call.console.print(extract.path);
    }
    if (isDryRun)
        call.console.note(Tr::tr("Nothing was written."));
    return ExitStatus::Done;
}

ExitStatus extractFromFile(const Call &call)
{
    const QString path = call.operands().first();
    if (call.parser.value("output").isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o."));
    if (!call.parser.isSet("record") && !call.parser.isSet("class"))
        return call.console.fail(Tr::tr("Choose the records with --record or --class."));
    if (call.parser.isSet("format") && !call.parser.isSet("each"))
        return call.console.fail(Tr::tr("--format goes with --each."));
    const Result<Input> input = Input::readFirstOperand(call);
    if (!input)
        return call.console.fail(input.error().text);

    const ProfilePointer profile = call.profileFor(input->profile, input->content.graph, path);
    const Records records(input->content.graph, *profile, input->content.layout.prefixes);
    const Result<QList<Extract>> extracts = extractsAskedFor(call, records);
    return extracts ? writeExtracts(call, records, *extracts)
                    : call.console.fail(extracts.error().text);
}

} // namespace

Command extractCommand()
{
    const QList<QCommandLineOption> own{
        {{"o", "output"}, Tr::tr("The file to write, or with --each the folder."), "OUT"},
        {"record", Tr::tr("The record to write; may be repeated."), "IRI"},
        {"class", Tr::tr("Write all records of this kind, such as dcat:Dataset."), "NAME"},
        {"each", Tr::tr("Write a file for each record, named after its title.")},
        formatOption(extractFormats()),
        {"overwrite", Tr::tr("Replace files that exist.")},
        {"dry-run", Tr::tr("List the files, but write nothing.")}};
    return {"extract",
            "IN -o OUT (--record IRI | --class NAME)",
            Tr::tr("Writes chosen records, with what they need, as their own files."),
            1,
            1,
            ruleOptions() + own,
            extractFromFile};
}

} // namespace steward
