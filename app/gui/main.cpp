#include "app/gui/desktopdialogs.h"
#include "app/gui/mainwindow.h"
#include "app/gui/settings.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace steward;

namespace {

/// Ends the program for --help, --version or a wrong call.
void parseArguments(QCommandLineParser &parser)
{
    parser.setApplicationDescription(Tr::tr("An editor for dataset metadata."));
    parser.addPositionalArgument("FILE", Tr::tr("The file to open."), "[FILE]");
    parser.addOptions({{"profile", Tr::tr("The profile to work by."), "ID"},
                       {"shapes",
                        Tr::tr("A SHACL file; may be repeated. Alone it gives all the rules, and "
                               "with --profile it extends the profile."),
                        "FILE"}});
    parser.addHelpOption();
    parser.addVersionOption();
    if (!parser.parse(QCoreApplication::arguments()) || parser.positionalArguments().size() > 1) {
        qCritical("%s", qPrintable(parser.errorText().isEmpty() ? Tr::tr("Give one file at most.")
                                                                : parser.errorText()));
        std::exit(2);
    }
    parser.process(QCoreApplication::arguments());
}

/// --help and --version must work where there is no display.
std::unique_ptr<QCoreApplication> makeApplication(int &argc, char *argv[])
{
    const bool onlyPrints = std::any_of(argv + 1, argv + argc, [](const char *argument) {
        return QByteArrayList{"-h", "--help", "-v", "--version"}.contains(argument);
    });
    if (onlyPrints)
        return std::make_unique<QCoreApplication>(argc, argv);
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace

int main(int argc, char *argv[])
{
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    QCoreApplication::setApplicationName("dcat-steward");
    QCoreApplication::setApplicationVersion(STEWARD_VERSION);
    installTranslations();
    QCommandLineParser parser;
    parseArguments(parser);
    QGuiApplication::setApplicationDisplayName("DCAT Steward");

    DesktopDialogs dialogs;
    Settings settings(Settings::defaultFolder(), VocabularyLibrary::defaultFolder());
    settings.setJournalFolder(Settings::defaultJournalFolder());
    MainWindow window(dialogs, settings);
    dialogs.setParent(&window);
    window.show();
    window.start(parser.positionalArguments().value(0),
                 {parser.value("profile"), parser.values("shapes")});
    return QCoreApplication::exec();
}
