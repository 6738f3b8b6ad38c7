#include "app/cli/commandline.h"

#include "app/cli/command.h"
#include "core/base/interfacelanguage.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <QLocale>
#include <QScopeGuard>

namespace steward {
namespace {

constexpr QLatin1String programName("dcat-steward-cli");

QList<Command> allCommands()
{
    return {validateCommand(), fixCommand(),      explainCommand(),     scoreCommand(),
            migrateCommand(),  setCommand(),      replaceCommand(),     mergeCommand(),
            extractCommand(),  convertCommand(),  templateCommand(),    fetchCommand(),
            publishCommand(),  profilesCommand(), vocabulariesCommand()};
}

QString helpRow(const QString &name, const QString &description)
{
    return "  " + name.leftJustified(20) + ' ' + description;
}

QStringList overview(const QList<Command> &commands)
{
    QStringList lines{Tr::tr("Usage: %1 COMMAND ...").arg(programName),
                      {},
                      Tr::tr("Checks, fixes, converts and publishes dataset metadata."),
                      {}};
    for (const Command &command : commands)
        lines.append(helpRow(command.name, command.summary));
    return lines
           + QStringList{{},
                         Tr::tr("Every command takes --help, --version and --lang en|nl."),
                         Tr::tr("Exit status: 0 done; 1 errors found, or rejected by the server; 2 "
                                "unreadable input, a wrong "
                                "call, a conflict or a failed write or request.")};
}

QString usageOf(const Command &command)
{
    return Tr::tr("Usage: %1 %2 %3 [OPTION]...").arg(programName, command.name, command.operands);
}

QList<QCommandLineOption> optionsOf(const Command &command)
{
    return command.options + QList{interfaceLanguageOption()};
}

QStringList helpOf(const Command &command)
{
    QStringList lines{usageOf(command), {}, command.summary, {}};
    for (const QCommandLineOption &option : optionsOf(command)) {
        QStringList names;
        for (const QString &name : option.names())
            names.append((name.size() == 1 ? "-" : "--") + name);
        lines.append(helpRow(names.join(", ") + ' ' + option.valueName(), option.description()));
    }
    return lines;
}

ExitStatus printLines(const QStringList &lines, Console &console)
{
    for (const QString &line : lines)
        console.print(line);
    return ExitStatus::Done;
}

ExitStatus printVersion(Console &console)
{
    return printLines({programName + " " STEWARD_VERSION}, console);
}

ExitStatus runCommand(const Command &command, const QStringList &arguments, Console &console)
{
    QCommandLineParser parser;
    parser.addOptions(optionsOf(command));
    parser.addOptions(
        {QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version")});
    const bool isParsed = parser.parse(arguments);
    if (parser.isSet("help"))
        return printLines(helpOf(command), console);
    if (parser.isSet("version"))
        return printVersion(console);

    const qsizetype operands = parser.positionalArguments().size();
    if (!isParsed || operands < command.fewestOperands || operands > command.mostOperands) {
        console.note(isParsed ? Tr::tr("The number of arguments is wrong.") : parser.errorText());
        return console.fail(usageOf(command));
    }
    const ProfileLibrary library{VocabularyLibrary(VocabularyLibrary::defaultFolder())};
    return command.run({parser, console, library});
}

/// --lang may also stand before the command.
QStringList withCommandFirst(QStringList arguments)
{
    const QString first = arguments.value(0);
    const qsizetype place = first == u"--lang" ? 2 : first.startsWith(u"--lang=") ? 1 : 0;
    if (place < arguments.size())
        arguments.move(place, 0);
    else
        arguments.prepend(QString());
    return arguments;
}

/// The value of --lang, which is needed before any text is made.
std::optional<QString> requestedLanguage(const QStringList &arguments)
{
    const QList<Command> commands = allCommands();
    const auto command = std::ranges::find(commands, arguments.value(0), &Command::name);
    QCommandLineParser parser;
    parser.addOptions(optionsOf(command == commands.end() ? Command() : *command));
    // Other faults are reported later, in the language that is asked for.
    std::ignore = parser.parse(arguments);
    return parser.isSet("lang") ? std::optional(parser.value("lang")) : std::nullopt;
}

ExitStatus dispatchCommand(const QStringList &arguments, Console &console)
{
    const QList<Command> commands = allCommands();
    const QString name = arguments.value(0);
    if (name == u"--help" || name == u"-h" || name == u"help")
        return printLines(overview(commands), console);
    if (name == u"--version")
        return printVersion(console);

    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end()) {
        if (!name.isEmpty())
            console.note(Tr::tr("There is no command '%1'.").arg(name));
        for (const QString &line : overview(commands))
            console.note(line);
        return ExitStatus::Failed;
    }
    const ExitStatus status = runCommand(*command, arguments, console);
    return console.hasLostOutput() ? console.fail(Tr::tr("The output could not be written."))
                                   : status;
}

} // namespace

ExitStatus runCommandLine(const QStringList &arguments, Console &console)
{
    const QStringList ordered = withCommandFirst(arguments);
    const std::optional<QString> language = requestedLanguage(ordered);
    if (!language)
        return dispatchCommand(ordered, console);

    const auto restoreLanguage = qScopeGuard([before = QLocale()] {
        QLocale::setDefault(before);
        installTranslations();
    });
    const Result<> used = useRequestedLanguage(*language);
    return used ? dispatchCommand(ordered, console) : console.fail(used.error().text);
}

} // namespace steward
