#include "app/cli/command.h"
#include "app/cli/listing.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steward {
namespace {

void printVocabulary(const Vocabulary &vocabulary, const QString &format, Console &console)
{
    QJsonArray concepts;
    for (const Concept &choice : vocabulary.concepts()) {
        if (format == u"json") {
            concepts.append(QJsonObject{{"iri", choice.iri.text()},
                                        {"label", choice.label()},
                                        {"deprecated", choice.deprecated}});
        } else {
            const QString label = choice.deprecated
                                      ? Tr::tr("%1 (no longer in use)").arg(choice.label())
                                      : choice.label();
            console.print(label.leftJustified(40) + ' ' + choice.iri.text());
        }
    }
    if (format == u"json")
        console.print(QJsonDocument(QJsonObject{{"id", vocabulary.id()}, {"concepts", concepts}}));
}

ExitStatus vocabularies(const Call &call)
{
    const Result<QString> format = call.format({"text", "json"});
    if (!format)
        return call.console.fail(format.error().text);
    const VocabularyLibrary &library = call.library.vocabularies();
    if (call.operands().isEmpty()) {
        QList<std::pair<QString, QString>> entries;
        for (const QString &id : library.ids())
            entries.append({id, library.label(id)});
        printListing(entries, *format, call.console);
        return ExitStatus::Done;
    }
    const QString id = call.operands().first();
    const std::shared_ptr<const Vocabulary> vocabulary = library.vocabulary(id);
    if (!vocabulary)
        return call.console.fail(
            Tr::tr("There is no list '%1'. Choose from: %2.").arg(id, library.ids().join(", ")));
    printVocabulary(*vocabulary, *format, call.console);
    return ExitStatus::Done;
}

} // namespace

Command vocabulariesCommand()
{
    return {"vocabularies",
            "[ID]",
            Tr::tr("Lists the controlled lists, or the choices in one."),
            0,
            1,
            {formatOption({"text", "json"})},
            vocabularies};
}

} // namespace steward
