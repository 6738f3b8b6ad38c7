#include "tests/support/testing.h"

#include "core/base/language.h"

#include <QDir>
#include <QMap>
#include <QStandardPaths>

namespace steward::testing {
namespace {

QMap<QString, TestFactory> &testFactories()
{
    static QMap<QString, TestFactory> factories;
    return factories;
}

} // namespace

bool registerTest(const char *name, const TestFactory &factory)
{
    testFactories().insert(QString(name).toLower(), factory);
    return true;
}

int runTests(const QStringList &arguments)
{
    QStandardPaths::setTestModeEnabled(true);
    // Also for the programs that a test starts.
    qputenv("DCAT_STEWARD_KEYCHAIN", "off");
    qputenv("LANGUAGE", "en_GB");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    installTranslations();

    if (arguments.size() < 2) {
        int failed = 0;
        for (const TestFactory &factory : std::as_const(testFactories()))
            failed += QTest::qExec(factory().get(), arguments) != 0 ? 1 : 0;
        return failed;
    }
    const TestFactory factory = testFactories().value(arguments[1].toLower());
    if (!factory) {
        qCritical("There is no test class %s.", qPrintable(arguments[1]));
        return 1;
    }
    return QTest::qExec(factory().get(), arguments.mid(1)) != 0 ? 1 : 0;
}

QString sharedPath(const QString &relativePath)
{
    return sourcePath("../shared/" + relativePath);
}

QString sourcePath(const QString &relativePath)
{
    return QDir::cleanPath(STEWARD_SOURCE_DIR "/" + relativePath);
}

} // namespace steward::testing

char *steward::toString(Term term)
{
    const QString qualifier = term.hasLanguage() ? term.language() : term.datatype().text();
    return QTest::toString(QString("%1 [%2]").arg(term.text(), qualifier));
}
