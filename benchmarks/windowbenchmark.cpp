// Times the real window, off screen, on a file from make-catalog. Prints milliseconds as JSON.

#include "core/base/language.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QTest>

#include <algorithm>

using namespace steward;
using namespace steward::testing;

namespace {

/// Until the window has laid out and painted what the work changed.
double millisecondsOf(const std::function<void()> &work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    for (int round = 0; round < 3; ++round)
        QCoreApplication::processEvents();
    return double(timer.nsecsElapsed()) / 1e6;
}

/// The median time of a keystroke that is typed and taken back by turns.
double timeTyping(Driver &driver, const char *record, const QString &path, char key,
                  bool changesFindings)
{
    constexpr int keystrokes = 60;
    driver.window.workspace().show(Term::iri(std::string("https://example.org/catalog/") + record));
    QLineEdit *line = driver.line(path);
    line->setFocus();
    line->end(false);
    Driver::settle();
    QList<double> times;
    for (int count = 0; count < keystrokes; ++count) {
        const Document &document = driver.session().document();
        const qsizetype problems = document.findings().problems().size();
        times.append(millisecondsOf([&] {
            if (count % 2 == 0)
                QTest::keyClick(line, key);
            else
                QTest::keyClick(line, Qt::Key_Backspace);
            driver.session().commitTyping();
        }));
        if (changesFindings && document.findings().problems().size() == problems)
            qFatal("The keystroke changed no finding.");
    }
    std::ranges::sort(times);
    return times[keystrokes / 2];
}

} // namespace

int main(int argc, char *argv[])
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    installTranslations();
    Driver driver;
    const QByteArray original = readFile(QCoreApplication::arguments().value(1));
    const QString path = writeFile(driver.filePath(), original);

    QJsonObject times;
    times["open"] = millisecondsOf([&] { driver.window.files().open(path, {"health-ri-2"}); });
    if (!driver.window.workspace().session())
        qFatal("The file did not open.");
    times["catalogue"] = timeTyping(driver, "catalog", "dct:title", 'x', false);
    times["publisher"] = timeTyping(driver, "dataset-1", "dct:publisher/foaf:name", 'x', false);
    times["dataset"] =
        timeTyping(driver, "dataset-1", "dcat:contactPoint/vcard:hasEmail", '@', true);
    driver.fill("dct:title", "Changed");
    times["save"] = millisecondsOf([&] { driver.window.files().save(); });
    if (!readFile(path).contains(R"("Changed")"))
        qFatal("The edit was not saved.");
    puts(QJsonDocument(times).toJson(QJsonDocument::Compact).constData());
}
