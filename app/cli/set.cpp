#include "app/cli/output.h"
#include "app/cli/recordchoice.h"
#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/document/fieldchange.h"

#include <QRegularExpression>

namespace steward {
namespace {

Result<FieldChange> changeAskedFor(const Call &call)
{
    const QCommandLineParser &parser = call.parser;
    if (int(parser.isSet("value")) + int(parser.isSet("add")) + int(parser.isSet("clear")) != 1)
        return Error{Tr::tr("Say what to do with one of --value, --add and --clear.")};
    if (parser.isSet("clear") && call.operands().size() > 1)
        return Error{Tr::tr("--clear takes no text.")};
    static const QRegularExpression tag(R"(\A([a-zA-Z]+(-[a-zA-Z0-9]+)*)?\z)");
    if (!parser.value("language").contains(tag))
        return Error{Tr::tr("'%1' is not a language code. Write it as nl or en-GB.")
                         .arg(parser.value("language"))};
    using enum FieldChange::Mode;
    return FieldChange{
        .mode = parser.isSet("clear") ? Clear
                : parser.isSet("add") ? Add
                                      : Set,
        .texts = parser.values("value") + parser.values("add") + call.operands().mid(1),
        .language =
            parser.isSet("language") ? std::optional(parser.value("language")) : std::nullopt};
}

Result<ChangedRecords> plannedChange(const Call &call, const Document &document, FieldChange change)
{
    const Records records = document.records();
    const Result<QList<Term>> nodes =
        chosenRecords(call, records, fileIri(call.operands().first()));
    const Result<Term> property = nodes ? chosenProperty(call, records, *nodes) : nodes.error();
    if (!property)
        return property.error();
    change.property = *property;
    return changeField(records, *nodes, change);
}

ExitStatus setField(const Call &call)
{
    const QString input = call.operands().first();
    const QString output = call.parser.value("output");
    if (output.isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o."));
    if (call.parser.isSet("record") == call.parser.isSet("class"))
        return call.console.fail(Tr::tr("Choose the records with either --record or --class."));
    if (call.parser.values("field").size() != 1)
        return call.console.fail(Tr::tr("Name one field with --field."));
    const Result<FieldChange> change = changeAskedFor(call);
    if (!change)
        return call.console.fail(change.error().text);
    Result<Input> read = Input::readFirstOperand(call);
    if (!read)
        return call.console.fail(read.error().text);

    const Output target(output, *read);
    Document document = read->takeDocument(call);
    const Result<ChangedRecords> changed = plannedChange(call, document, *change);
    if (!changed)
        return call.console.fail(changed.error().describedAt(input));
    document.apply(changed->edit);
    for (const QString &notice : changed->notices)
        call.console.note(input + ": " + notice);
    if (!target.save(call, document))
        return ExitStatus::Failed;
    call.console.print(input + ": "
                       + Tr::tr("%n record(s) changed.", nullptr, int(changed->count)));
    return ExitStatus::Done;
}

} // namespace

Command setCommand()
{
    return {
        "set",
        "IN -o OUT (--record IRI | --class NAME) --field NAME (--value TEXT... | --add TEXT... | "
        "--clear)",
        Tr::tr("Changes a field of one record, or of all records of a kind."),
        1,
        INT_MAX,
        ruleOptions()
            + QList<
                QCommandLineOption>{{{"o", "output"},
                                     Tr::tr("The file to write; it may be IN."),
                                     "OUT"},
                                    {"record", Tr::tr("The record to change; may be repeated."),
                                     "IRI"},
                                    {"class",
                                     Tr::tr(
                                         "Change all records of this kind, such as dcat:Dataset."),
                                     "NAME"},
                                    {"field", Tr::tr("The field to change, such as dct:title."),
                                     "NAME"},
                                    {"value",
                                     Tr::tr("Replace the values by these, typed as in a form."),
                                     "TEXT"},
                                    {"add",
                                     Tr::tr("Add these values, and keep those that are there."),
                                     "TEXT"},
                                    {"clear", Tr::tr("Remove the values.")},
                                    {"language",
                                     Tr::tr("Touch only the text in this language, such as nl."),
                                     "CODE"}},
        setField};
}

} // namespace steward
