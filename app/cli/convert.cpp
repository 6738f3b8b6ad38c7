#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/document/checker.h"
#include "core/document/document.h"
#include "core/document/problems.h"
#include "core/profile/detection.h"
#include "core/profile/records.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"

namespace steward {
namespace {

Result<> convertToSheet(const Call &call, const Input &input, const Output &output)
{
    const ParsedRdf &content = input.content;
    const ProfilePointer profile = call.profileFor(input.profile, content.graph, input.path);
    const Records records(content.graph, *profile, content.layout.prefixes);
    return output.writeSheet(records, problemsIn(Checker(records).checkAll()));
}

Result<> convertToRdf(const Call &call, const Input &input, const Output &output, RdfFormat format)
{
    const ParsedRdf &content = input.content;
    // The profile only orders the fields here, so a guess is not worth a word.
    const ProfilePointer profile =
        input.profile ? input.profile
                      : call.library.builtIn(detectProfile(content.graph).profileId);
    const Records records(content.graph, *profile);
    const bool isTidied = call.parser.isSet("tidy");
    if (const QString warning = tidyWarning(content.layout); isTidied && !warning.isEmpty())
        call.console.note(input.path + ": " + warning);
    // The file's own text would leave relative addresses as they are.
    const bool isCompleted =
        call.parser.isSet("base") && !content.layout.relativeSpellings.isEmpty();
    const std::string place = fileIri(input.path);
    const Result<SavedText> text = isTidied || isCompleted
                                       ? tidyText(records, content.layout, format, place)
                                       : textToSave(records, {sourceOf(content)}, format, place);
    if (!text)
        return text.error();
    for (const QString &notice : text->notices)
        call.console.note(input.path + ": " + notice);
    return output.write(text->bytes);
}

ExitStatus convert(const Call &call)
{
    const QString from = call.operands().at(0);
    const QString to = call.operands().at(1);
    if (const Result<> named = Output(to).checkName(); !named)
        return call.console.fail(named.error().text);
    const std::string base = encodedIri(call.parser.value("base")).toStdString();
    if (call.parser.isSet("base") && !isAbsoluteIri(base))
        return call.console.fail(
            Tr::tr("The base must be a whole address, such as https://example.org/."));
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return call.console.fail(chosen.error().text);

    const Result<Input> input = Input::read(call, from, *chosen, base);
    if (!input)
        return call.console.fail(input.error().describedAt(from));
    input->warnOfSheet(call);
    const Output output(to, *input);
    const std::optional<RdfFormat> format = rdfFormatOf(to);
    const Result<> written =
        format ? convertToRdf(call, *input, output, *format) : convertToSheet(call, *input, output);
    return written ? ExitStatus::Done : call.console.fail(written.error().text);
}

} // namespace

Command convertCommand()
{
    return {
        "convert",
        "IN OUT",
        Tr::tr("Writes a file in the format that the name OUT ends in: .ttl, .nt, .rdf or .xlsx."),
        2,
        2,
        ruleOptions()
            + QList<QCommandLineOption>{{"base",
                                         Tr::tr("The address against which relative addresses "
                                                "are completed."),
                                         "IRI"},
                                        {"tidy", Tr::tr("Lay Turtle out anew.")}},
        convert};
}

} // namespace steward
