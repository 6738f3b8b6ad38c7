#include "core/rdf/graphcomparison.h"
#include "core/safety/journal.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QDir>
#include <QPlainTextEdit>
#include <QProcess>

using namespace steward;
using namespace steward::testing;

class RecoveryTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 60'000;

    static QFileInfoList journalsIn(const QString &folder)
    {
        return QDir(folder).entryInfoList({"*.journal"}, QDir::Dirs);
    }

    static QByteArray orEmpty(const std::optional<QByteArray> &text) { return text.value_or(""); }

    /// The source that recovering would give at this moment.
    static QByteArray journalled(const QString &folder)
    {
        const QFileInfoList journals = journalsIn(folder);
        std::optional<RecoveredWork> found =
            journals.isEmpty() ? std::nullopt : JournalFolder(journals.first().filePath()).read();
        if (!found)
            return {};
        Document document(profileOf(), std::move(found->start));
        redoWork(found->work, document);
        return orEmpty(document.source()->text);
    }
    static QByteArray journalled(const Driver &driver)
    {
        return journalled(driver.settings.journalFolder());
    }

    static void startEditor(QProcess &editor, const QTemporaryDir &home,
                            const QStringList &arguments, const QStringList &steps)
    {
        const QString programs = QCoreApplication::applicationDirPath();
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", home.filePath("config"));
        environment.insert("XDG_DATA_HOME", home.filePath("data"));
        environment.insert("QT_PLUGIN_PATH", programs + "/../test-plugins");
        environment.insert("QT_QPA_GENERIC_PLUGINS", "typist");
        environment.insert("STEWARD_TYPIST", steps.join(u'\n'));
        editor.setProcessEnvironment(environment);
        editor.start(programs + "/dcat-steward", arguments);
    }

    static void leaveWork(const Driver &driver, const QByteArray &turtle)
    {
        Journal(driver.settings.journalFolder())
            .write(unsavedWorkOf(*documentOf(turtle), {"dcat-ap-3"}));
    }

