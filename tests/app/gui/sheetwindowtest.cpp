#include "core/rdf/graphcomparison.h"
#include "core/sheet/sheetexport.h"
#include "tests/support/filledsheet.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAction>
#include <QDropEvent>
#include <QMimeData>

using namespace steward;
using namespace steward::testing;

/// The collection sheet, out of the window and back in.
class SheetWindowTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_lungs = "ex:lungs a dcat:Dataset; dct:title 'Lungs'@en .";
    const QByteArray m_sleep = "ex:sleep a dcat:Dataset; dct:title 'Sleep'@en .";

    static QString sheetOf(const Driver &driver, const QByteArray &turtle,
                           const QString &profileId = "health-ri-2")
    {
        const Result<QByteArray> bytes = exportSheet(documentOf(turtle, profileId)->records());
        return writeFile(driver.folder.filePath("sheet.xlsx"), bytes ? *bytes : QByteArray());
    }

private slots:
    void exportsAndFindsNoChangeOnImport()
    {
        Driver driver(m_lungs);
        const QString path = driver.folder.filePath("out.xlsx");
        driver.dialogs.paths = {path, path};
        driver.trigger("exportSheet");
        const Result<SheetFile> file = SheetFile::open(readFile(path));
        VERIFY_OK(file);
        QVERIFY(sameGraph(file->read(*profileOf()).graph, driver.graph()));

        driver.trigger("importSheet");
        QVERIFY(driver.dialogs.told.join(' ').contains("no change"));
        QVERIFY(!driver.dialogs.told.join(' ').contains("else's copy"));
        QVERIFY(!driver.session().isModified());
    }

    void tellsOfValuesFromAnotherCopyThatAreNotTaken()
    {
        Driver driver(m_lungs);
        driver.dialogs.paths = {sheetOf(driver, m_lungs + "ex:lungs dcat:keyword 'air'@en .")};
        driver.trigger("importSheet");
        const QString told = driver.dialogs.told.join(' ');
        QVERIFY2(told.contains("exported (1)") && told.contains("else's copy"), qPrintable(told));
    }

    void exportsAnEmptySheetWithNoFileOpen()
    {
        Driver driver(RuleChoice{"dcat-ap-3"});
        const QStringList paths{driver.folder.filePath("a.xlsx"), driver.folder.filePath("b.xlsx")};
        driver.dialogs.paths = paths;
        driver.click("emptySheet");
        driver.trigger("exportEmptySheet");
        for (const QString &path : paths) {
            const Result<SheetFile> file = SheetFile::open(readFile(path));
            VERIFY_OK(file);
            QCOMPARE(file->profileId(), "dcat-ap-3");
        }
        QVERIFY(!driver.window.findChild<QAction *>("importSheet")->isEnabled());
    }

    void neverExportsOverTheRecordsFile()
    {
        Driver driver(m_lungs);
        driver.dialogs.paths = {driver.filePath()};
        driver.trigger("exportSheet");
        QVERIFY(driver.dialogs.errors.value(0).contains(".xlsx"));
        QVERIFY(sameGraph(driver.savedGraph(), graphOf(m_lungs)));
    }

    void previewsAnImportAndUndoesItInOneStep()
    {
        Driver driver(m_lungs);
        const QString path = sheetOf(driver, m_sleep, "dcat-ap-3");
        driver.dialogs.paths = {path, path};
        driver.trigger("importSheet");
        QVERIFY(!driver.session().isModified());
        const Dialogs::Review preview = driver.dialogs.reviews.value(0);
        QVERIFY2(preview.introduction.contains("1 new record "), qPrintable(preview.introduction));
        QVERIFY(preview.introduction.contains("made for " + profileOf("dcat-ap-3")->label()));
        QVERIFY(preview.rows.last().first().contains("Sleep"));

        driver.dialogs.answers = {0};
        driver.trigger("importSheet");
        QVERIFY(sameGraph(driver.graph(), graphOf(m_lungs + m_sleep)));
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), graphOf(m_lungs)));
        QVERIFY(!driver.session().isModified());
    }

    void refusesWhileTheSourceHasAFault()
    {
        Driver driver(m_lungs);
        driver.dialogs.paths = {sheetOf(driver, m_sleep)};
        driver.session().submitText("<a> <b> 'open", {"Typing"});
        driver.trigger("exportSheet");
        driver.trigger("importSheet");
        QCOMPARE(driver.dialogs.errors.filter("has a fault").size(), 2);
        QCOMPARE(driver.dialogs.paths.size(), 1);
    }

    void opensAWorkbookAsANewFile()
    {
        Driver driver;
        const QString path = sheetOf(driver, m_sleep, "dcat-ap-3");
        const QByteArray workbook = readFile(path);
        driver.window.start(path, {});
        QCOMPARE(driver.window.workspace().profile()->id(), "dcat-ap-3");
        QVERIFY(driver.session().isModified());

        const QString journals = driver.settings.journalFolder();
        QTRY_VERIFY(!QDir(journals).isEmpty());

        driver.dialogs.paths = {path, driver.filePath()};
        driver.trigger("save");
        QCOMPARE(driver.dialogs.errors.size(), 1);
        driver.trigger("save");
        QCOMPARE(readFile(path), workbook);
        QVERIFY(sameGraph(driver.savedGraph(), graphOf(m_sleep)));
    }

    void asksWhatBelongsWhere()
    {
        REQUIRE_SHARED();
        Driver driver;
        const QString path = driver.folder.filePath("filled.xlsx");
        VERIFY_OK(writeFilledOfficialSheet(path));
        QVERIFY(!driver.window.files().open(path));
        QCOMPARE(driver.dialogs.questions.size(), 1);

        const Term lungs = Term::iri("https://example.org/lungs");
        driver.dialogs.answers = {0};
        QVERIFY(driver.window.files().open(path));
        QVERIFY(!driver.graph().object(lungs, term("dcat:distribution")));
        driver.trigger("sheetRemarks");
        QCOMPARE(driver.dialogs.reviews.size(), 2);
        QVERIFY(driver.dialogs.reviews.last().rows.contains(
            QStringList(driver.dialogs.questions.first().trimmed())));

        driver.dialogs.paths = {path};
        driver.dialogs.answers = {1, 0};
        driver.trigger("importSheet");
        const Term distribution = driver.graph().object(lungs, term("dcat:distribution"));
        QVERIFY(distribution);
        QCOMPARE(toList(driver.graph().subjects(term("rdf:type"), term("dcat:Distribution"))),
                 QList{distribution});
        QCOMPARE(driver.graph().subjects(term("rdf:type"), term("dcat:Dataset")).size(), 2U);
    }

    void opensADroppedWorkbook()
    {
        Driver driver;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(sheetOf(driver, m_sleep))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        QTRY_VERIFY(driver.window.workspace().session());
        QVERIFY(sameGraph(driver.graph(), graphOf(m_sleep)));
    }

    void keepsTheOpenFileWhenAWorkbookCannotBeRead()
    {
        Driver driver(m_lungs);
        const QString path =
            writeFile(driver.folder.filePath("old.xls"),
                      QByteArray::fromHex("d0cf11e0a1b11ae1") + QByteArray(600, 0));
        driver.dialogs.paths = {path, path};
        driver.trigger("open");
        driver.trigger("importSheet");
        QCOMPARE(driver.dialogs.errors.filter(".xlsx").size(), 2);
        QCOMPARE(driver.session().document().path(), driver.filePath());
    }
};

STEWARD_TEST(SheetWindowTest)
#include "sheetwindowtest.moc"
