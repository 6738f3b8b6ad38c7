#include "app/gui/desktopdialogs.h"
#include "app/gui/mainwindow.h"
#include "app/gui/settings.h"
#include "core/base/interfacelanguage.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

using namespace steward;

namespace {

[[noreturn]] void refuseCall(const QString &cause)
{
    qCritical("%s", qPrintable(cause));
    std::exit(2);
}

void describeArguments(QCommandLineParser &parser)
{
    parser.setApplicationDescription(Tr::tr("An editor for dataset metadata."));
    parser.addPositionalArgument("FILE", Tr::tr("The file to open."), "[FILE]");
    parser.addOptions({{"profile", Tr::tr("The profile to work by."), "ID"},
                       {"shapes",
                        Tr::tr("A SHACL file; may be repeated. Alone it gives all the rules, and "
                               "with --profile it extends the profile."),
                        "FILE"}});
    parser.addOption(interfaceLanguageOption());
    parser.addHelpOption();
    parser.addVersionOption();
}

/// Comes before any text is made, the help included.
void useLanguageOfCall()
{
    useInterfaceLanguage(systemInterfaceLanguage());
    QCommandLineParser parser;
    describeArguments(parser);
    std::ignore = parser.parse(QCoreApplication::arguments());
    if (!parser.isSet("lang"))
        return;
    if (const Result<> used = useRequestedLanguage(parser.value("lang")); !used)
        refuseCall(used.error().text);
}

/// Ends the program for --help, --version or a wrong call.
void parseArguments(QCommandLineParser &parser)
{
    describeArguments(parser);
    if (!parser.parse(QCoreApplication::arguments()))
        refuseCall(parser.errorText());
    if (parser.positionalArguments().size() > 1)
        refuseCall(Tr::tr("Give one file at most."));
    parser.process(QCoreApplication::arguments());
}

/// --help and --version must work where there is no display.
std::unique_ptr<QCoreApplication> makeApplication(int &argc, char *argv[])
{
    const bool onlyPrints = std::any_of(argv + 1, argv + argc, [](const char *argument) {
        return QByteArrayList{"-h", "--help", "--help-all", "-v", "--version"}.contains(argument);
    });
    if (onlyPrints)
        return std::make_unique<QCoreApplication>(argc, argv);
    return std::make_unique<QApplication>(argc, argv);
}

/// Ready-made sizes need no SVG plugin, which Qt may lack.
QIcon applicationIcon()
{
    QIcon icon;
    for (const int side : {16, 24, 32, 48, 64, 128, 256})
        icon.addFile(QStringLiteral(":/icons/dcat-steward-%1.png").arg(side), {side, side});
    return icon;
}

} // namespace

int main(int argc, char *argv[])
{
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    QCoreApplication::setApplicationName("dcat-steward");
    QCoreApplication::setApplicationVersion(STEWARD_VERSION);
    useLanguageOfCall();
    QCommandLineParser parser;
    parseArguments(parser);
    QGuiApplication::setApplicationDisplayName("DCAT Steward");
    QGuiApplication::setWindowIcon(applicationIcon());
    QGuiApplication::setDesktopFileName("dcat-steward");

    DesktopDialogs dialogs;
    Settings settings(Settings::defaultFolder(), VocabularyLibrary::defaultFolder());
    settings.setJournalFolder(Settings::defaultJournalFolder());
    settings.setTemplateFolder(Settings::defaultTemplateFolder());
    if (!parser.isSet("lang") && !settings.language().isEmpty())
        useInterfaceLanguage(settings.language());
    MainWindow window(dialogs, settings);
    dialogs.setParent(&window);
    window.show();
    window.start(parser.positionalArguments().value(0),
                 {parser.value("profile"), parser.values("shapes")});
    return QCoreApplication::exec();
}
