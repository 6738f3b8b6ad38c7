#include "core/base/interfacelanguage.h"
#include "tests/screenshots/scenes.h"

#include <QApplication>
#include <QFont>
#include <QLocale>
#include <QStandardPaths>
#include <QTextStream>

using namespace steward::testing;

namespace {

/// The off-screen platform remarks on every window that it shows.
void printUnlessFromPlatform(QtMsgType, const QMessageLogContext &, const QString &text)
{
    if (!text.startsWith("This plugin does not support"))
        QTextStream(stderr) << text << '\n';
}

} // namespace

/// Writes the manual's pictures in the current folder; scripts/screenshots runs it.
int main(int argc, char *argv[])
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("DCAT_STEWARD_KEYCHAIN", "off");
    qInstallMessageHandler(printUnlessFromPlatform);
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    QApplication::setFont(QFont("DejaVu Sans", 9));
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    steward::useInterfaceLanguage("en");

    try {
        showEditor();
        showFirstDataset();
        showFixing();
        showSheetImport();
        showPublishing();
        showExtension();
        showTable();
        showDutchAndDark();
    } catch (const std::exception &fault) {
        qFatal("A scene could not be set: %s", fault.what());
    }
}
