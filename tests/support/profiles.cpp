#include "tests/support/profiles.h"

#include "core/base/language.h"
#include "tests/support/records.h"

#include <QProcess>

namespace steward::testing {

ProfilePointer profileOf(const QString &id)
{
    static QHash<QString, ProfilePointer> loaded;
    ProfilePointer &profile = loaded[id + u' ' + displayLanguage()];
    if (!profile) {
        const Result<ProfilePointer> result = ProfileLibrary().load({id});
        if (!result)
            qFatal("%s", qPrintable(result.error().text));
        profile = *result;
    }
    return profile;
}

const Field &fieldOf(const QByteArray &type, const QByteArray &property, const QString &id)
{
    const RecordClass *recordClass = profileOf(id)->classByIri(term(type));
    const Field *field = recordClass ? recordClass->field(term(property)) : nullptr;
    if (!field)
        qFatal("%s has no field %s", type.constData(), property.constData());
    return *field;
}

std::unique_ptr<Document> documentOf(const QByteArray &turtle, const QString &id)
{
    return std::make_unique<Document>(profileOf(id), *readTurtle(withPrefixes(turtle)));
}

QByteArray exampleText()
{
    return readFile(":/examples/sleep-cohort.ttl");
}

ProgramRun runProgram(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace steward::testing
