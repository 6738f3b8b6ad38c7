#include "app/cli/command.h"
#include "app/cli/listing.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steward {
namespace {

QJsonObject fieldJson(const Field &field)
{
    QJsonArray vocabularies;
    for (const auto &vocabulary : field.vocabularies)
        vocabularies.append(vocabulary->id());
    QJsonArray otherPaths;
    for (const Term property : field.properties.mid(1))
        otherPaths.append(property.text());
    return {
        {"path", field.property().text()},
        {"otherPaths", otherPaths},
        {"label", field.label},
        {"help", field.help},
        {"example", field.example},
        {"obligation", nameOf(field.obligation)},
        {"condition", field.condition.isEmpty() ? QJsonValue() : field.condition},
        {"min", field.min},
        {"max", field.max ? QJsonValue(*field.max) : QJsonValue()},
        {"editor", nameOf(field.editor)},
        {"vocabularies", vocabularies},
    };
}

QJsonDocument profileJson(const Profile &profile)
{
    QJsonArray classes;
    for (const RecordClass *recordClass : profile.classes()) {
        QJsonArray fields;
        for (const Field &field : recordClass->fields)
            fields.append(fieldJson(field));
        classes.append(QJsonObject{
            {"iri", recordClass->iri ? QJsonValue(recordClass->iri.text()) : QJsonValue()},
            {"label", recordClass->label},
            {"fields", fields}});
    }
    return QJsonDocument(QJsonObject{{"id", profile.id()}, {"classes", classes}});
}

void printProfile(const Profile &profile, Console &console)
{
    console.print(profile.label());
    for (const RecordClass *recordClass : profile.classes()) {
        console.print(QString());
        console.print(recordClass->label + " (" + compactName(recordClass->iri) + ')');
        for (const Field &field : recordClass->fields) {
            console.print(QStringLiteral("  %1 %2 %3..%4  %5")
                              .arg(field.label.leftJustified(34),
                                   QString(nameOf(field.obligation)).leftJustified(12),
                                   QString::number(field.min),
                                   field.max ? QString::number(*field.max) : "n",
                                   compactName(field.property())));
        }
    }
}

ExitStatus profiles(const Call &call)
{
    const Result<QString> format = call.format({"text", "json"});
    if (!format)
        return call.console.fail(format.error().text);
    RuleChoice choice = call.ruleChoice();
    choice.profileId = call.operands().value(0, choice.profileId);
    if (choice.isEmpty()) {
        QList<std::pair<QString, QString>> entries;
        for (const ProfileLibrary::Entry &entry : call.library.entries())
            entries.append({entry.id, entry.label});
        printListing(entries, *format, call.console);
        return ExitStatus::Done;
    }
    const Result<ProfilePointer> profile = call.library.load(choice);
    if (!profile)
        return call.console.fail(profile.error().text);
    if (*format == u"json")
        call.console.print(profileJson(**profile));
    else
        printProfile(**profile, call.console);
    return ExitStatus::Done;
}

} // namespace

Command profilesCommand()
{
    return {"profiles", "[ID]", Tr::tr("Lists the profiles, or the classes and fields of one."),
            0,          1,      ruleOptions() << formatOption({"text", "json"}),
            profiles};
}

} // namespace steward
