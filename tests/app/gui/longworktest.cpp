#include "app/gui/background.h"
#include "core/base/progress.h"
#include "core/document/recordedits.h"
#include "core/document/recordtree.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QFile>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTimer>
#include <QTreeView>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

using namespace steward;
using namespace steward::testing;

class LongWorkTest final : public QObject
{
    Q_OBJECT

    /// Acts once on the progress dialog, when that shows. A QTimer would be held back.
    class Onlooker final : public QObject
    {
    public:
        explicit Onlooker(std::function<void(QWidget *)> action)
            : m_action(std::move(action))
        {
            startTimer(10);
        }

    private:
        void timerEvent(QTimerEvent *) final
        {
            if (QWidget *dialog = QApplication::activeModalWidget(); dialog && m_action)
                std::exchange(m_action, {})(dialog);
        }

        std::function<void(QWidget *)> m_action;
    };

    static void cancel(QWidget *dialog)
    {
        QTest::mouseClick(dialog->findChild<QPushButton *>("cancelWork"), Qt::LeftButton);
    }

    static QByteArray catalogueOf(int datasets)
    {
        QByteArray text =
            "ex:c a dcat:Catalog; dct:title 'C' . ex:us a foaf:Agent; foaf:name 'Us' .\n";
        for (int index = 0; index < datasets; ++index)
            text +=
                QByteArray(
                    "ex:c dcat:dataset ex:d# . ex:d# a dcat:Dataset; dct:title 'D#'; dct:publisher "
                    "ex:us; dcat:distribution ex:f# . ex:f# a dcat:Distribution .\n")
                    .replace('#', QByteArray::number(index));
        return text;
    }

    static QString rowsOf(const QAbstractItemModel &model, const QModelIndex &parent = {})
    {
        QString text;
        for (int row = 0; row < model.rowCount(parent); ++row) {
            const QModelIndex index = model.index(row, 0, parent);
            text += index.data().toString() + '(' + rowsOf(model, index) + ')';
        }
        return text;
    }

    static QString rowsOf(const Records &records, const RecordTree &tree,
                          int parent = RecordTree::root)
    {
        QString text;
        for (const int index : tree.item(parent).children) {
            const RecordTree::Item &item = tree.item(index);
            text += (item.record ? records.nameOf(item.record) : item.heading) + '('
                    + rowsOf(records, tree, index) + ')';
        }
        return text;
    }

    static bool givesResultAfter(QSemaphore &awaited)
    {
        const auto work = [&] {
            awaited.acquire();
            return 1;
        };
        return inBackground("Waiting", work).has_value();
    }

private slots:
    void cancelledOpenLeavesTheOpenFile()
    {
#ifdef Q_OS_UNIX
        Driver driver(catalogueOf(1));
        const EditSession *before = &driver.session();
        // Reading a pipe lasts until it is written, on any machine.
        const QString path = driver.folder.filePath("slow.ttl");
        QCOMPARE(mkfifo(qPrintable(path), 0600), 0);
        const Onlooker onlooker([&](QWidget *dialog) {
            cancel(dialog);
            QFile pipe(path);
            QVERIFY(pipe.open(QIODevice::WriteOnly));
            pipe.write(withPrefixes(catalogueOf(50)));
        });
        QVERIFY(!driver.window.files().open(path));
        QCOMPARE(&driver.session(), before);
        QCOMPARE(driver.session().document().path(), driver.filePath());
        QCOMPARE(driver.dialogs.errors, QStringList());
        QVERIFY(!driver.window.files().recentFiles().contains(path));
#else
        QSKIP("It needs a named pipe.");
#endif
    }

    void nothingGetsThroughMeanwhile()
    {
        Driver driver(catalogueOf(1));
        QLineEdit *title = driver.line("dct:title");
        QTimer timer;
        timer.setSingleShot(true);
        const QSignalSpy timeouts(&timer, &QTimer::timeout);
        QSemaphore seen;
        const Onlooker onlooker([&](QWidget *dialog) {
            QTest::keyClicks(title, "x");
            driver.window.close();
            cancel(dialog);
            seen.release();
        });
        timer.start(1);
        QVERIFY(!givesResultAfter(seen));
        QCOMPARE(title->text(), "C");
        QVERIFY(driver.window.isVisible());
        QCOMPARE(timeouts.size(), 0);
        QTRY_COMPARE(timeouts.size(), 1);
    }

    void cancelledWorkWritesNothing()
    {
        Driver driver(catalogueOf(1));
        Progress progress;
        progress.cancel();
        const Progress::Scope scope(progress);
        const QString path = driver.folder.filePath("other.ttl");
        QVERIFY(!driver.session().document().save(path));
        QVERIFY(!QFile::exists(path));
    }

    void treeFollowsEditsInPlace()
    {
        Driver driver(catalogueOf(3) + "ex:them a foaf:Agent; foaf:name 'Them' .");
        EditSession &session = driver.session();
        const QAbstractItemModel &model = *driver.find<QTreeView>("recordTree")->model();
        const QSignalSpy resets(&model, &QAbstractItemModel::modelReset);
        const auto expected = [&] {
            return rowsOf(session.records(), RecordTree(session.records()));
        };
        for (const char *name : {"ex:d1", "ex:f0", "ex:us"}) {
            session.submit(duplicateRecord(session.records(), term(name)).edit, {});
            QCOMPARE(rowsOf(model), expected());
            session.submit(deleteRecord(session.records(), term(name)).edit, {});
            QCOMPARE(rowsOf(model), expected());
        }
        while (session.history().canUndo()) {
            session.undo();
            QCOMPARE(rowsOf(model), expected());
        }
        QCOMPARE(resets.size(), 0);
        session.submit(deleteRecord(session.records(), term("ex:c")).edit, {});
        QCOMPARE(rowsOf(model), expected());
    }

    void problemCountFollowsARecordsParts()
    {
        Driver driver(catalogueOf(1));
        const QAbstractItemModel &model = *driver.find<QTreeView>("recordTree")->model();
        const auto count = [&] { return model.index(0, 1).data().toInt(); };
        const int before = count();
        const Term part = Term::blank();
        driver.session().submit({.added = {{term("ex:c"), term("dcat:contactPoint"), part},
                                           {part, term("rdf:type"), term("vcard:Kind")}}},
                                {});
        const LiveFindings &findings = driver.session().document().findings();
        QVERIFY(!findings.problemsAt(part).isEmpty());
        QCOMPARE(count(),
                 findings.problemsAt(term("ex:c")).size() + findings.problemsAt(part).size());
        driver.session().undo();
        QCOMPARE(count(), before);
    }

    void largeSourceCatchesUpOnRequest()
    {
        QByteArray text = "ex:d a dcat:Dataset; dct:title 'Old' . ex:other ex:p 0";
        for (int index = 1; index < 10'100; ++index)
            text += ",\n" + QByteArray::number(index);
        Driver driver(QByteArray(text + " ."));
        driver.trigger("showSource");
        const auto *source = driver.find("sourceDock")->findChild<QPlainTextEdit *>();
        driver.fill("dct:title", "Renamed");
        QVERIFY(source->isReadOnly());
        driver.click("updateSource");
        QVERIFY(source->toPlainText().contains("Renamed"));
        QVERIFY(!source->isReadOnly());
    }
};

STEWARD_TEST(LongWorkTest)
#include "longworktest.moc"
