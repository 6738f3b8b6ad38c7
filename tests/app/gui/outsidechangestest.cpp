#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace steward;
using namespace steward::testing;

class OutsideChangesTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 60'000;
    static QByteArray dataset(const QByteArray &title, const QByteArray &more = {})
    {
        return "ex:d a dcat:Dataset; dct:title '" + title + "'@en " + more + " .\n";
    }

private slots:
    void reloadIsOfferedForEachReplacementAndCanBeUndone()
    {
        Driver driver(dataset("Old"));
        for (const char *title : {"New", "Newer"}) {
            driver.dialogs.answers = {0};
            VERIFY_OK(writeFileAtomically(driver.filePath(), withPrefixes(dataset(title))));
            QTRY_COMPARE_WITH_TIMEOUT(driver.line("dct:title")->text(), title, patience);
            QVERIFY(!driver.window.isWindowModified());
        }
        driver.trigger("undo");
        QCOMPARE(driver.line("dct:title")->text(), "New");
        driver.trigger("save");
        QCOMPARE(driver.dialogs.questions.size(), 3);
        QVERIFY(readFile(driver.filePath()).contains("Newer"));
    }

    void mergeKeepsBothAndUndoesAsOneStep()
    {
        Driver driver(dataset("Old"));
        driver.fill("dct:title", "Mine");
        driver.dialogs.answers = {0};
        writeFile(driver.filePath(), withPrefixes("# Theirs\n" + dataset("Old", "; ex:n 1")));
        QTRY_COMPARE_WITH_TIMEOUT(driver.values("ex:n").size(), 1, patience);
        QVERIFY(driver.window.isWindowModified());
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), graphOf(dataset("Mine"))));
        driver.trigger("redo");
        driver.trigger("save");
        QCOMPARE(driver.dialogs.questions.size(), 1);
        QVERIFY(sameGraph(driver.savedGraph(), graphOf(dataset("Mine", "; ex:n 1"))));
        QVERIFY(readFile(driver.filePath()).contains("# Theirs"));
    }

    void secondWindowIsToldOfTheClashBeforeItOverwrites()
    {
        Driver first(dataset("Old"));
        first.fill("dct:title", "First");
        Driver second;
        QVERIFY(second.window.files().open(first.filePath(), {"health-ri-2"}));
        second.fill("dct:title", "Second");
        QVERIFY(first.window.files().save());
        QVERIFY(!second.window.files().save());
        QVERIFY(second.dialogs.questions.value(0).contains(
            "you have 'Second', and the file has 'First'"));
        QVERIFY(readFile(first.filePath()).contains("First"));
        second.dialogs.answers = {1};
        QVERIFY(second.window.files().save());
        QVERIFY(readFile(first.filePath()).contains("Second"));
    }

    void savingCanMergeFirst()
    {
        Driver driver(dataset("Old"));
        driver.fill("dct:title", "Mine");
        writeFile(driver.filePath(), withPrefixes(dataset("Old", "; ex:n 1")));
        driver.dialogs.answers = {2};
        QVERIFY(driver.window.files().save());
        QVERIFY(sameGraph(driver.savedGraph(), graphOf(dataset("Mine", "; ex:n 1"))));
    }

    void vanishedDriveLeavesTheWorkOpen()
    {
        Driver driver;
        QDir root(driver.folder.path());
        QVERIFY(root.mkdir("drive"));
        const QString path = writeFile(root.filePath("drive/a.ttl"), withPrefixes(dataset("Old")));
        QVERIFY(driver.window.files().open(path, {"health-ri-2"}));
        QVERIFY(root.rename("drive", "away"));
        QTRY_VERIFY_WITH_TIMEOUT(driver.window.isWindowModified(), patience);
        driver.fill("dct:title", "Mine");
        QVERIFY(!driver.window.files().save());
        QVERIFY(driver.dialogs.errors.value(0).contains("disconnected"));

        QVERIFY(root.rename("away", "drive"));
        QVERIFY(driver.window.files().save());
        QVERIFY(readFile(path).contains("Mine"));
        QVERIFY(driver.dialogs.questions.isEmpty());
    }
};

STEWARD_TEST(OutsideChangesTest)
#include "outsidechangestest.moc"
