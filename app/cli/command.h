#pragma once

#include "app/cli/console.h"
#include "core/profile/profilelibrary.h"
#include "core/rdf/turtlereader.h"

#include <QCommandLineParser>

#include <functional>

namespace steward {

class Document;

/// One call of a command: its parsed arguments, and the steps that commands share.
struct Call
{
    const QCommandLineParser &parser;
    Console &console;
    const ProfileLibrary &library;

    QStringList operands() const { return parser.positionalArguments(); }
    RuleChoice ruleChoice() const;
    /// The rules that the options ask for; null where they ask for none.
    Result<ProfilePointer> chosenProfile() const;
    /// `chosen`, or else the profile that the file seems written for, which is then named.
    ProfilePointer profileFor(const ProfilePointer &chosen, const Graph &graph,
                              const QString &path) const;
    /// The value of --format, which must be one of `known`; the first is the default.
    Result<QString> format(const QStringList &known) const;
    /// Reads a record file, and passes on what the steward should know about how it was read.
    Result<ParsedRdf> read(const QString &path, std::string_view base = {}) const;
    /// Saves, and passes on the notices or the cause of a failure.
    bool save(Document &document, const QString &path) const;
};

struct Command
{
    QString name;
    QString operands; ///< As the usage line shows them.
    QString summary;
    qsizetype fewestOperands = 0;
    qsizetype mostOperands = 0;
    QList<QCommandLineOption> options;
    std::function<ExitStatus(const Call &)> run;
};

/// --profile and --shapes.
QList<QCommandLineOption> ruleOptions();
QCommandLineOption formatOption(const QStringList &formats);

Command convertCommand();
Command explainCommand();
Command extractCommand();
Command fetchCommand();
Command fixCommand();
Command mergeCommand();
Command migrateCommand();
Command profilesCommand();
Command publishCommand();
Command replaceCommand();
Command scoreCommand();
Command setCommand();
Command templateCommand();
Command validateCommand();
Command vocabulariesCommand();

} // namespace steward
