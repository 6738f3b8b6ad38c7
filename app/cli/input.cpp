#include "app/cli/input.h"

#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"

namespace steward {
namespace {

ProfilePointer profileForSheet(const Call &call, const SheetFile &file,
                               const ProfilePointer &chosen, const QString &path)
{
    const Result<ProfilePointer> own =
        file.profileId().isEmpty() ? Error() : call.library.load({file.profileId()});
    if (chosen) {
        if (own && (*own)->id() != chosen->id())
            call.console.note(path + ": "
                              + Tr::tr("This sheet was made for %1, and is read by %2.")
                                    .arg((*own)->label(), chosen->label()));
        return chosen;
    }
    ProfilePointer profile = own ? *own : call.library.builtIn({});
    const QString reason = own ? Tr::tr("This sheet was made for %1.")
                               : Tr::tr("This sheet names no built-in profile, so %1 is used.");
    call.console.note(path + ": " + reason.arg(profile->label()) + ' '
                      + Tr::tr("Use --profile to choose another than %1.").arg(profile->id()));
    return profile;
}

Result<Input> inputOfSheet(const Call &call, const QByteArray &bytes, const QString &path,
                           const ProfilePointer &chosen, std::string_view base)
{
    const Result<SheetFile> file = SheetFile::open(bytes);
    if (!file)
        return file.error();
    const ProfilePointer profile = profileForSheet(call, *file, chosen, path);
    SheetContent sheet = file->read(*profile);
    ParsedRdf content{.graph = base.empty() ? sheet.graph : withIrisResolved(sheet.graph, base),
                      .notices = sheet.notices,
                      .fileBytes = bytes};
    content.layout.prefixes = sheet.prefixes;
    return Input{path, std::move(content), profile, std::move(sheet)};
}

Result<Input> inputOfRdf(const QByteArray &bytes, const QString &path, const ProfilePointer &chosen,
                         std::string_view base)
{
    Result<ParsedRdf> parsed = readRdfContent(bytes, path, base);
    if (!parsed)
        return parsed.error();
    return Input{path, std::move(*parsed), chosen};
}

} // namespace

Result<Input> Input::read(const Call &call, const QString &path, const ProfilePointer &chosen,
                          std::string_view base)
{
    const Result<QByteArray> bytes = readFileBytes(path);
    if (!bytes)
        return bytes.error();
    Result<Input> input = isSpreadsheet(*bytes, path)
                              ? inputOfSheet(call, *bytes, path, chosen, base)
                              : inputOfRdf(*bytes, path, chosen, base);
    for (const QString &notice : input ? input->content.notices : QStringList())
        call.console.note(Error{notice}.describedAt(path));
    return input;
}

Result<Input> Input::readFirstOperand(const Call &call)
{
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return chosen.error();
    const QString operand = call.operands().first();
    Result<Input> input = read(call, operand, *chosen);
    if (!input)
        return Error{input.error().describedAt(operand)};
    input->warnOfSheet(call);
    return input;
}

Document Input::takeDocument(const Call &call)
{
    const ProfilePointer rules = call.profileFor(profile, content.graph, path);
    return Document(rules, std::move(content), documentPath());
}

QList<Finding> Input::sheetFindings() const
{
    if (!sheet)
        return {};
    QList<Finding> findings = sheet->findings;
    for (const SheetContent::Question &question : sheet->questions)
        findings.append(
            {.severity = Severity::Warning, .constraint = cellCheck, .text = question.text});
    return findings;
}

void Input::warnOfSheet(const Call &call) const
{
    for (const Finding &finding : sheetFindings())
        call.console.note(path + ": warning: " + finding.text);
}

} // namespace steward