private slots:
    void killedEditorOffersTheWorkBack()
    {
#ifndef Q_OS_LINUX
        QSKIP("Only on Linux can the editor be given a home of its own.");
#endif
        const QTemporaryDir home;
        const QString journals = home.filePath("data/dcat-steward/recovery");
        const QByteArray original = withPrefixes("# Mine\nex:d a dcat:Dataset .\n");
        const QString path = writeFile(home.filePath("a.ttl"), original);
        QProcess editor;
        // The keyword is never entered: it is still in its box when the editor is killed.
        startEditor(
            editor, home, {path, "--profile", "health-ri-2"},
            {"focus dct:title", "type An hour of work", "focus dcat:keyword", "type unfinis"});
        QTRY_VERIFY_WITH_TIMEOUT(journalled(journals).contains("unfinis"), patience);
        QVERIFY(findLeftJournals(journals).sound.isEmpty());
        editor.kill();
        QVERIFY(editor.waitForFinished());
        QCOMPARE(readFile(path), original);

        startEditor(editor, home, {}, {"answer Recover", "trigger save", "trigger quit"});
        QVERIFY(editor.waitForFinished(patience));
        QCOMPARE(editor.exitStatus(), QProcess::NormalExit);
        QVERIFY(readFile(path).contains("# Mine"));
        QVERIFY(sameGraph(readRdfFile(path)->graph,
                          graphOf("ex:d a dcat:Dataset; dct:title 'An hour of work'@en; "
                                  "dcat:keyword 'unfinis'@en .")));
        QVERIFY(QDir(journals).isEmpty());
    }

    void typingThatNeverPausesIsJournalledUndisturbed()
    {
        Driver driver("ex:d a dcat:Dataset .");
        QLineEdit *title = driver.line("dct:title");
        title->setFocus();
        int keys = 0;
        const auto typeOneMore = [&] {
            driver.type("z");
            ++keys;
            return journalled(driver).contains("\"z");
        };
        QVERIFY(QTest::qWaitFor(typeOneMore, patience));
        QCOMPARE(title->text(), QString(keys, u'z'));
        QCOMPARE(title->cursorPosition(), keys);
    }

    void halfTypedChoiceIsJournalledWithItsListStillOpen()
    {
        Driver driver("ex:d a dcat:Dataset .");
        driver.line("dct:language")->setFocus();
        driver.type("Dutc");
        QTRY_VERIFY_WITH_TIMEOUT(journalled(driver).contains("language"), patience);
        QVERIFY(QApplication::activePopupWidget());
        QVERIFY(driver.values("dct:language").isEmpty());
    }

    void journalGoesWithSaveUndoAndDiscard()
    {
        Driver driver("ex:d a dcat:Dataset .");
        for (const char *action : {"undo", "save", "close"}) {
            driver.line("dct:title")->setFocus();
            driver.type(action);
            QTRY_VERIFY_WITH_TIMEOUT(journalled(driver).contains(action), patience);
            driver.dialogs.answers = {1};
            driver.trigger(action);
            QTRY_VERIFY_WITH_TIMEOUT(QDir(driver.settings.journalFolder()).isEmpty(), patience);
        }
    }

    void workIsKeptForLaterOrDiscardedOrRecovered()
    {
        Driver driver;
        const QString folder = driver.settings.journalFolder();
        leaveWork(driver, "ex:d a dcat:Dataset .");
        driver.window.start({}, {});
        QVERIFY(driver.dialogs.questions.value(0).contains("a new file"));
        QCOMPARE(journalsIn(folder).size(), 1);
        driver.dialogs.answers = {1};
        driver.window.start({}, {});
        QVERIFY(journalsIn(folder).isEmpty() && !driver.window.workspace().session());

        leaveWork(driver, "ex:d a dcat:Dataset; dct:title 'Back' .");
        driver.dialogs.answers = {0};
        driver.trigger("recover");
        QCOMPARE(driver.line("dct:title")->text(), "Back");
        QCOMPARE(driver.window.workspace().rules().profileId, "dcat-ap-3");
        QVERIFY(driver.window.isWindowModified());
        QCOMPARE(journalsIn(folder).size(), 1);
        QVERIFY(journalled(driver).contains("Back"));
    }

    void sourceTypingIsDraftedAndOutlastsAFormChange()
    {
        Driver driver("ex:d a dcat:Dataset; dcat:keyword 'a', 'b' .\n");
        driver.trigger("showSource");
        QWidget *remove = driver.find("remove", driver.field("dcat:keyword"));
        auto *source = driver.window.findChild<QPlainTextEdit *>("source");
        QVERIFY(source);
        source->moveCursor(QTextCursor::End);
        QTest::keyClicks(source, "# typed");
        QVERIFY(orEmpty(driver.session().draft().text).endsWith("# typed"));
        QTest::mouseClick(remove, Qt::LeftButton);
        QCOMPARE(driver.values("dcat:keyword"), QList{term("'b'")});
        QVERIFY(orEmpty(driver.session().document().source()->text).contains("# typed"));
    }

    void damagedSettingsAreSetAside_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("isDamaged");
        QTest::newRow("zeros") << QByteArray(200, '\0') << true;
        QTest::newRow("cut off") << QByteArray("[General]\nformat=1\n[serv") << true;
        QTest::newRow("no entries")
            << QByteArray("[General]\nformat=1\n[services]\nrubbish\n") << true;
        QTest::newRow("no version") << QByteArray("[General]\nformat=x\n") << true;
        QTest::newRow("by hand") << QByteArray("[downloads]\na=b\n") << false;
    }

    void damagedSettingsAreSetAside()
    {
        QFETCH(QByteArray, text);
        QFETCH(bool, isDamaged);
        const QTemporaryDir folder;
        writeFile(folder.filePath("settings.ini"), text);
        Settings(folder.path(), {}).addRecentFile("/a.ttl");
        QCOMPARE(QFile::exists(folder.filePath("settings.ini.damaged")), isDamaged);
        const Settings next(folder.path(), {});
        QVERIFY(next.damagedFile().isEmpty());
        QCOMPARE(next.recentFiles().size(), 1);
    }
};

STEWARD_TEST(RecoveryTest)
#include "recoverytest.moc"
